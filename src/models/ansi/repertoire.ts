import type { Repertoire } from '../../core/adapter/repertoire.ts';
import { readSequence, renditionsOf } from '../../core/adapter/sequences.ts';
import { SPACE } from '../../core/ascii.ts';
import { CHARACTER } from '../../core/screen.ts';
import { CHARACTER_SETS, type CharacterSetName } from './character-sets.ts';
import type { CommandSet } from './command-set.ts';
import type { AnsiContext } from './context.ts';

/** The final character that designates each set. A model need not have them all. */
const DESIGNATORS: Readonly<Record<CharacterSetName, string>> = {
  us: 'B',
  graphics: '0',
  uk: 'A',
  german: 'C',
  french: 'D',
  spanish: 'E',
};

/** For each SGR parameter that turns something off, those that had turned it on. */
const CANCELS: Readonly<Record<number, number[]>> = { 22: [1], 24: [4], 25: [5], 27: [7] };

function codeIn(set: CharacterSetName, character: string): string | undefined {
  const unicode = character.charCodeAt(0);
  const code = CHARACTER_SETS[set].findIndex((cell) => (cell & CHARACTER) === unicode);
  return code < SPACE || character.length > 1 ? undefined : String.fromCharCode(code);
}

/** `renditions` has the cell bits for each SGR parameter that the model knows. */
export function ansiRepertoire<C extends AnsiContext>(
  context: C,
  commands: () => CommandSet<C>,
  renditions: Readonly<Record<number, number>>,
  isTransparent = (): boolean => false,
): Repertoire {
  /** These terminals can only turn all attributes off, so the others are turned on again. */
  function reduceRenditions(wanted: number[]): string {
    const before = context.state.video.attributes;
    let bits = before;
    for (const code of wanted) {
      bits = code === 0 ? 0 : bits | (renditions[code] ?? 0);
      for (const other of CANCELS[code] ?? []) bits &= ~(renditions[other] ?? 0);
    }
    const codes = Object.keys(renditions).filter((code) => bits & renditions[Number(code)]);
    return bits === before ? '' : `\x1b[${[0, ...codes].join(';')}m`;
  }

  return {
    isTransparent,

    ownsEscape(code) {
      const { strings, escapes, isVt52 } = commands();
      return Boolean(strings[code] ?? escapes[0]?.[code] ?? (!isVt52 && escapes[code]));
    },

    translate(text) {
      if (commands().isVt52) return '';
      const sequence = /[mG]$/.test(text) ? readSequence(text) : undefined;
      if (!sequence) return text;
      const [[column]] = sequence.parameters;
      if (sequence.final === 'G') return column > 1 ? `\r\x1b[${column - 1}C` : '\r';
      const isKnown = sequence.parameters.every((one) => one.length === 1 && one[0] <= 7);
      return isKnown ? text : reduceRenditions(renditionsOf(sequence));
    },

    spell(character) {
      const { g0, g1, shiftedOut } = context.state.video;
      const { isVt52, escapes } = commands();
      const current = shiftedOut ? g1 : g0;
      const plain = codeIn(current, character);
      if (plain) return plain;
      if (isVt52) {
        const graphic = codeIn('graphics', character);
        return graphic && `\x1bF${graphic}\x1bG`;
      }
      const intermediate = shiftedOut ? ')' : '(';
      const canSelect = (set: CharacterSetName): boolean =>
        escapes[intermediate.charCodeAt(0)]?.[DESIGNATORS[set].charCodeAt(0)] !== undefined;
      const select = (set: CharacterSetName): string => `\x1b${intermediate}${DESIGNATORS[set]}`;
      const sets = canSelect(current) ? (Object.keys(DESIGNATORS) as CharacterSetName[]) : [];
      const set = sets.find((name) => canSelect(name) && codeIn(name, character));
      return set && select(set) + codeIn(set, character) + select(current);
    },
  };
}
