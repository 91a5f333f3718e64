import type { Panel } from '../panels.ts';
import { LOCK } from './locked.ts';
import './exhibit-panel.ts';

export default [
  {
    id: 'exhibit',
    label: 'Exhibit mode',
    icon: LOCK,
    group: 'This device',
    order: 90,
    tag: 'kc-exhibit-panel',
  },
] satisfies Panel[];
