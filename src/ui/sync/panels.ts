import type { Panel } from '../panels.ts';
import './sync-panel.ts';

export const SYNC_PANEL: Panel = {
  id: 'sync',
  group: 'This device',
  label: 'Sync',
  icon: 'M4 11a8 8 0 0 1 14-4l2 2M20 4v5h-5M20 13a8 8 0 0 1-14 4l-2-2M4 20v-5h5',
  order: 75,
  tag: 'kc-sync-panel',
};

export default [SYNC_PANEL];
