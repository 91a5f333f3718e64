import { InputError, quote } from './input-error.ts';

export type Value = string | number | boolean;
export type Values = Readonly<Record<string, Value>>;

export interface Described {
  label: string;
  /** One line for the settings form and the reference page. */
  help: string;
  /** The heading that it stands under. */
  group: string;
  /** Its place in the manual; none for a setting that is Keyclick's own. */
  manual?: string;
}

export interface ChoiceSetting<V extends Value = Value> extends Described {
  kind: 'choice';
  values: readonly V[];
  default: V;
}

export interface RangeSetting extends Described {
  kind: 'range';
  least: number;
  most: number;
  default: number;
}

export interface TextSetting extends Described {
  kind: 'text';
  maxLength: number;
  default: string;
  /** The highest character code that it may hold. The default is 7F. */
  highestCode?: number;
  /** May hold a password, so exports leave it out unless asked. */
  secret?: boolean;
  /** For a programmable key: the chord that sends it, such as `shift+pf1`. */
  functionKey?: string;
}

/** Column numbers from 1, in order, set apart by commas: `9,17,25`. */
export interface ColumnsSetting extends Described {
  kind: 'columns';
  most: number;
  default: string;
}

export type Setting = ChoiceSetting | RangeSetting | TextSetting | ColumnsSetting;
export type SettingsTable = Readonly<Record<string, Setting>>;

/** The typed values of a table. */
export type ValuesOf<Table extends SettingsTable> = {
  -readonly [Name in keyof Table]: Table[Name]['default'];
};

export function choice<const V extends Value>(
  values: readonly V[],
  initial: NoInfer<V>,
  described: Described,
): ChoiceSetting<V> {
  return { kind: 'choice', values, default: initial, ...described };
}

export function flag(initial: boolean, described: Described): ChoiceSetting<boolean> {
  return choice<boolean>([false, true], initial, described);
}

export const range = (row: Omit<RangeSetting, 'kind'>): RangeSetting => ({ kind: 'range', ...row });

export const text = (row: Omit<TextSetting, 'kind'>): TextSetting => ({ kind: 'text', ...row });

export const columns = (row: Omit<ColumnsSetting, 'kind'>): ColumnsSetting => ({
  kind: 'columns',
  ...row,
});

/** Every model has these two, and a `speed` with its own values. */
export const COMMON_SETTINGS = {
  online: flag(true, {
    label: 'On line',
    help: 'While this is off, the terminal neither sends nor receives, and shows what is typed.',
    group: 'Line',
  }),
  timing: choice(['fast', 'period'], 'fast', {
    label: 'Timing',
    help: 'Period timing paces both directions at the set speed. Fast timing waits for nothing.',
    group: 'Line',
  }),
};

export function defaultsOf<Table extends SettingsTable>(table: Table): ValuesOf<Table> {
  const entries = Object.entries(table).map(([name, setting]) => [name, setting.default]);
  return Object.fromEntries(entries) as ValuesOf<Table>;
}

/** The value so many places on in a list, round its ends. */
export const stepAlong = <V>(values: readonly V[], from: V, step = 1): V =>
  values[(values.indexOf(from) + step + values.length) % values.length];

export function parseColumns(list: string): number[] {
  return list === '' ? [] : list.split(',').map(Number);
}

export function formatColumns(numbers: Iterable<number>): string {
  return [...new Set(numbers)].sort((a, b) => a - b).join(',');
}

/** What a setting may be, in words. */
export function describeValues(setting: Setting): string {
  switch (setting.kind) {
    case 'choice':
      return setting.values.join(', ');
    case 'range':
      return `${setting.least} to ${setting.most}`;
    case 'text':
      return `up to ${setting.maxLength} ${setting.highestCode ? '' : 'ASCII '}characters`;
    case 'columns':
      return `columns from 1 to ${setting.most}, with commas between`;
  }
}

/** The value that `given` stands for, so `"9600"` is 9600; undefined if the setting has none. */
export function readValue(setting: Setting, given: unknown): Value | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof given)) return undefined;
  const written = String(given);
  const isWithin = (word: string, least: number, most: number): boolean =>
    /^\s*-?\d+\s*$/.test(word) && Number(word) >= least && Number(word) <= most;
  switch (setting.kind) {
    case 'choice':
      return setting.values.find((value) => String(value) === written);
    case 'range':
      return isWithin(written, setting.least, setting.most) ? Number(written) : undefined;
    case 'text': {
      const highest = setting.highestCode ?? 0x7f;
      const fits = Array.from(written).every((char) => char.charCodeAt(0) <= highest);
      return fits && written.length <= setting.maxLength ? written : undefined;
    }
    case 'columns': {
      const words = written.trim() === '' ? [] : written.split(',');
      const fits = words.every((word) => isWithin(word, 1, setting.most));
      return fits ? formatColumns(words.map(Number)) : undefined;
    }
  }
}

/** Checks values that a person gave, and throws an `InputError` for the first wrong one. */
export function readValues(table: SettingsTable, given: Record<string, unknown>): Values {
  const read = ([name, value]: [string, unknown]): [string, Value] => {
    if (!Object.hasOwn(table, name)) {
      const names = Object.keys(table).join(', ');
      throw new InputError(`unknown setting ${quote(name)}; the settings are ${names}`);
    }
    const valid = readValue(table[name], value);
    if (valid !== undefined) return [name, valid];
    const wanted = describeValues(table[name]);
    throw new InputError(`setting ${name} cannot be ${quote(value)}; it takes ${wanted}`);
  };
  return Object.fromEntries(Object.entries(given).map(read));
}

/** The stored values that this version understands, over the defaults. */
export function usableValues(table: SettingsTable, stored: Record<string, unknown>): Values {
  return Object.fromEntries(
    Object.entries(table).map(([name, setting]) => [
      name,
      readValue(setting, stored[name]) ?? setting.default,
    ]),
  );
}
