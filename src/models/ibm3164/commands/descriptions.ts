// The parameters of commands in words, for the line monitor.
import { LOOK } from '../display/look.ts';
import { placesOf } from '../keyboard/key-changes.ts';
import { SETTINGS, type OptionName } from '../settings.ts';
import { joinPair } from './parameters.ts';
import { decodeControl } from './set-control.ts';

export type Describe = (values: readonly number[]) => string;

/** From the lowest bit up. */
const RENDITIONS = ['reverse', 'underline', 'blink', 'high intensity', 'non-display'];
const RULES = ['modified', 'protected', 'must enter', 'numeric', 'auto send'];
const FILLS = ['', 'right-justified with zeros', 'right-justified with spaces', 'must fill'];
const SETS = ['U.S. ASCII', 'special graphics', 'character set 2', 'alternate characters'];

const UNSTORED_OPTIONS = { programColor: 'Program Color', pageScroll: 'Scroll on this page' };

const inWords = (...parts: (string | false)[]): string => parts.filter(Boolean).join(', ');

const flagsOf = (names: string[], value: number): string =>
  inWords(...names.filter((_, bit) => (value >> bit) & 1));

const colorsOf = (...codes: number[]): string =>
  codes.map((code) => LOOK.papers[code & 7].name).join(' on ');

const groupsOf = (values: readonly number[], length: number): number[][] =>
  Array.from({ length: Math.floor(values.length / length) }, (_, i) =>
    values.slice(i * length, (i + 1) * length),
  );

const sizeOf = (group: number[]): string =>
  `${joinPair(group[1], group[2])} by ${joinPair(group[3], group[4])}`;

export const numbered =
  (what: string): Describe =>
  ([number]) =>
    `${what}${number}`;

export const characterAttribute: Describe = ([rendition, ...colors]) =>
  inWords(flagsOf(RENDITIONS, rendition) || 'normal', colorsOf(...colors));

/** Three parameters are the form of Default Color mode, where the colour bits mean nothing. */
export const fieldAttribute: Describe = ([rendition, rules = 0, ...rest]) =>
  inWords(
    flagsOf(RENDITIONS, rendition) || 'normal',
    !(rules & 2) && 'unprotected',
    flagsOf(RULES, rules),
    FILLS[(rest[0] ?? 0) >> 3],
    (rest.length === 2 || (rest[0] & 7) > 0) && colorsOf(...rest),
  );

export const control =
  (number: number): Describe =>
  (values) => {
    const options = Object.entries(decodeControl(number, values) ?? {}).map(([name, value]) => {
      const label =
        UNSTORED_OPTIONS[name as keyof typeof UNSTORED_OPTIONS] ??
        SETTINGS[name as OptionName].label;
      return `${label}: ${value === true ? 'on' : value === false ? 'off' : value}`;
    });
    return inWords(...options) || 'a reserved code';
  };

export const address: Describe = (values) =>
  values.length < 4
    ? 'cut short'
    : `row ${joinPair(values[0], values[1]) + 1}, column ${joinPair(values[2], values[3]) + 1}`;

export const viewports: Describe = ([type, ...values]) =>
  inWords(`type ${type}`, ...groupsOf(values, 5).map((group) => `${group[0]} is ${sizeOf(group)}`));

export const partitions: Describe = (values) =>
  inWords(...groupsOf(values, 6).map((group) => `${group[0]} has ${group[5]} of ${sizeOf(group)}`));

export const keys: Describe = (values) =>
  inWords(...placesOf(values).map((place) => `key ${place}`));

export const characterSet: Describe = ([code]) => SETS[code - 0x40] ?? 'no such set';

export const repetition: Describe = (codes) =>
  `${codes[4] ? String.fromCharCode(codes[4]) : 'nulls'} up to ${address(codes.map((code) => code & 0x1f))}`;

export const functionKey: Describe = ([number, format]) =>
  `F${number & 0x1f}, ${format & 1 ? 'text' : 'AID'}`;

export const alternateCharacter: Describe = ([high, low]) =>
  `for code ${(((high & 0xf) << 4) | (low & 0xf)).toString(16).toUpperCase()}`;
