import { scenario } from '../../support/scenario.ts';
import { ETX, SET_UP, XON } from './support.ts';

const EOT = '\x04';
const UP = { signals: { dtr: true } };
const DOWN = { signals: { dtr: false } };
const rts = (on) => ({ signals: { rts: on } });
const NO_CALL = { dsr: false, dcd: false, cts: false };
const CALL = { dsr: true, dcd: true, cts: true };
const TOGGLE_LINE = [SET_UP, 'space', 'set-up'];
const GREETING = { answerback: 'ME', autoAnswerback: true };

/** A terminal whose modem has hung up, and which is ready for the next call. */
const idle = (name, manual, set) => scenario(name, manual, set).signals(NO_CALL).wait(2000);

/** In half duplex on a real modem, with the host's carrier off. */
const halfDuplex = (name, manual, set) => scenario(name, manual, set).signals({ dcd: false });

export default [
  scenario('FDX A heeds no modem signal', 'p. 5-9')
    .signals(NO_CALL)
    .host('in')
    .type('out')
    .expect({ rows: ['in'], sent: 'out', signals: { dtr: true, rts: true } }),
  scenario('FDX A greets with XON and the answerback, and RTS comes late', 'p. 5-9', GREETING)
    .key(...TOGGLE_LINE)
    .expect({ sent: '', signals: { dtr: false, rts: false } })
    .key(...TOGGLE_LINE)
    .expect({ sent: `${XON}ME`, signals: { dtr: true, rts: false } })
    .wait(250)
    .expect(rts(true)),
  scenario('connecting drops the host’s character set and printing', 'p. 5-9')
    .host('\x1b(0\x1b[?5i')
    .key(...TOGGLE_LINE, ...TOGGLE_LINE)
    .host('q\n')
    .expect({ rows: ['q'], printed: '', sent: XON }),
  scenario('Shift Break lasts 3.5 seconds, and hangs up', 'pp. 3-5, 5-8')
    .key('shift+break')
    .expect({ breaks: [3500], sent: '', signals: { dtr: false, rts: false } })
    .wait(1799)
    .expect(DOWN)
    .wait(1)
    .expect(UP),
  scenario('a hang-up is over once DSR drops, after 0.22 seconds', 'p. 5-8', { modem: 'fdx-b' })
    .signals(NO_CALL)
    .wait(219)
    .expect(DOWN)
    .wait(1)
    .expect(UP),
  ...Object.entries({ etx: EOT, eot: `\x10${EOT}` }).flatMap(([endOfBlock, code]) => {
    const set = { disconnectCharacter: true, endOfBlock };
    return [
      scenario(`Shift Break sends the disconnect character of ${endOfBlock}`, 'set 6', set)
        .key('shift+break')
        .expect({ sent: code, ...DOWN }),
      scenario(`the disconnect character of ${endOfBlock} hangs up`, 'set 6', set)
        .host(code.slice(1))
        .expect(UP)
        .host(code)
        .expect(DOWN),
    ];
  }),
  scenario('unless it is off', 'set 6').host(EOT).expect(UP),
  idle('FDX B waits for DSR, DCD and CTS, and then greets', 'p. 5-10', {
    modem: 'fdx-b',
    ...GREETING,
  })
    .signals({ dsr: true })
    .host('noise')
    .signals({ dcd: true })
    .wait(500)
    .expect({ sent: '', rows: [] })
    .signals({ cts: true })
    .host('in')
    .expect({ sent: `ME${XON}`, rows: ['in'] }),
  idle('nothing is sent for 500 ms after DSR', 'p. 5-20', { modem: 'fdx-b' })
    .signals(CALL)
    .type('a')
    .wait(499)
    .expect({ sent: '' })
    .wait(1)
    .expect({ sent: `${XON}a` }),
  scenario('FDX B sends only with CTS', 'p. 5-19', { modem: 'fdx-b' })
    .signals({ cts: false })
    .type('a')
    .expect({ sent: '' })
    .signals({ cts: true })
    .expect({ sent: 'a' }),
  ...['fdx-b', 'fdx-c', 'hdx-a', 'hdx-b'].map((modem) =>
    scenario(`${modem} hangs up without DSR, and a new call resets the key modes`, 'sec. 5', {
      modem,
      autoXonXoff: false,
    })
      .host('\x1b=\x1b[?1h\x1b[4h')
      .signals(NO_CALL)
      .expect(DOWN)
      .wait(220)
      .signals({ ...CALL, dcd: modem.startsWith('fdx') })
      .wait(500)
      .key('kp-1', 'up')
      .expect({ sent: '1\x1b[A', status: '', ...UP }),
  ),
  ...Object.entries({ normal: 2000, uk: 60 }).map(([disconnectDelay, delay]) =>
    scenario(`the ${disconnectDelay} disconnect delay`, 'set 6', {
      modem: 'fdx-b',
      disconnectDelay,
    })
      .signals({ dcd: false })
      .wait(delay - 1)
      .signals({ dcd: true }, { dcd: false })
      .wait(delay - 1)
      .expect(UP)
      .wait(1)
      .expect(DOWN),
  ),
  ...['fdx-b', 'fdx-c'].map((modem) =>
    idle(`${modem} gives the carrier 30 seconds`, 'pp. 5-12, 5-13', { modem })
      .signals({ dsr: true })
      .wait(29_999)
      .expect(UP)
      .wait(1)
      .expect(DOWN),
  ),
  scenario('FDX C holds RTS off', 'p. 5-12', { modem: 'fdx-c' })
    .type('a')
    .expect({ sent: 'a', signals: { dtr: true, rts: false } }),
  scenario('a current loop has no signals to wait for', 'app. A', {
    modem: 'fdx-b',
    interface: 'current-loop',
  })
    .signals(NO_CALL)
    .type('a')
    .expect({ sent: 'a' }),
  halfDuplex('in HDX A the host’s carrier turns the line', 'p. 5-15', { modem: 'hdx-a' })
    .type('a')
    .expect({ sent: 'a', ...rts(true) })
    .signals({ dcd: true })
    .host('in')
    .type('b')
    .expect({ sent: '', rows: ['in'], ...rts(false) })
    .signals({ dcd: false })
    .expect({ sent: 'b', ...rts(true) }),
  halfDuplex('a turnaround must be done in five seconds', 'p. 5-15', { modem: 'hdx-a' })
    .signals({ cts: false })
    .wait(4999)
    .expect(UP)
    .wait(1)
    .expect(DOWN),
  ...Object.entries({ ff: '\f', etx: ETX, eot: EOT, cr: '\r', dc3: '\x13' }).map(
    ([endOfBlock, code]) =>
      scenario(`in HDX B, ${endOfBlock} turns the line both ways`, 'p. 5-16', {
        modem: 'hdx-b',
        endOfBlock,
      })
        .type(`a${code}b`)
        .expect({ sent: `a${code}`, ...rts(false) })
        .host(code)
        .expect({ sent: 'b', ...rts(true) }),
  ),
  halfDuplex('HDX B hangs up after five seconds with no carrier and no turn', 'p. 5-17', {
    modem: 'hdx-b',
  })
    .type(ETX)
    .wait(4999)
    .expect(UP)
    .wait(1)
    .expect(DOWN),
  scenario('with INIT RCV the answerback waits for the first turn', 'set 3', {
    modem: 'hdx-b',
    initialDirection: 'receive',
    online: false,
    ...GREETING,
  })
    .key(...TOGGLE_LINE)
    .expect({ sent: '', ...rts(false) })
    .host(ETX)
    .expect({ sent: 'ME' }),
  scenario('auto turnaround follows Return and the answerback', 'set 3', {
    modem: 'hdx-b',
    autoTurnaround: true,
    answerback: 'ME',
  })
    .key('return')
    .host(`\x05${ETX}`)
    .expect({ sent: `\r${ETX}ME${ETX}` }),
  scenario('a turnaround CR is not doubled', 'set 3', {
    modem: 'hdx-b',
    autoTurnaround: true,
    endOfBlock: 'cr',
  })
    .key('return')
    .host('\r')
    .expect({ sent: '\r' }),
  scenario('edit mode always turns the line', 'set 3', { modem: 'hdx-b', editMode: true })
    .host('\x1b[?11;13h')
    .type('a\r')
    .expect({ sent: `a\r${ETX}`, ...rts(false) }),
];
