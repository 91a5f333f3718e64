export type SessionDialogName =
  'send-name' | 'send-document' | 'store-name' | 'keyboard-change' | 'screen-format';

export type RequestDialogName =
  'request-tasks' | 'print-name' | 'print-queue' | 'printing-order' | 'diskette-index';

export type TaskDialogName =
  | 'task-selection'
  | 'setup-selection'
  | 'typing-name'
  | 'work-diskette'
  | 'delete-name'
  | 'duplicate-name'
  | 'duplicate-as'
  | 'rename-name'
  | 'rename-as';

export type ProgramDialogName =
  | 'program-diskette'
  | 'format-selection'
  | 'line-format'
  | 'page-format'
  | 'header-and-footer'
  | 'create-setup'
  | 'define-setup'
  | 'communication-setup'
  | 'modem-description'
  | 'erase-program-diskette';

export type AnalysisDialogName =
  | 'link-analysis'
  | 'async-analysis'
  | 'utility'
  | 'modem-interface'
  | 'error-log'
  | 'link-description';

export type DialogName =
  | SessionDialogName
  | RequestDialogName
  | TaskDialogName
  | ProgramDialogName
  | AnalysisDialogName
  | 'margins'
  | 'default-margins'
  | 'editor';
