import { ICONS } from '../icon.ts';
import type { Panel } from '../panels.ts';
import './key-map.ts';
import './preferences-panel.ts';

export default [
  {
    id: 'display',
    group: 'This device',
    label: 'Keyboard and screen',
    icon: 'M3 5h18v12H3zM9 21h6M12 17v4',
    order: 80,
    keepsKeyboard: true,
    tag: 'kc-preferences',
  },
  {
    id: 'key-map',
    group: 'This device',
    label: 'Hardware keyboard',
    icon: ICONS.keyboard,
    order: 85,
    tag: 'kc-key-map',
  },
] satisfies Panel[];
