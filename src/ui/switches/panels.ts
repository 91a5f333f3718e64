import type { Panel } from '../panels.ts';
import './switches.ts';

export default [
  {
    id: 'switches',
    group: 'The terminal',
    label: 'Switches and knobs',
    icon: 'M3 6h18v12H3zM7.5 9v3M12 12v3M16.5 9v3',
    order: 25,
    tag: 'kc-switches',
    suits: ({ model }) => model.switchPanel !== undefined,
    keyboardButton: ({ model }) =>
      model.switchPanel?.onKeyboard ? model.switchPanel.title : undefined,
  },
] satisfies Panel[];
