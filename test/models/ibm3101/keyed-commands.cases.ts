import { scenario } from '../../support/scenario.ts';

const BLOCK = { mode: 'block' };

export default [
  scenario('a keyed ESC E cannot replace an attribute and show a hidden field', '2.2.2', BLOCK)
    .host('\x1b3BPIN\x1b3L1234\x1b3B\x1bY $\x1bZ')
    .key('esc', 'shift+e')
    .expect({ rows: { 1: ' PIN' }, status: /FORMAT CHECK/ }),
  scenario('a keyed ESC E cannot replace protected text', 'fig. 2-5', BLOCK)
    .host('\x1b3BPIN\x1bY !\x1bZ')
    .key('esc', 'shift+e')
    .expect({ rows: { 1: ' PIN' }, status: /FORMAT CHECK/ }),
];
