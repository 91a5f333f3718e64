import { choice, columns, COMMON_SETTINGS, flag, range, text } from '../../core/settings.ts';
import type { TextSetting, ValuesOf } from '../../core/settings.ts';
import { SPEEDS } from '../ansi/port.ts';
import { TAB_EVERY_8, WIDEST } from '../ansi/tabs.ts';

export const ROWS = 24;
export const MOST_LINES = 96;
export const MESSAGE_LENGTH = 20;
export const BRIGHTEST = 10;

const DATA_PARITY = ['7S', '7M', '7O', '7E', '7N', '8O', '8E', '8N'] as const;

function functionKey(number: number): TextSetting {
  const modifier = ['', 'Shift', 'Ctrl'][(number - 1) >> 2];
  const keys = [modifier, `PF${((number - 1) % 4) + 1}`].filter(Boolean);
  return text({
    maxLength: MESSAGE_LENGTH,
    default: '',
    secret: true,
    functionKey: keys.join('+').toLowerCase(),
    group: 'Function keys',
    label: `Function ${number}`,
    manual: 'p. 4-2',
    help: `Sent by ${keys.join(' with ')}. While it is empty, the key sends its own sequence.`,
  });
}

/** A choice lists its values in the order that the space bar steps through them. */
// prettier-ignore
export const SETTINGS = {
  ...COMMON_SETTINGS,
  speed: choice(SPEEDS, 9600, { group: 'Line', label: 'Transmit speed', manual: 'set 5', help: 'Bits a second.' }),
  receiveSpeed: choice<number | 'same'>(['same', ...SPEEDS], 'same', { group: 'Line', label: 'Receive speed', manual: 'set 5', help: 'Bits a second, or the same as the transmit speed.' }),
  dataParity: choice(DATA_PARITY, '7S', { group: 'Line', label: 'Word and parity', manual: 'set 5', help: 'Seven or eight data bits, with space, mark, odd, even or no parity.' }),
  receiveParity: choice(['check', 'ignore'], 'check', { group: 'Line', label: 'Receive parity', manual: 'set 5', help: 'When checked, a character with wrong parity shows as a checkerboard.' }),
  stopBits: choice([1, 2], 1, { group: 'Line', label: 'Stop bits', manual: 'set 5', help: 'How many end each character.' }),
  autoXonXoff: flag(true, { group: 'Line', label: 'Auto XON/XOFF', manual: 'set 5', help: 'In full duplex, each end can ask the other to wait. No Scroll needs it.' }),
  localEcho: flag(false, { group: 'Line', label: 'Local echo', manual: 'set 6', help: 'Shows what is typed, for a host that does not echo.' }),
  breakKey: flag(true, { group: 'Line', label: 'Break', manual: 'set 3', help: 'Whether the Break key, pressed alone, sends a break.' }),
  answerback: text({ maxLength: MESSAGE_LENGTH, default: '', secret: true, group: 'Line', label: 'Answerback', manual: 'set 3', help: 'Sent when the host sends ENQ, and by Ctrl with Break.' }),
  autoAnswerback: flag(false, { group: 'Line', label: 'Auto answerback', manual: 'set 3', help: 'Sends the answerback whenever a connection is made.' }),

  interface: choice(['rs232', 'current-loop'], 'rs232', { group: 'Modem', label: 'Interface', manual: 'set 1', help: 'A current loop has no modem signals, so the terminal does not wait for any.' }),
  modem: choice(['fdx-a', 'fdx-b', 'fdx-c', 'hdx-a', 'hdx-b'], 'fdx-a', { group: 'Modem', label: 'Modem control', manual: 'set 6', help: 'Full duplex with data leads only (A), modem signals (B) or a reverse channel (C); half duplex turned by the host (A) or by a character (B).' }),
  initialDirection: choice(['transmit', 'receive'], 'transmit', { group: 'Modem', label: 'Initial direction', manual: 'set 6', help: 'Whose turn it is at the start of a half-duplex call.' }),
  autoTurnaround: flag(false, { group: 'Modem', label: 'Auto turnaround', manual: 'set 3', help: 'In HDX B, the end-of-block character follows Return and the answerback.' }),
  disconnectCharacter: flag(false, { group: 'Modem', label: 'Disconnect character', manual: 'set 6', help: 'EOT hangs up, or DLE EOT where EOT ends a block. Shift with Break sends it.' }),
  disconnectDelay: choice(['normal', 'uk'], 'normal', { group: 'Modem', label: 'Disconnect delay', manual: 'set 6', help: 'How long the carrier may be gone: 2 seconds, or 0.06 in the UK.' }),

  emulation: choice(['qvt103', 'vt131', 'vt100', 'vt52'], 'qvt103', { group: 'Host', label: 'Emulation', manual: 'set 1', help: 'Which commands the terminal obeys, and what it calls itself.' }),
  characterSet: choice(['us', 'uk', 'french', 'german', 'spanish'], 'us', { group: 'Host', label: 'Character set', manual: 'set 9', help: 'The national set in use until the host selects another.' }),
  autoWrap: flag(false, { group: 'Host', label: 'Line wrap', manual: 'set 2', help: 'Text that passes the right margin goes on to the next line.' }),
  newLine: flag(false, { group: 'Host', label: 'CR + LF', manual: 'set 1', help: 'Return sends CR and LF, and a received LF also returns the carriage.' }),
  tabStops: columns({ most: WIDEST, default: TAB_EVERY_8, group: 'Host', label: 'Tab stops', manual: 'tab line', help: 'The columns where a tab stops.' }),
  monitor: flag(false, { group: 'Host', label: 'Monitor mode', manual: 'main status line', help: 'Shows control characters instead of obeying them. Shift with S does not save it.' }),

  columns: choice([80, 132], 80, { group: 'Screen', label: 'Columns', manual: 'set 1', help: 'At 132 columns the memory holds half as many pages.' }),
  cursor: choice(['blinking-block', 'blinking-underline', 'steady-underline', 'steady-block', 'none'], 'blinking-block', { group: 'Screen', label: 'Cursor', manual: 'set 1', help: 'Its shape, and whether it blinks.' }),
  smoothScroll: flag(true, { group: 'Screen', label: 'Smooth scroll', manual: 'set 1', help: 'Lines glide up, five a second at 60 Hz and four at 50 Hz.' }),
  refresh: choice([60, 50], 60, { group: 'Screen', label: 'Refresh rate', manual: 'set 1', help: 'The mains frequency in hertz, which sets the rate of smooth scroll.' }),
  autoPage: flag(false, { group: 'Screen', label: 'Auto page', manual: 'set 1', help: 'Makes the memory one long page, of which the screen shows 24 lines.' }),
  pageBottom: range({ least: ROWS, most: MOST_LINES, default: MOST_LINES, group: 'Screen', label: 'Page bottom', manual: 'set 9', help: 'The length of that page, as far as the memory goes.' }),
  reverseScreen: flag(false, { group: 'Screen', label: 'Reverse video', manual: 'set 4', help: 'Dark characters on a light screen.' }),
  statusLine: flag(false, { group: 'Screen', label: 'Status line', manual: 'set 2', help: 'Shows the whole 25th line, and not only the indicators that are on.' }),
  statusReverse: flag(false, { group: 'Screen', label: 'Status line reversed', manual: 'set 2', help: 'Shows the 25th line in the opposite video to the screen.' }),
  screenSaver: flag(true, { group: 'Screen', label: 'Screen saver', manual: 'set 2', help: 'Darkens the screen after 15 minutes with no key and no data.' }),

  autoRepeat: flag(true, { group: 'Keyboard', label: 'Key repeat', manual: 'set 2', help: 'A key that is held for half a second repeats 30 times a second.' }),
  marginBell: flag(false, { group: 'Keyboard', label: 'Margin bell', manual: 'set 2', help: 'Rings eight columns before the right margin.' }),
  keyclick: flag(true, { group: 'Keyboard', label: 'Keyclick', manual: 'set 2', help: 'Each key but Shift, Ctrl and Caps Lock clicks.' }),
  wpsTerminal: flag(false, { group: 'Keyboard', label: 'WPS', manual: 'set 2', help: 'Exchanges the Line Feed and backslash keys.' }),

  editMode: flag(false, { group: 'Edit mode', label: 'Edit mode', manual: 'main status line', help: 'Typing stays on the screen until Enter sends it as a block.' }),
  insertMode: flag(false, { group: 'Edit mode', label: 'Insert mode', manual: 'main status line', help: 'A new character pushes the rest of its field to the right.' }),
  editImmediate: flag(true, { group: 'Edit mode', label: 'Immediate Edit key', manual: 'set 8', help: 'When off, the Edit key only asks the host to change the mode.' }),
  transmitImmediate: flag(true, { group: 'Edit mode', label: 'Immediate transmit', manual: 'set 7', help: 'When off, Enter sends ESC S, and the block waits for ESC 5.' }),
  lineTransmit: flag(false, { group: 'Edit mode', label: 'Line transmit', manual: 'set 7', help: 'Return and Enter send the cursor’s line, and not the page.' }),
  fullPage: flag(true, { group: 'Edit mode', label: 'Full page', manual: 'set 7', help: 'When off, a block runs from the end of the last one to the cursor.' }),
  transmitGuard: flag(false, { group: 'Edit mode', label: 'Transmit only in edit mode', manual: 'p. 4-49', help: 'Keyclick’s own. Ignores ESC 5 in interactive mode, so that stray bytes cannot type the screen into a shell.' }),
  transferAll: flag(true, { group: 'Edit mode', label: 'Transfer all', manual: 'set 7', help: 'When off, protected fields are neither sent nor printed.' }),
  eraseAll: flag(true, { group: 'Edit mode', label: 'Erase all', manual: 'set 7', help: 'When off, the host cannot erase protected fields.' }),
  spaceCompression: flag(false, { group: 'Edit mode', label: 'Space compression', manual: 'set 9', help: 'Sends each field without its trailing blanks, with RS between fields.' }),
  endOfLine: choice(['return', 'none', 'rs'], 'return', { group: 'Edit mode', label: 'End of line', manual: 'set 9', help: 'What ends each line of a block.' }),
  endOfBlock: choice(['etx', 'ff', 'cr', 'eot', 'dc3', 'none'], 'etx', { group: 'Edit mode', label: 'End of block', manual: 'set 6', help: 'What ends a block, and in HDX B turns the line around.' }),

  protectBold: flag(false, { group: 'Protection', label: 'Protect bold', manual: 'set 8', help: 'Bold characters cannot be changed from the keyboard.' }),
  protectUnderline: flag(false, { group: 'Protection', label: 'Protect underline', manual: 'set 8', help: 'Underlined characters cannot be changed from the keyboard.' }),
  protectBlink: flag(false, { group: 'Protection', label: 'Protect blink', manual: 'set 8', help: 'Blinking characters cannot be changed from the keyboard.' }),
  protectReverse: flag(false, { group: 'Protection', label: 'Protect reverse', manual: 'set 8', help: 'Reversed characters cannot be changed from the keyboard.' }),
  protectNormal: flag(false, { group: 'Protection', label: 'Protect normal', manual: 'set 8', help: 'Characters with no attribute cannot be changed from the keyboard.' }),

  printer: flag(true, { group: 'Printer', label: 'Printer ready', manual: 'p. 5-23', help: 'Stands for the printer’s DTR signal. Without it nothing is printed.' }),
  printFormFeed: flag(true, { group: 'Printer', label: 'Form feed after a screen', manual: 'set 4', help: 'Each print screen ends with a form feed.' }),
  printFullScreen: flag(false, { group: 'Printer', label: 'Print the full screen', manual: 'set 4', help: 'When off, print screen prints only the scrolling region.' }),
  printerSpeed: choice(SPEEDS, 300, { group: 'Printer', label: 'Printer speed', manual: 'set 4', help: 'Bits a second, under period timing.' }),
  printerDataParity: choice(DATA_PARITY, '7S', { group: 'Printer', label: 'Printer word and parity', manual: 'set 4', help: 'Under period timing, it sets how long each character takes.' }),

  pf1: functionKey(1), pf2: functionKey(2), pf3: functionKey(3), pf4: functionKey(4),
  pf5: functionKey(5), pf6: functionKey(6), pf7: functionKey(7), pf8: functionKey(8),
  pf9: functionKey(9), pf10: functionKey(10), pf11: functionKey(11), pf12: functionKey(12),

  pages: choice([2, 4], 2, { group: 'Hardware', label: 'Pages of memory', manual: 'sec. 1', help: 'Counted at 80 columns. Four was an option.' }),
  phosphor: choice(['green', 'amber'], 'green', { group: 'Hardware', label: 'Phosphor', manual: 'sec. 1', help: 'Amber was an option.' }),
  brightness: range({ least: 1, most: BRIGHTEST, default: BRIGHTEST, group: 'Hardware', label: 'Screen intensity', manual: 'sec. 1', help: 'The knob on the pedestal.' }),
  loopbackConnector: flag(false, { group: 'Hardware', label: 'Loopback connectors', manual: 'table 4-12', help: 'Stands for the test plugs, without which the loopback tests fail.' }),
};

export type Settings = ValuesOf<typeof SETTINGS>;

// prettier-ignore
export const FUNCTIONS = ['pf1', 'pf2', 'pf3', 'pf4', 'pf5', 'pf6', 'pf7', 'pf8', 'pf9', 'pf10', 'pf11', 'pf12'] as const;

/** The settings that hold a text which is typed between delimiters. */
export type Message = 'answerback' | (typeof FUNCTIONS)[number];

/** The settings that are no part of the terminal's memory, which the general default therefore keeps. */
export const HARDWARE_SETTINGS = [
  'brightness',
  'phosphor',
  'pages',
  'printer',
  'loopbackConnector',
] as const;

/** Whether the emulation has edit mode, insert mode and protection. */
export const canEdit = ({ emulation }: Settings): boolean =>
  emulation === 'qvt103' || emulation === 'vt131';

export const isHalfDuplex = ({ modem }: Settings): boolean =>
  modem === 'hdx-a' || modem === 'hdx-b';

export const usesXonXoff = (settings: Settings): boolean =>
  settings.autoXonXoff && settings.online && !isHalfDuplex(settings);

/** Monitor mode shows XON and XOFF, as it does every other control character. */
export const obeysXoff = (settings: Settings): boolean =>
  usesXonXoff(settings) && !settings.monitor;

export const linesOfMemory = ({ pages, columns }: Settings): number =>
  (columns === 132 ? pages / 2 : pages) * ROWS;

export const pageBottomOf = (settings: Settings): number =>
  Math.min(settings.pageBottom, linesOfMemory(settings));
