import { characterName, spell } from '../../../core/ascii.ts';
import type { CommandInfo } from '../../../core/model.ts';
import * as c from './codes.ts';
import type { CodePoint, Shift } from './graphics.ts';

/** What a correspondence code does to the line, where it is not text. */
export type LineControl =
  'stx' | 'eot' | 'upper' | 'lower' | 'prefix' | 'idle' | 'bypass' | 'restore';

export interface CorrespondenceControl extends CodePoint {
  name: string;
  /** The text that it becomes on receipt in each mode, or what it does. */
  cmc: string | LineControl;
  as2741: string | LineControl;
}

const control = (
  code: number,
  shift: Shift | undefined,
  name: string,
  cmc: string,
  as2741 = cmc,
): CorrespondenceControl => ({ code, shift, name, cmc, as2741 });

/** Fig. 26, by the manual's acronyms. */
export const CORRESPONDENCE = {
  SP: control(0x00, undefined, 'Space', ' '),
  STX: control(0x0b, 'lower', 'Start of Text (circle D)', 'stx'),
  SPS: control(0x0c, 'lower', 'Superscript', c.SPS),
  '#25': control(0x0c, 'upper', 'Code 25', c.SUB),
  SBS: control(0x0d, 'lower', 'Subscript', c.SBS),
  TKSK: control(0x0d, 'upper', 'Track Skip', c.SUB),
  UC: control(0x0e, undefined, 'Upper Case', 'upper'),
  EOT: control(0x0f, undefined, 'End of Transmission (circle C)', 'eot'),
  STP: control(0x1a, 'lower', 'Stop', c.STP),
  '#13': control(0x1a, 'upper', 'Code 13', c.SUB),
  '#10': control(0x1c, 'lower', 'Code 10, or BYPASS', c.SUB, 'bypass'),
  ETX: control(0x1c, 'upper', 'End of Text, or BYPASS', c.SUB, 'bypass'),
  INX: control(0x1d, 'lower', 'Index', c.INX),
  IRT: control(0x1d, 'upper', 'Index Return', c.IRT, c.INX),
  SW: control(0x1e, 'lower', 'Switch', c.SW),
  '#22': control(0x1e, 'upper', 'Code 22', c.SUB),
  PRE: control(0x1f, 'lower', 'Prefix', 'prefix'),
  '#17': control(0x1f, 'upper', 'Code 17, a prefix', 'prefix'),
  HYP: control(0x2a, 'lower', 'Required Hyphen', '-'),
  UBS: control(0x2a, 'upper', 'Unit Backspace', c.UBS),
  TKLK: control(0x2c, 'lower', 'Track Link, or RESTORE', c.SUB, 'restore'),
  RPT: control(0x2c, 'upper', 'Repeat, or RESTORE', c.RPT, 'restore'),
  CRE: control(0x2d, 'lower', 'Carriage Return', c.NL),
  RCR: control(0x2d, 'upper', 'Required Carrier Return', c.RNL, c.NL),
  ECBS: control(0x2e, 'lower', 'Error Correct Backspace', c.BS),
  BS: control(0x2e, 'upper', 'Backspace', c.BS),
  IDLE: control(0x2f, 'lower', 'Idle', 'idle'),
  'IDLE (UC)': control(0x2f, 'upper', 'Idle in upper case', c.SUB),
  WUS: control(0x3a, 'lower', 'Word Underscore', c.WUS),
  NBS: control(0x3a, 'upper', 'Numeric Backspace', c.NBS),
  RSP: control(0x3c, 'lower', 'Required Space', c.RSP),
  PE: control(0x3c, 'upper', 'Page End (card eject)', c.FF),
  HT: control(0x3d, 'lower', 'Horizontal Tab', c.HT),
  IT: control(0x3d, 'upper', 'Indent Tab', c.IT, c.HT),
  LC: control(0x3e, undefined, 'Lower Case', 'lower'),
  '#20': control(0x3f, 'lower', 'Code 20', c.SUB),
  '#12': control(0x3f, 'upper', 'Code 12', c.SUB),
};

export type Acronym = keyof typeof CORRESPONDENCE;

function byCode(shift: Shift): (CorrespondenceControl | undefined)[] {
  const rows = Object.values(CORRESPONDENCE).filter((row) => (row.shift ?? shift) === shift);
  return Array.from({ length: 64 }, (_, code) => rows.find((row) => row.code === code));
}

export const RECEIVED_CONTROLS = { lower: byCode('lower'), upper: byCode('upper') };

/** What a control goes out as in each mode. Where there is nothing, it is not sent. */
export interface Translate {
  cmc?: Acronym | '-';
  2741?: Acronym | '-';
  tty?: string;
}

const asciiOnly = Array.from({ length: 0x20 }, (_, code): [string, Translate] => {
  const character = String.fromCharCode(code);
  return [character, { tty: character }];
});

/** Fig. 25. */
export const TRANSMITTED_CONTROLS: ReadonlyMap<string, Translate> = new Map([
  ...asciiOnly.filter(([code]) => code !== '\r'),
  [c.HT, { cmc: 'HT', 2741: 'HT', tty: '\t' }],
  [c.RNL, { cmc: 'RCR', 2741: 'RCR', tty: '\r\n' }],
  [c.DEL, { cmc: 'IDLE', tty: c.DEL }],
  [c.SPS, { cmc: 'SPS' }],
  [c.RPT, { cmc: 'RPT' }],
  [c.FF, { cmc: 'PE', 2741: 'PE', tty: '\f' }],
  [c.CR, { cmc: 'CRE', 2741: 'CRE', tty: '\r' }],
  [c.NL, { cmc: 'CRE', 2741: 'CRE', tty: '\r\n' }],
  [c.BS, { cmc: 'BS', 2741: 'BS', tty: '\b' }],
  [c.UBS, { cmc: 'UBS' }],
  [c.IRS, { cmc: 'CRE', 2741: 'CRE', tty: c.IRS }],
  [c.WUS, { cmc: 'WUS' }],
  [c.INX, { cmc: 'INX', 2741: 'CRE', tty: '\n' }],
  [c.SW, { cmc: 'SW' }],
  [c.STP, { cmc: 'STP', tty: c.STP }],
  [c.IRT, { cmc: 'IRT', 2741: 'RCR', tty: '\r\n' }],
  [c.NBS, { cmc: 'NBS', 2741: 'BS', tty: '\b' }],
  [c.EOT, { cmc: 'EOT', 2741: 'EOT', tty: c.EOT }],
  [c.SBS, { cmc: 'SBS' }],
  [c.IT, { cmc: 'IT', 2741: 'IT', tty: '\t' }],
  [c.RFF, { cmc: 'PE', 2741: 'PE', tty: '\f' }],
  [c.RSP, { cmc: 'RSP', 2741: 'SP', tty: ' ' }],
  ['-', { cmc: 'HYP', 2741: '-', tty: '-' }],
  [c.SYLLABLE_HYPHEN, { cmc: '-', 2741: '-', tty: '-' }],
  [c.NSP, { cmc: 'SP', 2741: 'SP', tty: ' ' }],
]);

/** Fig. 29: the 7-bit controls that are more than recorded. */
export const SEVEN_BIT_CONTROLS: Readonly<Partial<Record<number, string>>> = {
  0x00: 'Time fill, deleted',
  0x04: 'End of Transmission, which can disconnect',
  0x05: 'Enquiry, which asks for the answer back',
  0x07: 'Bell, recorded as Stop',
  0x08: 'Backspace',
  0x09: 'Horizontal Tab',
  0x0a: 'Index, or New Line after CR',
  0x0c: 'Page End',
  0x0d: 'Carrier Return',
  0x1a: 'Substitute',
  0x7f: 'Time fill, deleted',
};

const SHIFT_NAMES = { lower: ' (LC)', upper: ' (UC)', both: '' };

export const COMMANDS: Readonly<Record<string, readonly CommandInfo[]>> = {
  'Correspondence controls received (2741 and CMC)': [
    ...Object.values(CORRESPONDENCE).map(({ code, shift, name }) => ({
      bytes: c.hex(code) + SHIFT_NAMES[shift ?? 'both'],
      name,
      manual: 'fig. 26',
    })),
    { bytes: '1F 30 0F', name: 'Terminal ID request (PRE j EOT)', manual: 'ch. 3, 2741' },
  ],
  '7-bit controls received (TTY)': Object.entries(SEVEN_BIT_CONTROLS).map(([code, name = '']) => ({
    bytes: characterName(Number(code)),
    name,
    manual: 'fig. 29',
  })),
  'Controls sent (CMC / 2741 / TTY)': [...TRANSMITTED_CONTROLS].map(([code, row]) => ({
    bytes: [row.cmc, row[2741], row.tty && spell(row.tty)].map((as) => as ?? 'none').join(' / '),
    name: c.CONTROLS.get(code)?.name ?? 'Required Hyphen',
    manual: 'fig. 25',
  })),
};
