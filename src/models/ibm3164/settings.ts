import { under } from '../../core/setting-groups.ts';
import {
  choice,
  columns,
  COMMON_SETTINGS,
  flag,
  range,
  text,
  type TextSetting,
  type ValuesOf,
} from '../../core/settings.ts';

/** In the order of their codes in Set Control 5 and 6. */
export const SPEEDS = [
  50, 75, 110, 134.5, 150, 200, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200,
] as const;

/** The levels of the printer's pins 11 and 20 that mean ready, by their code in Set Control 7. */
export const PRINTER_MONITORS = [
  'none',
  'status+ dtr+',
  'status+ dtr-',
  'status- dtr+',
  'status- dtr-',
  'dtr+',
  'dtr-',
  'status+',
  'status-',
] as const;

export const FUNCTION_KEY_COUNT = 24;
export const MAX_FUNCTION_KEY_TEXT = 64;
export const MAX_TERMINAL_ID = 20;

const PARITIES = ['odd', 'even', 'mark', 'space', 'none'] as const;

const machine = under('Machine', 'ch. 4, Setup menu');
const main = under('Line', 'ch. 4, Setup menu');
const auxiliary = under('Auxiliary port', 'ch. 4, Setup menu');
const select = (menu: number): ReturnType<typeof under> =>
  under(`Select menu ${menu}`, `ch. 4, Select menu ${menu}`);
const control = (number: number): ReturnType<typeof under> =>
  under('Set by the host', `ch. 5, Set Control ${number}`);
const unit = under('On the unit', 'ch. 2');
const printer = under('Auxiliary port', 'ch. 5, Monitor Printer Status');

const functionKeys = Object.fromEntries(
  Array.from({ length: FUNCTION_KEY_COUNT }, (_, index) => {
    const described = under('Function keys', 'ch. 4, Defining Function keys');
    const setting = text({
      ...described(`F${index + 1}`, 'What the key types. Left empty, the key sends its AID code.'),
      maxLength: MAX_FUNCTION_KEY_TEXT,
      default: '',
      secret: true,
      functionKey: index < 12 ? `f${index + 1}` : `shift+f${index - 11}`,
    });
    return [`f${index + 1}`, setting];
  }),
) as Record<`f${number}`, TextSetting>;

/** A choice lists its values in the order in which the space bar steps through them in a menu. */
// prettier-ignore
const OPTIONS = {
  ...COMMON_SETTINGS,
  variant: choice([11, 12], 12, under('Machine', 'ch. 1')('Model', 'Model 12 adds the RS-422A interface.')),
  language: choice(['us', 'canadian-french'], 'us', under('Machine', 'app. F')('Language', 'Canadian French has French messages and menus, accented letters and dead keys.')),
  emulation: choice(['ibm3164', 'ibm3101'], 'ibm3164', machine('Machine mode', 'Works as itself, or as an IBM 3101 Model 23.')),
  mode: choice(['echo', 'char', 'block'], 'block', machine('Operating mode', 'Echo sends each key, char also shows it, and block keeps it until Send.')),
  pushingInserts: flag(false, under('Machine', 'ch. 5, commands 41 and 43')('Pushing inserts', "Keyclick's own, for curses: in echo mode an insertion pushes text off the line or the page, and needs no null.")),
  terminalId: text({ ...machine('Terminal ID', 'The answer to Read Terminal ID.'), maxLength: MAX_TERMINAL_ID, default: '', secret: true }),

  interface: choice(['rs232c', 'rs422a'], 'rs232c', main('Interface', 'RS-422A has no modem signals to wait for.')),
  lineControl: choice(['prts', 'crts', 'iprts'], 'prts', main('Line control', 'RTS stays on, is on only to send, or stays on with CTS and DSR taken for granted.')),
  speed: choice(SPEEDS, 9600, main('Line speed', 'Bits a second.')),
  parity: choice(PARITIES, 'odd', main('Parity', 'Mark and space go with 7-bit words only.')),
  turnaround: choice(['etx', 'eot', 'xoff', 'cr'], 'etx', main('Turnaround character', 'Ends each block, response and AID code. XOFF is DC3, and rules out pacing.')),
  stopBits: choice([1, 2], 1, main('Stop bits', 'How many follow each character.')),
  wordLength: choice([7, 8], 7, main('Word length', 'With 8 bits the top bit selects G1, and SO and SI do nothing.')),
  responseDelay: choice([0, 100], 100, main('Response delay', 'Milliseconds between a Read command and its answer.')),
  breakSignal: choice([170, 500], 500, main('Break signal', 'Its length in milliseconds.')),

  auxSpeed: choice(SPEEDS, 9600, auxiliary('Line speed', 'Paces printing under period timing. Trace needs the speed of the main port.')),
  auxParity: choice(PARITIES, 'odd', auxiliary('Parity', 'Mark and space go with 7-bit words only.')),
  auxStopBits: choice([1, 2], 1, auxiliary('Stop bits', 'How many follow each character.')),
  auxWordLength: choice([7, 8], 7, auxiliary('Word length', 'With 7 bits the top bit never reaches the printer.')),
  printerStatus: choice(['+', '-'], '+', printer('Printer status (pin 11)', 'The level at which the printer holds this pin.')),
  printerDtr: choice(['+', '-'], '+', printer('Printer DTR (pin 20)', 'The level at which the printer holds this pin.')),

  enterKey: choice(['return', 'send'], 'return', select(1)('Enter', 'The key that Enter works as.')),
  returnKey: choice(['field', 'new-line'], 'field', select(1)('Return', 'On a formatted page, Return goes to a field or to the next line.')),
  newLineKey: choice(['cr', 'crlf'], 'cr', select(1)('New line', 'What Return gives.')),
  tabKey: choice(['field', 'column'], 'field', select(1)('Tab', 'On a formatted page, the tab keys go by fields or by column stops.')),
  lineWrap: flag(true, select(1)('Line wrap', 'Text runs on to the next line. Block mode always wraps.')),
  autoLineFeed: flag(true, select(2)('Auto LF', 'CR also moves down a line.')),
  sendKey: choice(['page', 'line'], 'page', select(2)('Send', 'What Send sends. Send Line sends the other.')),
  nullSuppress: flag(true, select(2)('Send null suppression', 'Leaves trailing nulls out of a block.')),
  insertKey: choice(['mode', 'space'], 'mode', select(2)('Insert', 'Insert turns insert mode on and off, or inserts one space.')),
  trace: choice(['all', 'receive', 'send'], 'all', select(2)('Trace', 'Which direction Trace copies to the printer.')),
  crtSaver: choice([0, 5, 10, 15], 0, select(2)('CRT saver', 'Idle minutes before the screen goes dark; 0 is never.')),
  scroll: choice(['off', 'jump', 'smooth'], 'jump', select(3)('Scroll', 'Smooth scroll moves four rows a second.')),
  printKey: choice(['page', 'screen', 'viewport'], 'page', select(3)('Print', 'What Print prints.')),
  printNullSuppress: flag(true, select(3)('Print null suppression', 'Leaves trailing nulls out of printed lines.')),
  printEol: flag(true, select(3)('Print EOL', 'Ends a printed line even when it is full.')),
  lineEnd: choice(['crlf', 'cr'], 'crlf', select(3)('Line end', 'What ends a printed line.')),

  disableFieldAttribute: flag(false, control(2)('Disable Set Field Attribute', 'The operator cannot write field attributes.')),
  disableTransparent: flag(false, control(2)('Disable transparent mode', 'The operator cannot start transparent mode.')),
  lrc: flag(false, control(2)('LRC', 'A check character follows each turnaround character, both ways.')),
  lineFeedIsNewLine: flag(false, control(3)('ASCII LF is new line', 'LF also goes to the first column.')),
  lockAndKeepMdt: flag(false, control(4)('Lock KBD and Keep MDT', 'A send is not over until the host resets the keyboard.')),
  sendFormat: choice(['text', 'aid'], 'text', control(4)('Send data format', 'The send keys send the text, or only their AID code.')),
  outboundPacing: flag(true, control(5)('Outbound pacing', 'Sends XOFF when input piles up.')),
  inboundPacing: flag(true, control(5)('Inbound pacing', 'Obeys XOFF from the host.')),
  auxOutboundPacing: flag(true, control(6)('Aux outbound pacing', 'Obeys XOFF from the auxiliary device.')),
  auxInboundPacing: flag(true, control(6)('Aux inbound pacing', 'Sends XOFF to the auxiliary device while its data has to wait.')),
  auxInput: choice(['ignore', 'passthrough'], 'ignore', control(6)('Aux input data', 'Whether data from the auxiliary device goes on to the host.')),
  timeFill: choice([0, 1, 2, 3], 0, control(7)('Time fill', 'How many DELs follow each printed line.')),
  printerMonitor: choice(PRINTER_MONITORS, 'none', control(7)('Printer monitor', "The levels of the printer's pins that mean it is ready.")),

  cursor: choice(['underline', 'blinking-underline', 'block', 'blinking-block'], 'block', under('On the unit', 'ch. 3, Alt Csr key')('Cursor', 'Alt Csr steps through these.')),
  testMode: flag(false, unit('Test', 'Shows a test pattern and leaves the line.')),
  brightness: range({ ...unit('Brightness', 'The knob on the video element.'), least: 1, most: 10, default: 10 }),
  alarmVolume: range({ ...unit('Alarm volume', 'The knob on the logic element.'), least: 0, most: 10, default: 7 }),
  fault: choice(['none', 'no-keyboard', 'keyboard', 'logic-or-keyboard', 'logic'], 'none', under('On the unit', 'ch. 3, Machine check')('Staged fault', 'Shows how the unit reports a broken part. The keys are dead meanwhile.')),
  aidKeys: columns({ ...under('Function keys', 'ch. 5, command 71')('Keys in AID format', 'The numbers of the function keys whose text goes straight to the host, also in block mode.'), most: 24, default: '' }),
  changedKeys: text({ ...under('Function keys', 'ch. 4, Changing keyboard functions')('Changed keys', 'Key IDs with their new functions: 9AL=9BL 9BL=9AL swaps two, and A1C= deletes one.'), maxLength: 1200, default: '' }),
};

export const SETTINGS = { ...OPTIONS, ...functionKeys };

export type Options = ValuesOf<typeof OPTIONS>;
export type OptionName = keyof Options;
export type Settings = Options & Record<`f${number}`, string>;

/** Says what is wrong with the settings of the two ports, if anything is. */
export function checkPorts(settings: Settings): string | undefined {
  const clash = (bits: number, parity: string): boolean =>
    bits === 8 && (parity === 'mark' || parity === 'space');
  if (clash(settings.wordLength, settings.parity)) {
    return `parity ${settings.parity} needs a wordLength of 7`;
  }
  if (clash(settings.auxWordLength, settings.auxParity)) {
    return `auxParity ${settings.auxParity} needs an auxWordLength of 7`;
  }
  if (settings.interface === 'rs422a' && settings.variant === 11) {
    return 'interface rs422a needs variant 12';
  }
  return undefined;
}

export const wrapsLines = ({ lineWrap, mode }: Settings): boolean => lineWrap || mode === 'block';

/** Fields exist in block mode alone, so this never pushes an attribute or protected text. */
export const pushesTextOff = ({ pushingInserts, mode }: Settings): boolean =>
  pushingInserts && mode === 'echo';

/** RS-422A has no modem signals at all, and echo mode needs a duplex line. */
export function lineControlOf(settings: Settings): Settings['lineControl'] {
  if (settings.interface === 'rs422a') return 'iprts';
  const { lineControl, mode } = settings;
  return lineControl === 'crts' && mode === 'echo' ? 'prts' : lineControl;
}

export const obeysXoff = (settings: Settings): boolean =>
  settings.inboundPacing && canPace(settings);

export const canPace = (settings: Settings): boolean =>
  settings.turnaround !== 'xoff' && lineControlOf(settings) !== 'crts';
