import type { Panel } from '../panels.ts';
import './diskette-panel.ts';

export default [
  {
    id: 'diskette',
    group: 'The terminal',
    label: 'Diskette',
    icon: 'M4 4h16v16H4zM12 8.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M12 16v2M6.5 6.5h3',
    order: 35,
    wide: true,
    tag: 'kc-diskette',
    suits: (session) => session.diskette !== undefined,
  },
] satisfies Panel[];
