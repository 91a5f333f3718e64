import { scenario } from '../../support/scenario.ts';
import { at, BLOCK, ESC, ETX, FDX, HDX, READ_STATUS } from './codes.ts';

const CRTS = { ...HDX, rts: 'controlled' };
const BLOCK_CRTS = { ...BLOCK, rts: 'controlled' };
/** A half-duplex modem at rest. */
const QUIET = { cts: false, dcd: false };
const shows = (text) => ({ status: `CHAR MODE ${text}`.trim() });
const DISABLED = /LOCK-DISABLED KEY/;

export default [
  scenario('Lock Keyboard shows at once, and as a lock when a key is pressed', 'fig. 2-15', FDX)
    .host(`${ESC}:${READ_STATUS}`)
    .expect({ ...shows('SYSTEM COMMAND'), sent: `${ESC}6@@${ETX}` })
    .type('a')
    .host(READ_STATUS)
    .expect({ ...shows('LOCK-SYSTEM COMMAND'), sent: `${ESC}6B@${ETX}` })
    .key('reset')
    .expect(shows('SYSTEM COMMAND'))
    .key('break', 'aux', 'aux')
    .expect({ ...shows('SYSTEM COMMAND'), breaks: [500] })
    .key('local')
    .expect(shows('LOCK-SYSTEM COMMAND'))
    .host(`${ESC};`)
    .type('b')
    .expect({ ...shows(''), sent: 'b' }),

  scenario('a higher reason takes the place of a lower lock, which comes back', 'fig. 2-15')
    .key('send')
    .host(`${ESC}:`)
    .expect(shows('LOCK-SYSTEM COMMAND'))
    .signals({ dsr: false })
    .expect(shows('LOCK-LINE CHECK 2'))
    .signals({ dsr: true })
    .host(`${ESC};`)
    .expect(shows('LOCK-MODE/SETUP CHECK')),

  scenario('a lower reason is stacked behind a higher one', 'fig. 2-15')
    .signals({ dsr: false })
    .host(`${ESC}:`)
    .expect(shows('LINE CHECK 2'))
    .signals({ dsr: true })
    .expect(shows('SYSTEM COMMAND')),

  scenario(
    'Set Control bars local, transparent and program mode and the Print keys',
    'fig. 2-14',
    BLOCK,
  )
    .host(`${ESC}9H`)
    .key('local')
    .expect({ status: 'BLOCK MODE LOCK-DISABLED KEY' })
    .host(`${ESC}9D`)
    .key('reset', 'alt+p', 'alt+b')
    .expect({ status: 'BLOCK MODE LOCK-DISABLED KEY' })
    .host(`${ESC}9B`)
    .key('reset', 'prgm-mode')
    .expect({ status: 'BLOCK MODE LOCK-DISABLED KEY' })
    .host(`${ESC}9A`)
    .key('reset', 'print')
    .expect({ status: DISABLED, printed: '' })
    .host(`${ESC}9O${ESC}U\x10\x02`)
    .expect({ printed: '\r\n', status: /XPARENT/ }),

  scenario('in full duplex a barred STX is not sent', '2.9.1.3')
    .host(`${ESC}9D`)
    .key('alt+p', 'alt+b')
    .expect({ sent: '\x10', status: DISABLED }),

  ...['send', 'aux', 'break'].map((key) =>
    scenario(`${key} is refused in local mode`, '2.9.1.3', { ...BLOCK, online: false })
      .key(key)
      .expect({ status: 'BLOCK MODE LOCK-MODE/SETUP CHECK LOCAL', sent: '', breaks: [] }),
  ),

  scenario('eight idle characters in a row make a logical lock', '4.2.3', BLOCK)
    .host(`${'\0'.repeat(7)}\r${'\x11\x13\0\x11\x13\0\x11'}`)
    .expect({ bells: 0 })
    .host('\x13\0\0')
    .type('a')
    .expect({ bells: 1, rows: [], status: 'BLOCK MODE' })
    .key('send')
    .expect({ status: DISABLED, sent: '' })
    .key('reset', 'print')
    .expect({ status: DISABLED, printed: '' })
    .key('reset')
    .host('\r')
    .type('a')
    .expect({ rows: ['a'] }),

  scenario('it ends after 640 ms of silence', '4.2.3')
    .host('\0'.repeat(8))
    .wait(600)
    .host('\0')
    .wait(639)
    .type('a')
    .expect({ sent: '' })
    .wait(1)
    .type('b')
    .expect({ sent: 'b' }),

  scenario('without DSR keys lock, but LOCAL hides it', '2.9.1.7', HDX)
    .signals({ dsr: false })
    .expect(shows('LINE CHECK 2'))
    .type('a')
    .expect({ ...shows('LOCK-LINE CHECK 2'), sent: '', rows: [] })
    .key('local')
    .type('b')
    .expect({ ...shows('LOCAL'), rows: ['b'] })
    .key('local')
    .expect(shows('LINE CHECK 2')),

  scenario('CTS may drop for 160 ms, and RESET clears the message', '2.5.2.1')
    .signals({ cts: false })
    .wait(159)
    .expect(shows(''))
    .wait(1)
    .expect(shows('LINE CHECK 1'))
    .key('reset')
    .expect(shows(''))
    .type('a')
    .expect({ ...shows('LOCK-LINE CHECK 1'), sent: '' })
    .signals({ cts: true })
    .key('reset')
    .type('b')
    .expect({ ...shows(''), sent: 'b' }),

  scenario('a send locks out other keys, and fails when DSR drops', '2.9.1.3', BLOCK)
    .type('ab')
    .signals({ cts: false })
    .key('send', 'x')
    .expect({ status: 'BLOCK MODE LOCK-SENDING', rows: ['ab'] })
    .signals({ dsr: false })
    .signals({ dsr: true, cts: true })
    .expect({ status: 'BLOCK MODE LOCK-LINE CHECK 2', sent: '', ...at(1, 3) }),

  scenario('RS-422 has no modem signals and forces PRTS', '3.3.1.3', {
    ...CRTS,
    interface: 'current-loop-or-422',
  })
    .signals({ dsr: false, cts: false })
    .type('a')
    .expect({ ...shows(''), sent: 'a', signals: { rts: true } }),

  scenario('a Model 20 has no second interface', 'app. G', {
    variant: 20,
    interface: 'current-loop-or-422',
  })
    .signals({ dsr: false })
    .expect(shows('LINE CHECK 2')),

  scenario('FDX forces PRTS', '3.3.1.2', { rts: 'controlled' })
    .host('a')
    .type('b')
    .expect({ ...shows(''), sent: 'b', signals: { rts: true } }),

  scenario(
    'with CRTS a key asks for the line, and the turnaround character gives it up',
    '2.5.2.2',
    CRTS,
  )
    .signals(QUIET)
    .expect({ ...shows(''), signals: { rts: false } })
    .type('ab')
    .expect({ ...shows('S'), sent: '', signals: { rts: true } })
    .signals({ cts: true })
    .expect({ sent: 'ab' })
    .key('alt+c')
    .expect({ ...shows(''), sent: ETX, signals: { rts: false } }),

  ...[
    ['us', 320],
    ['uk', 1500],
  ].map(([language, ms]) =>
    scenario(`CTS times out after ${ms} ms on a ${language} machine`, '2.5.2.2', {
      ...BLOCK_CRTS,
      language,
    })
      .signals(QUIET)
      .key('send')
      .wait(ms - 1)
      .expect({ status: 'BLOCK MODE SENDING', signals: { rts: true } })
      .wait(1)
      .expect({ status: 'BLOCK MODE LOCK-LINE CHECK 1', signals: { rts: false } })
      .signals({ cts: true })
      .expect({ sent: '' }),
  ),

  scenario('CTS lost in the transmit state ends it after 160 ms', '2.5.2.2', CRTS)
    .type('a')
    .signals({ cts: false })
    .wait(159)
    .expect(shows('S'))
    .wait(1)
    .expect({ ...shows('LINE CHECK 1'), signals: { rts: false } }),

  scenario('carrier gives the host its turn, and keys lock', '2.5.2.2', CRTS)
    .signals(QUIET)
    .signals({ dcd: true })
    .expect(shows('R'))
    .type('a')
    .expect({ ...shows('LOCK-SYSTEM NOT READY R'), rows: [] })
    .signals({ dcd: false })
    .key('reset')
    .expect(shows('')),

  scenario(
    'on a link with no modem lines, data and the turnaround character mark the turns',
    '2.9.1.6',
    CRTS,
  )
    .host('a')
    .expect(shows('R'))
    .host(ETX)
    .expect(shows(''))
    .type('b')
    .expect({ ...shows('S'), sent: 'b' }),

  scenario('only the last Read is answered, after the turn of the host', '4.2.6.2', CRTS)
    .host(`${READ_STATUS}${ESC}5abc`)
    .expect({ sent: '' })
    .host(ETX)
    .expect({ sent: `${ESC}Y #${ETX}`, ...shows(''), signals: { rts: false } }),

  scenario('a Read that meets a time-out is given up', '4.2.6.2', CRTS)
    .signals(QUIET)
    .host(`${ESC}5${ETX}`)
    .wait(320)
    .signals({ cts: true })
    .expect({ sent: '', ...shows('LINE CHECK 1') }),

  scenario('without a reverse channel BREAK is refused', '3.3.2.27', CRTS)
    .host('a')
    .key('break')
    .expect({ breaks: [], status: /LOCK-MODE\/SETUP CHECK/ }),

  scenario('with one it interrupts the host, whose carrier may drop for 160 ms', '2.5.2.3', {
    ...CRTS,
    reverseChannel: true,
  })
    .signals(QUIET)
    .signals({ dcd: true })
    .key('break')
    .expect({ breaks: [500] })
    .signals({ dcd: false })
    .wait(159)
    .expect(shows('R'))
    .wait(1)
    .expect(shows(''))
    .key('break')
    .expect({ breaks: [], status: /LOCK-MODE\/SETUP CHECK/ }),

  scenario('with one, a loss of CTS shows at once, and RTS follows after 160 ms', '2.5.2.3', {
    ...CRTS,
    reverseChannel: true,
  })
    .type('a')
    .signals({ cts: false })
    .expect({ ...shows('LINE CHECK 1 S'), signals: { rts: true } })
    .wait(160)
    .expect({ ...shows('LINE CHECK 1'), signals: { rts: false } }),

  scenario('keys after a turnaround character wait for the next turn', '2.5.2.2', CRTS)
    .signals(QUIET)
    .key('a', 'alt+c', 'b')
    .signals({ cts: true })
    .expect({ ...shows('S'), sent: `a${ETX}b` }),

  scenario('too many keys waiting for the line ask for a re-key', '2.9.1.3', CRTS)
    .signals(QUIET)
    .type('a'.repeat(4096))
    .expect(shows('S'))
    .type('b')
    .expect(shows('LOCK-RE-KEY S'))
    .signals({ cts: true })
    .expect({ sent: 'a'.repeat(4096) }),
];
