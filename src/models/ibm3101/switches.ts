import type { Value, Values } from '../../core/settings.ts';
import type { Switch, SwitchPanel } from '../../core/switch-panel.ts';
import { TURNAROUNDS } from '../ibm/turnaround.ts';
import {
  controlsRts,
  hasModem,
  hasSecondInterface,
  isBlock,
  isHalfDuplex,
  isModel2X,
  PARITIES,
  SPEEDS,
  TIME_FILLS,
  type Settings,
} from './settings.ts';

/** When a switch has no effect, and why. */
type Priority = [applies: (settings: Settings) => boolean, reason: string];

const MODEL_2X: Priority = [(s) => !isModel2X(s), 'Some switches need Model 20, 22 or 23.'];
const BLOCK_ONLY: Priority = [(s) => !isBlock(s), 'SEND LINE needs BLOCK.'];
const forcedByBlock = (what: string): Priority => [isBlock, `BLOCK forces ${what}.`];
const ONE_INTERFACE: Priority = [(s) => !hasSecondInterface(s), 'This model has only RS-232C.'];
const KATAKANA: Priority = [(s) => s.language === 'katakana', 'Katakana disregards DUAL / MONO.'];
const NEEDS_MODEM: Priority[] = [
  [(s) => !isHalfDuplex(s), 'FDX forces PRTS and no REV CH.'],
  [(s) => !hasModem(s), 'CL/422 forces PRTS and no REV CH.'],
];
const NEEDS_CRTS: Priority = [(s) => !controlsRts(s), 'PRTS forces REV CH off.'];

function overruledBy(priorities: Priority[]): Switch['overruled'] {
  return (settings) => priorities.find(([applies]) => applies(settings as Settings))?.[1];
}

function toggle(
  id: number,
  label: string,
  name: keyof Settings,
  [off, on]: Value[] = [false, true],
  ...priorities: Priority[]
): Switch {
  return {
    id: String(id),
    label,
    setting: name,
    isOn: (settings) => settings[name] === on,
    move: (_, isOn) => ({ [name]: isOn ? on : off }),
    overruled: overruledBy(priorities),
  };
}

/** Switches that together give a value's place in a list, in binary, the highest bit first. */
function coded(
  firstId: number,
  label: string,
  name: keyof Settings,
  values: readonly Value[],
  ...priorities: Priority[]
): Switch[] {
  const width = Math.ceil(Math.log2(values.length));
  const top = 1 << (width - 1);
  const codeOf = (settings: Values): number => values.indexOf(settings[name]);
  return Array.from({ length: width }, (_, index): Switch => {
    const bit = top >> index;
    return {
      id: String(firstId + index),
      label: `${label} ${bit}`,
      setting: name,
      isOn: (settings) => (codeOf(settings) & bit) !== 0,
      move(settings, isOn) {
        const code = isOn ? codeOf(settings) | bit : codeOf(settings) & ~bit;
        // Six of the sixteen speed codes mean nothing, so the switches in the way give way.
        return { [name]: values[code] ?? values[bit === top ? code & (top | 1) : code & ~top] };
      },
      overruled: overruledBy(priorities),
    };
  });
}

const OFF_ON = [false, true];

const BANKS = [
  {
    title: 'Group 1',
    reading: (s: Values) => `Turnaround ${String(s.turnaround).toUpperCase()}`,
    switches: [
      toggle(11, 'BLOCK / CHAR', 'mode', ['char', 'block'], MODEL_2X),
      toggle(12, 'HDX / FDX', 'duplex', ['full', 'half'], forcedByBlock('HDX')),
      toggle(13, '232C / CL, 422', 'interface', ['current-loop-or-422', 'rs232'], ONE_INTERFACE),
      toggle(14, 'PRTS / CRTS', 'rts', ['controlled', 'permanent'], ...NEEDS_MODEM),
      toggle(15, 'REV CH', 'reverseChannel', OFF_ON, ...NEEDS_MODEM, NEEDS_CRTS),
      ...coded(16, 'TURNAROUND', 'turnaround', TURNAROUNDS),
      toggle(18, 'DUAL / MONO', 'dualCase', OFF_ON, KATAKANA),
    ],
  },
  {
    title: 'Group 2',
    reading: (s: Values) => `Parity ${s.parity}, time fill ${s.timeFill}`,
    switches: [
      toggle(21, 'STOP 1 / STOP 2', 'stopBits', [2, 1]),
      ...coded(22, 'PARITY', 'parity', PARITIES),
      toggle(24, 'SEND LINE', 'sendLine', OFF_ON, MODEL_2X, BLOCK_ONLY),
      toggle(25, 'Not used', 'switch25'),
      toggle(26, 'NULL SUPP', 'nullSuppress', OFF_ON, MODEL_2X),
      ...coded(27, 'TIME FILL', 'timeFill', TIME_FILLS, MODEL_2X),
    ],
  },
  {
    title: 'Group 3',
    switches: [
      toggle(31, 'AUTO NL', 'autoNewLine', OFF_ON, forcedByBlock('AUTO NL on')),
      toggle(32, 'AUTO LF', 'autoLineFeed'),
      toggle(33, 'CR / CR·LF', 'newLineKey', ['crlf', 'cr']),
      toggle(34, 'SCROLL', 'scroll'),
      toggle(35, 'Not used', 'switch35'),
      toggle(36, 'Not used', 'switch36'),
      toggle(37, 'REVERSE VIDEO', 'reverseVideo'),
      toggle(38, 'BLINK CURSOR', 'blinkCursor'),
    ],
  },
  {
    title: 'Group 4',
    listed: ['speed', 'auxSpeed'],
    reading: (s: Values) => `Line ${s.speed} bps, auxiliary ${s.auxSpeed} bps`,
    switches: [
      ...coded(41, 'LINE SPEED', 'speed', SPEEDS),
      ...coded(45, 'AUX SPEED', 'auxSpeed', SPEEDS, MODEL_2X),
    ],
  },
];

export const SWITCH_PANEL: SwitchPanel = {
  title: 'Setup switches',
  onKeyboard: true,
  banks: BANKS,
  knobs: ['language', 'brightness', 'contrast', 'alarmVolume', 'testMode'],
};
