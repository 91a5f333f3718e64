import { keyRow, strokeOf, type Key, type Keyboard, type Stroke } from '../../core/keyboard.ts';
import {
  ARROW_CAPS,
  exchangeLineFeedAndBackslash,
  KEYPAD_BLOCK,
  MAIN_BLOCK,
} from '../ansi/keyboard.ts';
import type { Settings } from './settings.ts';

export const LAMPS = ['ON LINE', 'OFF LINE', 'KBD LOCKED', 'L1', 'L2', 'L3', 'L4'];

/** The legend on the case names the key too: with its slash or a hyphen, and SET-UP either way. */
function inSetUp(plateLegend: string, what: string): Partial<Key> {
  const name = plateLegend.toLowerCase().replace(/\s/g, '-');
  const spellings = [name, name.replace('setup', 'set-up')];
  const names = spellings.flatMap((spelling) => [spelling, spelling.replace('/', '-')]);
  const aliases = Object.fromEntries(names.map((alias) => [alias, 'plain'] as const));
  return { plateLegend, aliases, help: `In SET-UP${what}.` };
}

const CLEAR_ALL_TABS = inSetUp('CLEAR ALL\nTABS', ' A, clears every tab stop');

/** Fig. 1-7. */
const DETAILS: Readonly<Record<string, Partial<Key>>> = {
  2: inSetUp('SET/CLEAR\nTAB', ' A, sets or clears the tab stop at the cursor'),
  3: {
    ...CLEAR_ALL_TABS,
    shiftLegend: '# £',
    aliases: { ...CLEAR_ALL_TABS.aliases, '£': 'shift' },
  },
  4: inSetUp('ON/OFF\nLINE', ', goes on line or off line'),
  5: inSetUp('SETUP\nA/B', ', changes between displays A and B'),
  6: inSetUp('TOGGLE\n1/0', ' B, flips the switch under the cursor'),
  7: inSetUp('TRANSMIT\nSPEED', ' B, steps to the next transmit speed'),
  8: inSetUp('RECEIVE\nSPEED', ' B, steps to the next receive speed'),
  9: inSetUp('80/132\nCOLUMNS', ' A, changes between 80 and 132 columns'),
  0: inSetUp('RESET', ', resets the terminal'),
  esc: { aliases: { escape: 'plain' } },
  g: { legend: 'BELL\nG', aliases: { bell: 'ctrl' }, help: 'With Ctrl, sends the bell character.' },
};

const KEYS: readonly Key[] = [
  ...keyRow('main', 1, 0, [
    {
      name: 'set-up',
      legend: 'SET-UP',
      width: 1.5,
      aliases: { setup: 'plain' },
      hardware: ['F9', 'Alt+KeyS'],
      help: 'Enters and leaves SET-UP, where the digit keys do what is printed above them.',
    },
    9.5,
    ...ARROW_CAPS,
  ]),
  ...MAIN_BLOCK.map((key) => ({ ...key, ...DETAILS[key.name] })),
  ...KEYPAD_BLOCK,
];

const lamps = LAMPS.map((name, index) => ({ name, x: 3.9 + index * 1.2, y: 0.36 }));

/** The pound sign shares its key, and its code, with the number sign. */
export const strokesFor = ({ characterSet }: Settings, character: string): Stroke[] | undefined =>
  character === '£' && characterSet === 'uk' ? [strokeOf('3', 'shift')] : undefined;

export const KEYBOARD: Keyboard = { keys: KEYS, lamps };
export const WPS_KEYBOARD: Keyboard = { keys: exchangeLineFeedAndBackslash(KEYS), lamps };
