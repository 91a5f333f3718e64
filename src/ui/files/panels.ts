import type { Panel } from '../panels.ts';
import './files-panel.ts';

export default [
  {
    id: 'files',
    group: 'The host',
    label: 'Files and capture',
    icon: 'M7 20V6M3 10l4-4 4 4M17 4v14M13 14l4 4 4-4',
    order: 38,
    tag: 'kc-files-panel',
  },
] satisfies Panel[];
