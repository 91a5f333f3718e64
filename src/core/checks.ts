// The parts from which the checks of a snapshot are written, as valibot schemas.
import * as v from 'valibot';
import { InputError, quote } from './input-error.ts';
import { isObject } from './is-object.ts';
import type { Stroke } from './keyboard.ts';
import type { ModemSignals } from './line/types.ts';
import type { Row, Screen } from './screen.ts';
import { readValue, type SettingsTable, type ValuesOf } from './settings.ts';

export type Schema<T> = v.GenericSchema<unknown, T>;

/** Throws an `InputError` that names the first wrong part of `data`, as a path from `name`. */
export function check<T>(schema: Schema<T>, data: unknown, name: string): asserts data is T {
  const { issues } = v.safeParse(schema, data, { abortEarly: true });
  if (!issues) return;
  const [{ path = [], message, input }] = issues;
  const place = [name, ...path.map(({ key }) => key)].filter((key) => key !== null).join('.');
  throw new InputError(`${place}: ${input === undefined ? 'missing' : message.slice(0, 120)}`);
}

/** Makes a `Model.checkState`. The compiler refuses a schema that leaves out a part of `State`. */
export const stateCheck =
  <State>(schema: Schema<State>) =>
  (state: unknown): void =>
    check(schema, state, 'state');

/** Adds rules that span several parts. Each is named by what is wrong when it gives false. */
export function withRules<T>(
  schema: Schema<T>,
  rules: Record<string, (value: NoInfer<T>) => boolean>,
): Schema<T> {
  return v.pipe(
    schema,
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed || dataset.issues) return;
      const broken = Object.keys(rules).find((message) => !rules[message](dataset.value));
      if (broken) addIssue({ message: broken });
    }),
  );
}

/** A whole number from `least` to `most`, both included. */
export const integer = (least = 0, most = Number.MAX_SAFE_INTEGER): Schema<number> =>
  v.custom<number>(
    (n) => typeof n === 'number' && Number.isInteger(n) && n >= least && n <= most,
    ({ received }) => `${received} is not a whole number from ${least} to ${most}`,
  );

/** A place in a list of this length. */
export const indexBelow = (length: number): Schema<number> => integer(0, length - 1);

/** The attributes of a cell, or any other set of 32 bits. */
export const BITS = integer(-(2 ** 31), 2 ** 32 - 1);

/** Milliseconds on a station's clock. Past this limit, 30 years, short steps would round to none. */
export const TIME: Schema<number> = v.pipe(v.number(), v.minValue(0), v.maxValue(1e12));

const withLength = <T extends { length: number }>(
  schema: Schema<T>,
  lengths: number[],
): Schema<T> =>
  withRules(schema, {
    [`its length is not ${lengths.join(' or ')}`]: ({ length }) =>
      lengths.length === 0 || lengths.includes(length),
  });

/** These three have one of the lengths given, or any length if none is. */
export const list = <T>(item: Schema<T>, ...lengths: number[]): Schema<T[]> =>
  withLength(v.array(item), lengths);
export const uint8Array = (...lengths: number[]): Schema<Uint8Array<ArrayBuffer>> =>
  withLength(v.instance(Uint8Array), lengths);
export const int32Array = (...lengths: number[]): Schema<Int32Array<ArrayBuffer>> =>
  withLength(v.instance(Int32Array), lengths);

/** For a part that is always there but may hold `undefined`. */
export const orUndefined = <T>(schema: Schema<T>): Schema<T | undefined> => v.undefinedable(schema);

/** A row of one of these widths. */
export const rowOf = (...widths: number[]): Schema<Row> =>
  v.object({ cells: int32Array(...widths), size: integer(0, 15), wrapped: v.boolean() });

/** A screen of one of these heights and one of these widths. */
export const screenOf = (heights: number[], widths: number[]): Schema<Screen> =>
  withRules(v.object({ cols: v.picklist(widths), rows: list(rowOf(), ...heights) }), {
    'a row is not as wide as the screen': ({ cols, rows }) =>
      rows.every(({ cells }) => cells.length === cols),
  });

/** One valid value for each row of the table. */
export function settingsOf<Table extends SettingsTable>(table: Table): Schema<ValuesOf<Table>> {
  const faultOf = (values: unknown): string | undefined => {
    if (!isObject(values)) return `${quote(values)} is not a set of settings`;
    const wrong = Object.keys(table).find(
      (name) => values[name] === undefined || readValue(table[name], values[name]) !== values[name],
    );
    return wrong && `setting ${wrong} cannot be ${quote(values[wrong])}`;
  };
  return v.custom<ValuesOf<Table>>(
    (values) => faultOf(values) === undefined,
    ({ input }) => faultOf(input) ?? '',
  );
}

const flag = v.boolean();

export const STROKE: Schema<Stroke> = v.object({
  key: v.string(),
  shift: flag,
  ctrl: flag,
  alt: flag,
  isLiteral: v.optional(flag),
});

export const MODEM_SIGNALS: Schema<ModemSignals> = v.object({
  cts: flag,
  dsr: flag,
  dcd: flag,
  ring: flag,
});
