import type { Panel } from '../panels.ts';
import './function-keys.ts';
import './settings-form.ts';
import './setups-panel.ts';

export const SETUPS_PANEL: Panel = {
  id: 'setups',
  group: 'This device',
  label: 'Setups',
  icon: 'M4 9h16v11H4zM6 6h12M8 3h8',
  order: 70,
  tag: 'kc-setups-panel',
};

export default [
  {
    id: 'settings',
    group: 'The terminal',
    label: 'Settings',
    icon: 'M4 7h10M18 7h2M4 17h2M10 17h10M14 5h4v4h-4zM6 15h4v4H6z',
    order: 20,
    tag: 'kc-settings-form',
  },
  {
    id: 'function-keys',
    group: 'The terminal',
    label: 'Function keys',
    icon: 'M4 4h16v16H4zM10 16V8h5M10 12h4',
    order: 25,
    tag: 'kc-function-keys',
  },
  SETUPS_PANEL,
] satisfies Panel[];
