import { characterName } from '../../../core/ascii.ts';
import { controlPicture } from '../../../core/control-pictures.ts';

// The Displaywriter's own text, in the history and on the diskette, is a string. An ASCII control
// stands for itself, except for CR and LF: a text file's line end is the New Line code. Each other
// control is a character that shows what it does, so a document can be read and corrected anywhere.
export const NL = '\n';
export const HT = '\t';
export const BS = '\b';
export const FF = '\f';
export const STP = '\x07';
export const EOT = '\x04';
export const IRS = '\x1e';
export const SUB = '\x1a';
export const DEL = '\x7f';
export const CR = '␍';
export const INX = '␊';
export const RNL = '↵';
export const IRT = '↲';
export const RFF = '⇟';
export const IT = '⇥';
export const SPS = '⤒';
export const SBS = '⤓';
export const RPT = '⟳';
export const SW = '⇄';
export const WUS = '⎁';
export const UBS = '⇠';
export const NBS = '⇐';
export const RSP = '\u00a0';
export const NSP = '\u2007';
export const SYLLABLE_HYPHEN = '\u00ad';
export const BEGIN_UNDERSCORE = '⌊';
export const END_UNDERSCORE = '⌋';
export const CENTER = '⇹';

export const SUBSTITUTE_SYMBOL = '▒';

export interface Control {
  /** What the audit window says of it. */
  name: string;
  /** What Display Codes mode shows for it. */
  symbol: string;
}

const asciiControls = Array.from({ length: 0x20 }, (_, code): [string, string, string] => [
  String.fromCharCode(code),
  characterName(code),
  String.fromCharCode(controlPicture(code)),
]);

const NAMED: [code: string, name: string, symbol?: string][] = [
  [NL, 'Carrier Return', '◄'],
  [HT, 'Tab', '→'],
  [BS, 'Backspace', '←'],
  [FF, 'Page End', '▼'],
  [STP, 'Stop', '■'],
  [SUB, 'Substitute', SUBSTITUTE_SYMBOL],
  [DEL, 'DEL', '␡'],
  [CR, 'Zero Index Return'],
  [INX, 'Index', '↓'],
  [RNL, 'Reqd Carrier Return'],
  [IRT, 'Index Return'],
  [RFF, 'Reqd Page End'],
  [IT, 'Reqd Tab'],
  [SPS, 'Half Index Up'],
  [SBS, 'Half Index Down'],
  [RPT, 'Repeat'],
  [SW, 'Switch'],
  [WUS, 'Word Underscore'],
  [UBS, 'Unit Backspace'],
  [NBS, 'Numeric Backspace'],
  [RSP, 'Reqd Space', '␣'],
  [NSP, 'Numeric Space', '␣'],
  [SYLLABLE_HYPHEN, 'Syllable Hyphen', '-'],
  [BEGIN_UNDERSCORE, 'Begin Underscore'],
  [END_UNDERSCORE, 'End Underscore'],
  [CENTER, 'Center'],
];

export const CONTROLS: ReadonlyMap<string, Control> = new Map(
  [...asciiControls, ...NAMED].map(([code, name, symbol = code]) => [code, { name, symbol }]),
);

/** The controls that take a column of their own, and how each looks in print. */
export const PRINTING_CONTROLS: Readonly<Partial<Record<string, string>>> = {
  [SUB]: SUBSTITUTE_SYMBOL,
  [RSP]: ' ',
  [NSP]: ' ',
  [SYLLABLE_HYPHEN]: '-',
};

/** A test for some codes. It is a table, as every control received goes through several. */
function isOneOf(...codes: string[]): (code: string) => boolean {
  const table = new Uint8Array(Math.max(...codes.map((code) => code.charCodeAt(0))) + 1);
  for (const code of codes) table[code.charCodeAt(0)] = 1;
  return (code) => code.charCodeAt(0) < table.length && table[code.charCodeAt(0)] === 1;
}

export const isPageEnd = isOneOf(FF, RFF);
export const isCarrierReturn = isOneOf(NL, RNL, IRT);
export const isLineEnd = isOneOf(NL, RNL, IRT, FF, RFF);
export const isTab = isOneOf(HT, IT);
export const isBackspace = isOneOf(BS, NBS);

const takesNoColumn = isOneOf(...[...CONTROLS.keys()].filter((code) => !PRINTING_CONTROLS[code]));

export const takesColumn = (code: string): boolean => !takesNoColumn(code);

export const symbolsOf = (text: string): string =>
  Array.from(text, (code) => CONTROLS.get(code)?.symbol ?? code).join('');

export const fromAscii = (text: string): string => text.replace(/\r/g, CR).replace(/\n/g, INX);
export const toAscii = (text: string): string => text.replaceAll(CR, '\r').replaceAll(INX, '\n');

export const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0');
