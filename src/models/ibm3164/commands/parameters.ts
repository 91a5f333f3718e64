// A parameter carries five bits. It is 20 to 3F within a list, and 40 to 5F where it ends one.
import { ESC, SPACE } from '../../../core/ascii.ts';

const FINAL = 0x40;
const EQUALS = 0x3d;

/** The longest text between a command and its `ESC =`. A whole alternate set needs 6,204. */
export const MAX_STRING = 8192;

export function formatList(list: readonly number[]): string {
  const last = list.length - 1;
  return String.fromCharCode(...list.map((value, i) => value | (i === last ? FINAL : SPACE)));
}

/** A list ends at its final parameter, or when it has its full length. */
export function isListComplete(parameters: readonly number[], fullLength: number): boolean {
  return parameters.length >= fullLength || parameters[parameters.length - 1] >= FINAL;
}

const values: number[] = [];

/** Good until the next call. Undefined if the list holds a character that is no parameter. */
export function valuesOf(parameters: readonly number[]): readonly number[] | undefined {
  while (values.length > 0) values.pop();
  for (let i = 0; i < parameters.length; i++) {
    if (parameters[i] >= FINAL + 0x20) return undefined;
    values.push(parameters[i] & 0x1f);
  }
  return values;
}

/** A number that takes two parameters. */
export const joinPair = (high: number, low: number): number => high * 32 + low;
export const splitPair = (value: number): number[] => [value >> 5, value & 0x1f];

const isTerminated = (parameters: readonly number[]): boolean =>
  parameters[parameters.length - 1] === EQUALS && parameters[parameters.length - 2] === ESC;

export const isStringComplete = (parameters: readonly number[]): boolean =>
  isTerminated(parameters) || parameters.length >= MAX_STRING;

/** The text before `ESC =`; undefined if that never came. */
export function stringOf(parameters: readonly number[]): string | undefined {
  return isTerminated(parameters) ? String.fromCharCode(...parameters.slice(0, -2)) : undefined;
}
