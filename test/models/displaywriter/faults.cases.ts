import { scenario } from '../../support/scenario.ts';
import { hex, IBM_2741, receiving, TTY } from './support.ts';

const [A, BYPASS] = hex('27 1C');

export default [
  receiving(scenario('a moment without CTS does not end BYPASS', 'ch. 3, Print Inhibit', IBM_2741))
    .host(BYPASS + A)
    .signals({ cts: false })
    .wait(100)
    .signals({ cts: true })
    .host(A)
    .expect({ rows: ['▒▒'] }),
  scenario('with parity None a parity error is ignored', 'ch. 2, Parity', {
    ...TTY,
    parity: 'none',
  })
    .host('a')
    .error('parity')
    .host('b')
    .expect({ rows: ['ab'] }),
  scenario('a character in error is line activity', 'fig. 22', {
    ...TTY,
    inactivityDisconnect: true,
  })
    .wait(20_000)
    .error('parity')
    .wait(20_000)
    .expect({ status: /ON-LINE/ }),
  scenario('the trace starts in column one, whatever the margin', 'ch. 7', {
    ...TTY,
    leftMargin: 10,
  })
    .key('ctrl+history-store')
    .host('a')
    .expect({ rows: ['R  a'] }),
];
