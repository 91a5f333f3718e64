import type { Panel } from '../panels.ts';
import './connect-panel.ts';

export default [
  {
    id: 'connect',
    group: 'The host',
    label: 'Connect',
    icon: 'M9 3v4M15 3v4M6 7h12v4a6 6 0 0 1-12 0zM12 17v4',
    order: 10,
    pinned: true,
    tag: 'kc-connect',
  },
] satisfies Panel[];
