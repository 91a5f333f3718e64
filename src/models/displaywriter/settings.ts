import { under } from '../../core/setting-groups.ts';
import {
  choice,
  columns,
  COMMON_SETTINGS,
  flag,
  formatColumns,
  range,
  text,
  type Setting,
  type Values,
  type ValuesOf,
} from '../../core/settings.ts';
import { KEYBOARD_IDS } from './codes/keyboard-ids.ts';

export const COLUMNS = 80;
export const MAX_2741_ID = 4;
export const MAX_TTY_ID = 31;

export type Protocol = 'cmc' | '2741' | 'tty';

export const PROTOCOL_NAMES: Readonly<Record<Protocol, string>> = {
  cmc: 'IBM CMC',
  2741: '2741',
  tty: 'TTY',
};

export const PARITY_NAMES = { even: 'Even', odd: 'Odd', none: 'None' };

/** The first of each is its default. */
export const SPEEDS: Readonly<Record<Protocol, readonly number[]>> = {
  cmc: [134.5, 300, 1200],
  2741: [134.5, 300, 1200],
  tty: [110, 150, 200, 300, 1200],
};

export const ALL_SPEEDS = [110, 134.5, 150, 200, 300, 1200];
export const PARITIES = ['even', 'odd', 'none'] as const;
export const MODEM_PORTS = ['4', '4a', '4b'] as const;

export type ModemPort = (typeof MODEM_PORTS)[number];

export const portName = (port: ModemPort): string => `Port ${port.toUpperCase()}`;

export function tabsEvery(spacing: number, leftMargin = 1): string {
  const count = Math.floor((COLUMNS - leftMargin) / spacing);
  return formatColumns(Array.from({ length: count }, (_, i) => leftMargin + (i + 1) * spacing));
}

const setup = under('Setup in use', 'figs. 17 to 20');
const modem = under('Modem and line', 'fig. 21');
const format = under('Receive format', 'figs. 10 and 15');
const analysis = under('Link analysis', 'fig. 40');
const lineSetting = under('Line');

/** What one communications setup holds. */
const SETUP = {
  protocol: choice<Protocol>(
    ['tty', '2741', 'cmc'],
    'tty',
    setup('Protocol', 'A teletypewriter, an IBM 2741, or a Communicating Mag Card typewriter.'),
  ),
  speed: choice(
    ALL_SPEEDS,
    110,
    setup('Line speed', 'A speed that the protocol lacks stands for its slowest: 110 or 134.5.'),
  ),
  inactivityDisconnect: flag(
    false,
    setup('Inactivity disconnect', 'Hangs up after 30 seconds with nothing sent or received.'),
  ),
  sendAllCodes: flag(
    false,
    setup(
      'Send all codes',
      '2741: sends the word-processing codes of CMC mode, except for Switch.',
    ),
  ),
  eotDisconnect: flag(false, setup('EOT disconnect', 'TTY: hangs up when EOT is received.')),
  echoplex: flag(false, setup('Echoplex', 'TTY: shows only what the host sends back.')),
  parity: choice(
    PARITIES,
    'even',
    setup('Parity', 'TTY: none sends a mark bit and checks nothing. The other modes use odd.'),
  ),
  terminalId: text({
    ...setup('Terminal ID', 'The answer back in TTY mode. A 2741 takes four characters.'),
    maxLength: MAX_TTY_ID,
    highestCode: 0xff,
    default: '',
    secret: true,
  }),
  autoAnswerback: flag(
    false,
    setup('Automatic answer back', 'TTY: sends the terminal ID when a call is answered.'),
  ),
  setupName: text({
    ...setup('Setup name', 'Shown in the session header. A stored setup without one is unused.'),
    maxLength: 10,
    default: '',
  }),
};

export type Setup = ValuesOf<typeof SETUP>;
export type SetupItem = keyof Setup;

export const SETUP_LETTERS = ['A', 'B', 'C', 'D'] as const;
export type SetupLetter = (typeof SETUP_LETTERS)[number];

/** The setting that holds an item of a stored setup: `speedB`. */
export const storedItem = (item: string, letter: SetupLetter): string => item + letter;

export function storedSetup(settings: Values, letter: SetupLetter): Setup {
  const items = Object.keys(SETUP).map((item) => [item, settings[storedItem(item, letter)]]);
  return Object.fromEntries(items) as Setup;
}

const STORED_SETUPS = Object.fromEntries(
  SETUP_LETTERS.flatMap((letter) =>
    Object.entries(SETUP).map(([item, setting]) => [
      storedItem(item, letter),
      { ...setting, group: `Stored setup ${letter.toLowerCase()}` },
    ]),
  ),
);

const NAMED_SETTINGS = {
  ...COMMON_SETTINGS,
  wire: choice(
    ['line-codes', 'ascii'],
    'line-codes',
    lineSetting('Wire', '2741 and CMC: six-bit line codes, or ASCII text as Hercules expects.'),
  ),
  returnKey: choice(
    ['crlf', 'cr'],
    'crlf',
    lineSetting(
      'New line',
      'TTY: the real one sends CR LF, which a Unix host takes for two lines.',
    ),
  ),
  timeFill: flag(
    true,
    lineSetting('Time fill', 'TTY: sends DELs below 1200 bps, which a Unix host takes for typing.'),
  ),
  ...SETUP,
  keyboardId: choice(
    KEYBOARD_IDS,
    1,
    under('Keyboard', 'app. A')('Keyboard ID', 'Sets the keys and translates. 103 is all ASCII.'),
  ),
  displayCodes: flag(
    false,
    under('Keyboard', 'ch. 1')('Display codes', 'Shows every control code in the history.'),
  ),
  leftMargin: range({
    ...format('Left margin', 'The column where each line starts.'),
    least: 1,
    most: COLUMNS - 1,
    default: 1,
  }),
  rightMargin: range({
    ...format('Right margin', 'The last column of a line on the display.'),
    least: 2,
    most: COLUMNS,
    default: COLUMNS,
  }),
  tabStops: columns({
    ...format('Tab stops', 'The widest gap also sets the time fill after a tab.'),
    most: COLUMNS,
    default: tabsEvery(5),
  }),
  lineSpacing: choice([1, 2, 3], 1, format('Line spacing', 'For printing. It is not sent.')),
  firstTypingLine: range({
    ...format('First typing line', 'Where text starts on a page that is printed or sent.'),
    least: 1,
    most: 99,
    default: 1,
  }),
  lastTypingLine: range({
    ...format('Last typing line', 'Where a printed page ends.'),
    least: 1,
    most: 999,
    default: 60,
  }),
  header: text({
    ...format('Header', 'Printed and sent above each page. A # stands for the page number.'),
    maxLength: 30,
    highestCode: 0xff,
    default: '',
  }),
  footer: text({
    ...format('Footer', 'Printed and sent below each page. A # stands for the page number.'),
    maxLength: 30,
    highestCode: 0xff,
    default: '',
  }),
  switchedNetwork: flag(
    true,
    modem('Switched network', 'A dialled line, where DSR must fall after a disconnect.'),
  ),
  ctsRlsd: choice(
    ['common', 'separate'],
    'common',
    modem('CTS/RLSD option', 'Common takes CTS for the carrier. Separate samples RLSD too.'),
  ),
  modemPort: choice(
    MODEM_PORTS,
    '4',
    modem('Modem port', 'The port that the link counts as, in a trace and the error log.'),
  ),
  linkProtocol: choice<Protocol>(
    ['cmc', '2741', 'tty'],
    'cmc',
    analysis('Protocol', 'The protocol of the link analysis utilities.'),
  ),
  linkSpeed: choice(ALL_SPEEDS, 134.5, analysis('Line speed', 'Their speed.')),
  linkParity: choice(PARITIES, 'odd', analysis('Parity', 'Their parity under TTY.')),
  linkModemPort: choice(MODEM_PORTS, '4', analysis('Modem port', 'Their port.')),
  interfaceStatus: choice(
    ['eia', 'ccitt'],
    'eia',
    analysis('Interface status', 'Names the signals by EIA terms or by CCITT numbers.'),
  ),
};

export const SETTINGS: Readonly<Record<string, Setting>> = { ...NAMED_SETTINGS, ...STORED_SETUPS };

export type Settings = ValuesOf<typeof NAMED_SETTINGS> & Values;

export function speedOf({ protocol, speed }: Pick<Setup, 'protocol' | 'speed'>): number {
  return SPEEDS[protocol].includes(speed) ? speed : SPEEDS[protocol][0];
}

export function checkSettings(values: Values): string | undefined {
  const settings = values as Settings;
  if (settings.leftMargin >= settings.rightMargin) {
    return 'leftMargin must be less than rightMargin';
  }
  if (settings.firstTypingLine > settings.lastTypingLine) {
    return 'firstTypingLine cannot be after lastTypingLine';
  }
  if (settings.protocol === '2741' && settings.terminalId.length > MAX_2741_ID) {
    return `the terminalId of a 2741 has at most ${MAX_2741_ID} characters`;
  }
  return undefined;
}
