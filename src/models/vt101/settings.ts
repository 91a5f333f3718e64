import type { Model } from '../../core/model.ts';
import { choice, columns, COMMON_SETTINGS, flag, range, text } from '../../core/settings.ts';
import type { ValuesOf } from '../../core/settings.ts';
import { ANSI_TEMPLATE, MAINFRAME } from '../../core/template-3270.ts';
import { SPEEDS } from '../ansi/port.ts';
import { TAB_EVERY_8, WIDEST } from '../ansi/tabs.ts';

export const DATA_PARITY = ['7M', '7S', '7O', '7E', '7N', '8O', '8E', '8N'] as const;
export const BRIGHTEST = 31;

// prettier-ignore
export const SETTINGS = {
  ...COMMON_SETTINGS,
  speed: choice(SPEEDS, 9600, { group: 'Line', label: 'Transmit speed', manual: 'table 2-5', help: 'Bits a second. At 110 there are two stop bits.' }),
  receiveSpeed: choice<number | 'same'>(['same', ...SPEEDS], 'same', { group: 'Line', label: 'Receive speed', manual: 'table 2-6', help: 'Bits a second, or the same as the transmit speed.' }),
  dataParity: choice(DATA_PARITY, '8N', { group: 'Line', label: 'Data and parity bits', manual: 'table 2-4', help: 'Seven or eight data bits, with mark, space, odd, even or no parity.' }),
  receiveParity: choice(['ignore', 'check'], 'check', { group: 'Line', label: 'Receive parity', manual: 'switch 4-1', help: 'When checked, a character with wrong parity shows as a checkerboard.' }),
  autoXonXoff: flag(true, { group: 'Line', label: 'Auto XON/XOFF', manual: 'switch 2-4', help: 'Asks the host to wait when input piles up. NO SCROLL needs it.' }),
  localEcho: flag(false, { group: 'Line', label: 'Local echo', manual: 'switch 4-3', help: 'Shows what is typed, for a host that does not echo.' }),
  answerback: text({ maxLength: 20, default: '', secret: true, group: 'Line', label: 'Answerback', manual: 'ch. 2', help: 'Sent when the host sends ENQ, and by CTRL with BREAK.' }),

  mode: choice(['vt52', 'ansi'], 'ansi', { group: 'Host', label: 'ANSI/VT52', manual: 'switch 2-3', help: 'Which set of sequences the terminal obeys and sends.' }),
  characterSet: choice(['us', 'uk'], 'us', { group: 'Host', label: 'US/UK character set', manual: 'switch 3-1', help: 'Whether code 23 shows as # or £.' }),
  autoWrap: flag(true, { group: 'Host', label: 'Auto wrap', manual: 'switch 3-2', help: 'Text that passes the right margin goes on to the next line.' }),
  newLine: flag(false, { group: 'Host', label: 'New line', manual: 'switch 3-3', help: 'RETURN sends CR and LF, and a received LF also returns the carriage.' }),
  tabStops: columns({ most: WIDEST, default: TAB_EVERY_8, group: 'Host', label: 'Tab stops', manual: 'SET-UP A', help: 'The columns where a tab stops.' }),

  columns: choice([80, 132], 80, { group: 'Screen', label: 'Columns per line', manual: 'SET-UP A', help: 'There are 24 rows of 80 columns, or 14 rows of 132.' }),
  smoothScroll: flag(false, { group: 'Screen', label: 'Smooth scroll', manual: 'switch 1-1', help: 'Lines glide up, at most six a second.' }),
  reverseScreen: flag(false, { group: 'Screen', label: 'Light background', manual: 'switch 1-3', help: 'Dark characters on a light screen.' }),
  cursor: choice(['underline', 'block'], 'block', { group: 'Screen', label: 'Cursor', manual: 'switch 1-4', help: 'It also decides whether the one attribute is underline or reverse video.' }),
  brightness: range({ least: 0, most: BRIGHTEST, default: 28, group: 'Screen', label: 'Brightness', manual: 'ch. 2', help: 'In SET-UP, the up and down arrows change it.' }),
  interlace: flag(false, { group: 'Screen', label: 'Interlace', manual: 'switch 3-4', help: 'Draws 480 scan lines instead of 240, which fills the gaps between them.' }),
  power: choice([60, 50], 60, { group: 'Screen', label: 'Power', manual: 'switch 4-4', help: 'The mains frequency in hertz, which sets the rate of smooth scroll.' }),

  autoRepeat: flag(true, { group: 'Keyboard', label: 'Auto repeat', manual: 'switch 1-2', help: 'A key that is held for half a second repeats 30 times a second.' }),
  marginBell: flag(false, { group: 'Keyboard', label: 'Margin bell', manual: 'switch 2-1', help: 'Rings eight columns before the right margin.' }),
  keyclick: flag(true, { group: 'Keyboard', label: 'Keyclick', manual: 'switch 2-2', help: 'Each key but SHIFT and CTRL clicks.' }),
  wpsTerminal: flag(false, { group: 'Keyboard', label: 'WPS terminal', manual: 'switch 4-2', help: 'Exchanges the LINE FEED and backslash keys.' }),

  loopbackConnector: flag(false, { group: 'Test', label: 'Loopback connector', manual: 'fig. 8-1', help: 'Stands for the test plug, without which the data loopback test fails.' }),
};

export type Settings = ValuesOf<typeof SETTINGS>;

const UNIX = {
  online: true,
  mode: 'ansi',
  autoWrap: true,
  newLine: false,
  localEcho: false,
} satisfies Partial<Settings>;

export const PRESETS: Model['presets'] = {
  unix: { label: 'Unix host', settings: UNIX },
  local: { label: 'Local', settings: { online: false, newLine: true } },
  practice: { label: 'Practice host', settings: { ...UNIX, autoXonXoff: true } },
  vms: { label: 'VAX/VMS, RSX or RSTS', settings: { ...UNIX, autoWrap: false, autoXonXoff: true } },
  tn3270: {
    label: MAINFRAME,
    settings: { ...UNIX, autoWrap: false, columns: 80, smoothScroll: false },
    template: ANSI_TEMPLATE,
  },
  vt52: { label: 'VT52 software', settings: { ...UNIX, mode: 'vt52', autoWrap: false } },
};

export const rowsFor = ({ columns }: Settings): number => (columns === 132 ? 14 : 24);
