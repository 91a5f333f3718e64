import { scenario } from '../../support/scenario.ts';
import { ANSI, EDITING, inEach, SET_UP } from './support.ts';

const inAnsi = inEach(ANSI);
const IDENTITIES = { qvt103: '\x1b[=7c', vt131: '\x1b[?7c', vt100: '\x1b[?1;2c' };
// prettier-ignore
const SPEED_CODES = { 50: 0, 75: 8, 110: 16, 134.5: 24, 150: 32, 200: 40, 300: 48, 600: 56, 1200: 64, 1800: 72, 2000: 80, 2400: 88, 3600: 96, 4800: 104, 9600: 112, 19200: 120 };
const EVEN = { dataParity: '7E' };
const report = (kind) => `\x1b[${kind};5;2;112;112;1;0x`;

export default [
  inAnsi('DA and DECID give its own identity', 'p. 4-43', (s, emulation) =>
    s.host('\x1b[c\x1b[0c\x1bZ\x1b[1c').expect({ sent: IDENTITIES[emulation].repeat(3) }),
  ),
  inAnsi('DSR reports the status and the cursor', 'table 4-11', (s) =>
    s.host('\x1b[5n\x1b[12;34H\x1b[6n\x1b[n').expect({ sent: '\x1b[0n\x1b[12;34R' }),
  ),
  inAnsi('only the native mode reports its two pages', 'table 4-11', (s, emulation) =>
    s.host('\x1b[7n').expect({ sent: emulation === 'qvt103' ? '\x1b[8n' : '' }),
  ),
  scenario('four pages are reported at either width', 'table 4-11', { pages: 4, columns: 132 })
    .host('\x1b[7n')
    .expect({ sent: '\x1b[9n' }),
  inAnsi('all but the VT100 report the printer', 'p. 4-44', (s, emulation) =>
    s.host('\x1b[?15n').expect({ sent: emulation === 'vt100' ? '' : '\x1b[?10n' }),
  ),
  scenario('a printer that was never ready is none', 'p. 4-44', { printer: false })
    .host('\x1b[?15n')
    .expect({ sent: '\x1b[?13n' })
    .configure({ printer: true }, { printer: false })
    .host('\x1b[?15n')
    .expect({ sent: '\x1b[?11n' }),
  inAnsi(
    'all but the VT131 answer DECREQTPARM',
    'p. 4-45',
    (s, emulation) =>
      s
        .host('\x1b[x\x1b[1x\x1b[2x')
        .expect({ sent: emulation === 'vt131' ? '' : report(2) + report(3) }),
    EVEN,
  ),
  scenario('leaving set-up reports the parameters only if the host allows', 'p. 4-45', EVEN)
    .key(SET_UP, 'set-up')
    .host('\x1b[0x')
    .key(SET_UP, 'set-up')
    .expect({ sent: report(2) + report(2) })
    .host('\x1b[1x')
    .key(SET_UP, 'set-up')
    .expect({ sent: report(3) }),
  Object.entries(SPEED_CODES).reduce(
    (s, [speed, code]) =>
      s
        .configure({ speed: Number(speed) })
        .host('\x1b[1x')
        .expect({ sent: `\x1b[3;4;1;${code};48;1;0x` }),
    scenario('the report has a code for each speed', 'p. 4-46', {
      dataParity: '8O',
      receiveSpeed: 300,
    }),
  ),
  scenario('the report has a code for no parity', 'p. 4-46', { dataParity: '8N' })
    .host('\x1b[1x')
    .expect({ sent: '\x1b[3;1;1;112;112;1;0x' }),
  inAnsi('all but the VT131 have DECLL', 'p. 4-41', (s, emulation) =>
    s
      .host('\x1b[1;3q\x1b[4q')
      .expect({ status: emulation === 'vt131' ? '' : /^L1 +L3 L4$/ })
      .host('\x1b[0;2q')
      .expect({ status: emulation === 'vt131' ? '' : 'L2' })
      .host('\x1b[q')
      .expect({ status: '' }),
  ),
  inAnsi('the power-up test resets the terminal, beeps once and passes', 'table 4-12', (s) =>
    s.host('old\x1b(0\x1b[2;1yq\x1b[5n').expect({ rows: ['q'], bells: 1, sent: '\x1b[0n' }),
  ),
  ...[
    [2, '8', ANSI],
    [4, '@', ANSI],
    [10, '8', ANSI],
    [12, '@', ANSI],
    [16, 'P', EDITING],
    [24, 'P', EDITING],
  ].map(([test, code, emulations]) =>
    inAnsi(`test ${test} with no loopback connector`, 'table 4-12, app. B', (s, emulation) =>
      s
        .host(`\x1b[2;${test}y\x1b[5n`)
        .expect(
          emulations.includes(emulation)
            ? { rows: [code], sent: '\x1b[3n' }
            : { rows: [], sent: '\x1b[0n' },
        ),
    ),
  ),
  scenario('with the connectors the loopback tests pass', 'table 4-12', { loopbackConnector: true })
    .host('\x1b[2;2y\x1b[2;4y\x1b[2;16y\x1b[5n')
    .expect({ rows: [], sent: '\x1b[0n' }),
  scenario('a repeating test runs until it fails', 'table 4-12', { loopbackConnector: true })
    .host('\x1b[2;10y')
    .wait(60_000)
    .host('\x1b[5n')
    .type('a')
    .expect({ rows: [], sent: '' })
    .configure({ loopbackConnector: false })
    .wait(1000)
    .expect({ rows: ['8'] }),
  scenario('the set-up keys end a repeating power-up test', 'table 4-12')
    .host('\x1b[2;9y')
    .wait(60_000)
    .host('lost')
    .key(SET_UP)
    .host('heard')
    .expect({ rows: ['heard'], bells: 1 }),
].flat();
