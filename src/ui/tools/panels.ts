import type { Panel } from '../panels.ts';
import './history-panel.ts';
import './monitor-panel.ts';
import './paper-panel.ts';
import './recordings-panel.ts';
import './text-panel.ts';

export default [
  {
    id: 'text',
    group: 'The host',
    label: 'Text in and out',
    icon: 'M8 4H5v17h14V4h-3M8 2.5h8V6H8zM9 12h6M9 16h4',
    order: 40,
    tag: 'kc-text-panel',
  },
  {
    id: 'history',
    group: 'Looking back',
    label: 'History',
    icon: 'M4 5h16M4 10h16M4 15h8M4 20h8M18 21v-7M15 17l3-3 3 3',
    order: 42,
    wide: true,
    tag: 'kc-history-panel',
  },
  {
    id: 'paper',
    group: 'Looking back',
    label: 'Paper',
    icon: 'M7 9V3h10v6M7 17H3V9h18v8h-4M7 13h10v8H7z',
    order: 44,
    wide: true,
    keepsKeyboard: true,
    tag: 'kc-paper-panel',
    suits: ({ model }) => model.hasPrinter === true,
  },
  {
    id: 'monitor',
    group: 'Looking back',
    label: 'Line monitor',
    icon: 'M2 16h4V8h5v8h3V8h4v8h4',
    order: 46,
    wide: true,
    keepsKeyboard: true,
    tag: 'kc-monitor-panel',
  },
  {
    id: 'recordings',
    group: 'Looking back',
    label: 'Recordings',
    icon: 'M6.5 8a4 4 0 1 0 0 8h11a4 4 0 1 0-.01 0M6.5 16a4 4 0 1 0 0-8',
    order: 48,
    tag: 'kc-recordings-panel',
  },
] satisfies Panel[];
