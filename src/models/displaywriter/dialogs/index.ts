import type { Dialog } from './dialog.ts';
import { EDITOR } from './editor.ts';
import { ANALYSIS_DIALOGS } from './link-analysis.ts';
import { marginsAndTabs } from './margins.ts';
import type { DialogName } from './names.ts';
import { PROGRAM_DIALOGS } from './program-diskette.ts';
import { REQUEST_DIALOGS } from './request.ts';
import { SESSION_DIALOGS } from './session.ts';
import { TASK_DIALOGS } from './tasks.ts';

export const DIALOGS: Readonly<Record<DialogName, Dialog>> = {
  ...SESSION_DIALOGS,
  ...REQUEST_DIALOGS,
  ...TASK_DIALOGS,
  ...PROGRAM_DIALOGS,
  ...ANALYSIS_DIALOGS,
  margins: marginsAndTabs('session'),
  'default-margins': marginsAndTabs('stored'),
  editor: EDITOR,
};
