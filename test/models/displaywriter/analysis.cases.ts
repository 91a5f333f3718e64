import { scenario } from '../../support/scenario.ts';
import { atTasks, EOT, hex, IBM_2741, row, STX, TTY } from './support.ts';

const TTY_LINK = { linkProtocol: 'tty', linkSpeed: 110 };

const atUtilities = (builder) => atTasks(builder).type('f\ra\r');
const utility = (name, manual, letter, set = {}) =>
  atUtilities(scenario(name, manual, set)).type(`${letter}\r`);

export default [
  utility('Send Continuous Data sends 55 and checks what wraps', 'fig. 34', 'a', TTY_LINK)
    .wait(950)
    .host('UUUx')
    .expect({
      sent: 'U'.repeat(10),
      status: /Sending Continuous Data[^]*ON-LINE SEND/,
      rows: { 5: row('4 - CHARACTERS RECEIVED'), 6: row('1 - ERRORS'), 7: row('75 - FIGURE') },
    })
    .key('cancel')
    .wait(1000)
    .expect({ sent: '', rows: { 1: /ASYNC LINK ANALYSIS/ } }),
  utility('it paces itself under period timing too', 'fig. 34', 'a', { timing: 'period' }).expect({
    sent: hex('15'),
  }),
  utility('Receive Continuous Data counts errors and wraps', 'fig. 35', 'b', TTY_LINK)
    .host('U\x16x')
    .error('parity')
    .expect({ sent: 'U\x16x', rows: { 5: row('4 - CHARACTERS'), 6: row('2 - ERRORS') } }),
  utility('Return Data returns a block from circle D to circle C', 'fig. 36', 'c')
    .host(hex('2F 0F') + STX + hex('27 1B'))
    .expect({ sent: '' })
    .host(EOT)
    .expect({ sent: STX + hex('27 1B') + EOT, rows: { 9: '2F0F0Bab0F' } }),
  utility('Return Data returns a line in TTY mode', 'fig. 36', 'c', TTY_LINK)
    .host('ab\r\nc')
    .expect({ sent: 'ab\r\n' }),
  utility('Control Modem Interface sets and shows the signals', 'fig. 37', 'd')
    .type('b\r2\rd\r1\rc\r1\r')
    .signals({ ring: true, dcd: false })
    .expect({
      signals: { dtr: true, rts: false },
      breaks: [10_000],
      rows: { 3: row('DTR DSR RTS CTS RLSD RI TD RD SNBU 1/2SPD'), 4: row('■ ■ □ ■ □ ■ ■ □ ■ □') },
    })
    .type('a 2\r')
    .expect({ signals: { dtr: false } }),
  utility('TD is a break that lasts until it is set off or the menu is left', 'fig. 37', 'd')
    .type('c 1\rc 1\rc 2\rc 2\r')
    .expect({ breaks: [10_000, 1] })
    .type('c 1\r\rd\r')
    .expect({ breaks: [10_000, 1], rows: { 4: row('■ ■ ■ ■ ■ □ □ □ □ □') } }),
  utility('1/2 SPD halves the speed of the line', 'fig. 37', 'd', TTY_LINK)
    .type('e 1\r\ra\r')
    .wait(950)
    .expect({ sent: 'U'.repeat(5) }),
  utility('under SNBU a leased line must hang up as a dialled one', 'figs. 23 and 37', 'd', {
    switchedNetwork: false,
  })
    .signals({ dsr: true })
    .type('a 2\r')
    .wait(10_000)
    .expect({ bells: 0 })
    .type('a 1\rd 1\ra 2\r')
    .wait(10_000)
    .expect({ bells: 1, status: /Modem failure/ }),
  scenario('port 4B has a ring indicator of its own', 'figs. 39 and 42', { modemPort: '4b' })
    .key('trace')
    .signals({ ring: true })
    .error('overrun')
    .expect({ rows: ['R  F2 E8 77'] }),
  atUtilities(
    scenario('the error log holds the session and its errors', 'figs. 38 and 39', TTY)
      .error('parity', 'framing', 'overrun')
      .signals({ dsr: false }),
  )
    .type('e\r')
    .expect({
      rows: {
        3: row('Protocol TTY Switched Network Yes'),
        13: row('Parity'),
        14: row('Framing'),
        15: row('Overrun Off Off On On Off On On On'),
        16: row('DSR Dropout Off Off On Off Off On On On'),
        17: row('-End of Log-'),
      },
    }),
  atUtilities(
    scenario('it also holds lost signals and a DSR that stays on', 'fig. 39', TTY)
      .signals({ cts: false }, { cts: true, dcd: false })
      .key('disc')
      .wait(10_000),
  )
    .type('e\r')
    .expect({
      rows: {
        13: row('CTS Dropout Off Off On On Off On Off On'),
        14: row('RLSD Dropout Off Off On On Off On On Off'),
        15: row('Disconnect Timeout Off Off Off On Off Off On Off'),
      },
    }),
  utility('a link description is temporary unless stored', 'fig. 40', 'f')
    .type('a 3\re 2\r\rd\r')
    .expect({ rows: { 3: row('108 107 105') }, stored: { linkProtocol: 'cmc' } })
    .type('\rf\rf 1\r\r')
    .expect({ stored: { linkProtocol: 'tty', interfaceStatus: 'ccitt' } }),
  scenario('a 2741 trace shows codes with their parity bit', 'fig. 42', IBM_2741)
    .key('ctrl+history-store')
    .type('No 1.\r')
    .host(STX + EOT)
    .wait(50)
    .expect({ rows: ['S  1C n  7C o     02 45 5B 1F', 'R  16 1F', 'S  16'] }),
  scenario('a TTY trace shows status underscored, and can be stored', 'fig. 43', TTY)
    .key('trace', 'history-store')
    .type('log\rA?')
    .error('parity', 'break')
    .signals({ dsr: false }, { ring: true })
    .expect({
      rows: ['S  A  3F', 'R  E1 F0 E4 27 F1'],
      cell: { row: 2, col: 4, underline: true },
      documents: { log: 'S  A  3F \nR  E1⎁ F0⎁ E4⎁ 27 F1⎁ ' },
    }),
  scenario('a trace shows each change of the signals, and each error', 'ch. 7, Trace Format', TTY)
    .key('trace')
    .error('framing', 'overrun')
    .signals({ dcd: false }, { dcd: true }, { cts: false }, { cts: true })
    .signals({ dsr: false }, { dsr: true })
    .expect({ rows: ['R  E2 E8 37 F5 F4 F7 F6 E4 27 F3'] }),
  scenario('a trace line holds 25 codes', 'fig. 43', TTY)
    .key('trace')
    .host('a'.repeat(26))
    .key('trace')
    .host('b')
    .expect({ rows: [`R${'  a'.repeat(25)}`, '   a', 'b'] }),
];
