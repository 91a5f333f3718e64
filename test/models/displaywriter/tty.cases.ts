import { scenario } from '../../support/scenario.ts';
import { NO_STATUS, TTY } from './support.ts';

const fill = (count) => '\x7f'.repeat(count);
const WITH_ID = { ...TTY, terminalId: '\r\nDW 1' };

export default [
  scenario('the default is TTY at 110 bps, showing what it sends', 'fig. 20')
    .type('hi\r')
    .host('ok')
    .expect({ sent: `hi\r\n${fill(1)}`, rows: ['hi', 'ok'], status: /│ON-LINE +│/ })
    .expect({ cell: { row: 1, col: 1, reverse: false } })
    .expect({ cell: { row: 2, col: 1, reverse: true } }),
  ...[
    [110, 1, 1, 10, 1],
    [150, 1, 1, 10, 1],
    [200, 1, 1, 10, 1],
    [300, 0, 1, 10, 1],
    [1200, 0, 0, 0, 0],
  ].map(([speed, line, backspace, page, tab]) =>
    scenario(`time fill at ${speed} bps`, 'ch. 3, Time Filling Delays', { speed })
      .key('return', 'backspace', 'page-end', 'tab', 'ctrl+return', 'ctrl+k')
      .expect({ sent: `\r\n${fill(line)}\b${fill(backspace)}\f${fill(page)}\t${fill(tab)}\r\v` }),
  ),
  ...Object.entries({ 7: 1, 8: 2, 10: 2, '3,13': 3 }).map(([tabStops, count]) =>
    scenario(`${count} DEL after HT with tabs at ${tabStops}`, 'ch. 3, Time Filling Delays', {
      tabStops,
    })
      .key('tab')
      .expect({ sent: `\t${fill(count)}` }),
  ),
  scenario('the Unix preset sends no fill at any speed', 'ch. 3, Time Filling Delays', {
    preset: 'unix',
    speed: 110,
  })
    .key('backspace', 'tab', 'page-end')
    .expect({ sent: '\b\t\f' }),
  scenario('a parity error is a Substitute, and a framing error is deleted', 'ch. 3, TTY', TTY)
    .host('a')
    .error('parity', 'framing')
    .host('b')
    .expect({ rows: ['a▒b'] }),
  scenario('received fill is deleted, and CR LF is one New Line', 'fig. 29', TTY)
    .key('history-store')
    .type('log\r')
    .host('a\r\r\0\r\x7f\nb\r\rc\nd')
    .expect({ rows: ['a', 'c', ' d'], documents: { log: 'a\nb␍c␊d' } }),
  scenario('echoplex shows only what comes back', 'ch. 3, Echoplex', { ...TTY, echoplex: true })
    .type('ab')
    .expect({ sent: 'ab', rows: [] })
    .host('AB')
    .expect({ rows: ['AB'] }),
  scenario('ENQ and HERE IS send the answer back', 'ch. 3, Answer Back', WITH_ID)
    .expect({ sent: '' })
    .host('\x05')
    .expect({ sent: '\r\nDW 1' })
    .key('here-is')
    .expect({ sent: '\r\nDW 1' }),
  scenario('automatic answer back goes to a caller only', 'ch. 3, Answer Back', {
    ...WITH_ID,
    autoAnswerback: true,
  })
    .expect({ sent: '\r\nDW 1' })
    .signals({ dsr: false })
    .wait(250)
    .signals({ dsr: true })
    .wait(1000)
    .expect({ sent: '', status: /ON-LINE/ })
    .signals({ dsr: false })
    .wait(250)
    .signals({ ring: true }, { ring: false, dsr: true })
    .wait(1000)
    .expect({ sent: '\r\nDW 1' }),
  scenario('Break sends a 200 ms space', 'ch. 3, Break', TTY)
    .key('break')
    .type('a')
    .expect({ breaks: [200], sent: 'a' }),
  scenario('a received break stops sending, not receiving, until released', 'ch. 3, Break', WITH_ID)
    .error('break')
    .type('a')
    .host('b\x05')
    .expect({ sent: '', rows: ['b'], status: /ON-LINE BREAK/ })
    .key('break')
    .type('c')
    .expect({ sent: 'c', breaks: [], status: /│ON-LINE +│/ }),
  scenario('EOT disconnects when the setup says so', 'ch. 3, Auto Disconnect', {
    ...TTY,
    eotDisconnect: true,
  })
    .host('a\x04b')
    .expect({ rows: ['a'], status: NO_STATUS, signals: { dtr: false, rts: false } }),
  scenario('BEL sounds', 'fig. 29', TTY).host('\x07').expect({ bells: 1, rows: [] }),
  scenario('LOCK shifts every key until SHIFT', 'ch. 1', TTY)
    .key('lock', 'a', '1', 'space', 'shift', 'a')
    .expect({ sent: 'A! a' }),
  scenario('the Unix preset ends a line with CR alone, and has all of ASCII', 'fig. 31', {
    preset: 'unix',
  })
    .type('a|b\r')
    .host('<\t~')
    .expect({ sent: 'a|b\r', rows: ['<       ~'] }),
];
