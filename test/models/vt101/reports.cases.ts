import { scenario } from '../../support/scenario.ts';

const at = (row, col) => ({ cursor: { row, col } });
const XON = '\x11';

export default [
  ...['\x1b[c', '\x1b[0c', '\x1bZ'].map((request) =>
    scenario(`ESC ${request.slice(1)} identifies a VT101`, 'p. 4-31')
      .host(request)
      .expect({ sent: '\x1b[?1;0c' }),
  ),
  scenario('DA with another parameter gets no answer', 'p. 4-31')
    .host('\x1b[1c')
    .expect({ sent: '' }),
  scenario('DSR 5 reports no malfunction', 'p. 4-31').host('\x1b[5n').expect({ sent: '\x1b[0n' }),
  scenario('DSR 6 reports the cursor', 'p. 4-31')
    .host('\x1b[6n\x1b[12;34H\x1b[6n')
    .expect({ sent: '\x1b[1;1R\x1b[12;34R' }),
  scenario('DECLL lights lamps until 0 clears them', 'p. 4-33')
    .host('\x1b[1q\x1b[3q')
    .expect({ status: 'ON LINE L1 L3' })
    .host('\x1b[0;2;4;5q')
    .expect({ status: 'ON LINE L2 L4' })
    .host('\x1b[q')
    .expect({ status: 'ON LINE' }),

  scenario('RIS erases, rings, and sends XON when it is done', 'p. 4-32')
    .host('text\x1b[1q\x1bc')
    .expect({ rows: [], ...at(1, 1), status: 'ON LINE', bells: 1, sent: XON }),
  scenario('RIS sends no XON with auto XON/XOFF off', 'ch. 5', { autoXonXoff: false })
    .host('\x1bc')
    .expect({ sent: '' }),
  scenario('RIS resets the modes, margins, attribute and sets', 'p. 4-32')
    .host('\x1b=\x1b[?1;6h\x1b[5;9r\x1b[7m\x1b(0\x1bc')
    .expect({})
    .key('up', 'kp-1')
    .host('q\x1b[99B')
    .expect({ sent: '\x1b[A1', ...at(24, 2), cell: { row: 1, col: 1, char: 'q', reverse: false } }),
  scenario('RIS recalls the stored features', 'p. 4-32', { answerback: 'ID', tabStops: '5' })
    .host('\x1b[?3h\x1b[3g\x1bc\t\x05')
    .expect({ ...at(1, 5), sent: `${XON}ID`, rows: Array(24).fill('') }),
  scenario('text that follows RIS waits for it', 'ch. 5')
    .host(`\x1bc${'x'.repeat(60)}`)
    .expect({ rows: ['x'.repeat(60)], sent: XON }),
  scenario('DECTST 1 is the power-up test', 'p. 4-32')
    .host('text\x1b[2;1y')
    .expect({ rows: [], bells: 1, sent: XON }),
  scenario('the loopback test passes with the connector on', 'ch. 8', {
    online: false,
    loopbackConnector: true,
  })
    .type('text\x1b[2;2y')
    .expect({ rows: [], ...at(1, 1), status: 'OFF LINE' }),
  ...[2, 10].map((tests) =>
    scenario(
      `loopback test ${tests} fails without it: 8 shows, off line, and DSR says so`,
      'table 8-2',
    )
      .host(`\x1b[2;${tests}y`)
      .expect({ rows: ['8'], ...at(1, 1), status: 'OFF LINE' })
      .key('set-up', '4', 'set-up')
      .host('\x1b[5n')
      .expect({ sent: '\x1b[3n' }),
  ),
  scenario('a test that it lacks shows the code for a wrong sequence', 'table 8-2')
    .host('\x1b[2;4y')
    .expect({ rows: ['@'] }),
  ...[9, 10].map((tests) =>
    scenario(`test ${tests} repeats until the power goes`, 'ch. 8', { loopbackConnector: true })
      .host(`\x1b[2;${tests}y`)
      .wait(10_000)
      .key('set-up')
      .host('\x1b[c')
      .wait(10_000)
      .expect({ sent: '', rows: { 1: /^(Wait)?$/ }, signals: { dtr: false } }),
  ),
];
