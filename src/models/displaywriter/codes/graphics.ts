import { memoize } from '../../../core/memoize.ts';
import { SUB } from './codes.ts';
import {
  BLANK_BOX,
  GRAPHIC_SETS,
  VARIABLE_ASCII,
  VARIABLE_POSITIONS,
  type KeyboardId,
} from './keyboard-ids.ts';

export type Shift = 'lower' | 'upper';

/** A place in correspondence code. One that has no `shift` is the same in both. */
export interface CodePoint {
  code: number;
  shift?: Shift;
  prefixed?: boolean;
}

/** The graphic translates of one keyboard ID. In the arrays, 0 is a code that is no graphic. */
export interface Graphics {
  toCorrespondence: ReadonlyMap<string, CodePoint>;
  fromCorrespondence: Readonly<Record<Shift, Uint16Array>>;
  fromPrefixed: Readonly<Record<Shift, Uint16Array>>;
  toSevenBit: ReadonlyMap<string, string>;
  fromSevenBit: Uint16Array;
}

/** What stands for a graphic that has no correspondence code. */
export const UNDERSCORE: CodePoint = { code: 0x3b, shift: 'upper' };

/** Fig. 27: the codes of a to z. */
const LETTER_CODES =
  '27 1B 17 15 14 33 31 19 26 30 16 18 21 12 28 34 36 25 29 10 13 23 2B 11 39 0A'.split(' ');

const FIXED_PAIRS: [position: string, pair: string][] = [
  ...LETTER_CODES.map((code, i): [string, string] => [code, String.fromCharCode(97 + i, 65 + i)]),
  ['3B', '-_'],
  ['00', '  '],
];

export const PRINTING_ASCII = Uint16Array.from({ length: 128 }, (_, code) =>
  code >= 0x20 && code < 0x7f ? code : 0,
);

export const graphicsOf = memoize((id: KeyboardId): Graphics => ({
  ...correspondenceOf(id),
  ...sevenBitOf(id),
}));

/** The two graphics at each variable position that a keyboard has. */
export function pairsOf(id: KeyboardId): Map<string, string> {
  const pairs = GRAPHIC_SETS[id].correspondence.split(' ');
  return new Map(pairs.map((pair, index) => [VARIABLE_POSITIONS[index], pair]));
}

function correspondenceOf(id: KeyboardId): Omit<Graphics, 'toSevenBit' | 'fromSevenBit'> {
  const tables = (): Record<Shift, Uint16Array> => ({
    lower: new Uint16Array(64),
    upper: new Uint16Array(64),
  });
  const toCorrespondence = new Map<string, CodePoint>();
  const [fromCorrespondence, fromPrefixed] = [tables(), tables()];
  const blanks = VARIABLE_POSITIONS.map((position): [string, string] => [position, '__']);
  for (const [position, pair] of new Map([...blanks, ...pairsOf(id), ...FIXED_PAIRS])) {
    const code = parseInt(position, 16);
    const prefixed = position.endsWith('*');
    (['lower', 'upper'] as const).forEach((shift, index) => {
      (prefixed ? fromPrefixed : fromCorrespondence)[shift][code] = pair.charCodeAt(index);
      const inBoth = pair[0] === pair[1];
      toCorrespondence.set(pair[index], { code, prefixed, shift: inBoth ? undefined : shift });
    });
  }
  return { toCorrespondence, fromCorrespondence, fromPrefixed };
}

function sevenBitOf(id: KeyboardId): Pick<Graphics, 'toSevenBit' | 'fromSevenBit'> {
  const toSevenBit = new Map<string, string>();
  const fromSevenBit = PRINTING_ASCII.map((code) => {
    if (code === 0) return 0;
    const ascii = String.fromCharCode(code);
    const graphic = GRAPHIC_SETS[id].sevenBit[VARIABLE_ASCII.indexOf(ascii)] ?? ascii;
    if (graphic === BLANK_BOX) return SUB.charCodeAt(0);
    toSevenBit.set(graphic, ascii);
    return graphic.charCodeAt(0);
  });
  return { toSevenBit, fromSevenBit };
}
