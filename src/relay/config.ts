import { isIP } from 'node:net';
import { dirname, resolve } from 'node:path';
import * as v from 'valibot';
import { ALLOW_SERIAL, parseRule } from './added/allow.ts';
import { causeOf, quoted, SetupError } from './errors.ts';
import { LIMITS, DEFAULT_LIMITS, type Limits } from './limits.ts';
import { isLoopback } from './addresses.ts';
import { parseTarget } from './targets/parse-target.ts';
import type { Target } from './targets/target.ts';

const HOST_NAME = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?(\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)*$/;

function integer(min: number, max: number): v.GenericSchema<number> {
  const isInRange = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  return v.custom<number>(isInRange, `a whole number from ${min} to ${max}`);
}

function checkedString(isRight: (text: string) => boolean, what: string): v.GenericSchema<string> {
  return v.pipe(v.string(what), v.trim(), v.check(isRight, what));
}

/** An object that may have any of these entries, and no others. */
function optionalEntries<T extends v.ObjectEntries>(
  known: T,
): v.GenericSchema<unknown, Partial<v.InferOutput<v.ObjectSchema<T, undefined>>>> {
  const schema = v.partial(v.strictObject(known, `one of ${Object.keys(known).join(', ')}`));
  return v.pipe(anObject, schema as never);
}

const anObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'an object in { }',
);
const isWebAddress = (text: string): boolean =>
  /^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text);
const path = checkedString((text) => text !== '', 'a path');
const port = integer(0, 65_535);

const settingsSchema = optionalEntries({
  version: v.literal(1, '1, the only version that this Keyclick reads'),
  port,
  data: path,
  targets: anObject,
  lan: v.boolean('true or false'),
  listen: checkedString((text) => text === 'localhost' || isIP(text) > 0, 'an IP address'),
  cert: path,
  key: path,
  trustPort: port,
  proxy: checkedString((text) => isWebAddress(text) && /^https/i.test(text), 'an https:// address'),
  names: v.array(
    checkedString(
      (text) => HOST_NAME.test(text.toLowerCase()) || isIP(text) > 0,
      'a name or an address',
    ),
    'a list in [ ]',
  ),
  origins: v.array(checkedString(isWebAddress, 'like https://example.org'), 'a list in [ ]'),
  allow: v.array(
    checkedString(
      (text) => text === ALLOW_SERIAL || !!parseRule(text),
      'serial, or like 192.168.1.0/24:23,2000-2010',
    ),
    'a list in [ ]',
  ),
  limits: optionalEntries(
    Object.fromEntries(
      Object.entries(LIMITS).map(([name, { min, max }]) => [name, integer(min, max)]),
    ),
  ),
});

/** The settings from one source: the flags or the config file. */
export type Settings = Omit<v.InferOutput<typeof settingsSchema>, 'targets'> & {
  targets: Target[];
};

export interface RelayConfig extends Omit<Settings, 'limits'> {
  listen: string;
  names: string[];
  origins: string[];
  allow: string[];
  limits: Limits;
}

/** `displayName` gives an entry's name for errors. Relative paths start from the folder `base`. */
export function checkSettings(
  given: unknown,
  base: string,
  displayName = (entry: string): string => entry,
): Settings {
  const result = v.safeParse(settingsSchema, given, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const entry = v.getDotPath(issue);
    if (issue.type === 'strict_object') {
      throw new SetupError(
        `unknown entry ${quoted(displayName(entry ?? ''))}; use ${issue.message}`,
      );
    }
    const what = entry ? displayName(entry) : 'the whole file';
    const isQuoted = typeof issue.input === 'string' && /^(\d+|true|false)$/.test(issue.input);
    const found = `${isQuoted ? 'the text ' : ''}${quoted(textOf(issue.input))}`;
    throw new SetupError(`${what} must be ${issue.message}, not ${found}`);
  }
  const { targets = {}, ...settings } = result.output;
  for (const file of ['data', 'cert', 'key'] as const) {
    if (settings[file]) settings[file] = resolve(base, settings[file]);
  }
  const parse = ([name, url]: [string, unknown]): Target => parseTarget(name, textOf(url), base);
  return { ...settings, targets: Object.entries(targets).map(parse) };
}

const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

export function parseConfigFile(text: string, file: string): Settings {
  try {
    const given: unknown = JSON.parse(text);
    checkNoDuplicateKeys(text);
    return checkSettings(given, dirname(resolve(file)));
  } catch (error) {
    const cause = causeOf(error).replace(/\s+/g, ' ');
    if (!(error instanceof SyntaxError)) throw new SetupError(`${file}: ${cause}`);
    const position = /position (\d+)/.exec(cause);
    const line = position ? ` line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new SetupError(`${file}${line} is not JSON: ${cause}`);
  }
}

/** `JSON.parse` silently keeps the last of two entries with the same name. */
function checkNoDuplicateKeys(json: string): void {
  const open: Set<string>[] = [];
  for (const [token, name, colon] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.unshift(new Set());
    else if (token === '}') open.shift();
    else if (colon && open[0].has(name)) throw new SetupError(`${name} is given twice`);
    else if (colon) open[0].add(name);
  }
}

/** Merges the two sources, with the flags winning, and refuses unsafe combinations. */
export function combine(file: Settings, flags: Settings): RelayConfig {
  const settings = { ...file, ...flags };
  const { lan, cert, key, proxy, listen = lan ? '0.0.0.0' : '127.0.0.1' } = settings;
  if (!cert !== !key) throw new SetupError('--cert and --key go together');
  if (!isLoopback(listen) && !lan && !cert && !proxy) {
    throw new SetupError(
      `listening on ${listen} needs TLS: add --lan, --cert and --key, or --proxy`,
    );
  }
  const targets = [
    ...new Map([...file.targets, ...flags.targets].map((t) => [t.name, t])).values(),
  ];
  if (targets.length === 0 && isLoopback(listen) && !lan && !proxy) {
    targets.push(parseTarget('shell', 'shell:', '.'));
  }
  const both = (list: 'names' | 'origins' | 'allow'): string[] =>
    [file, flags].flatMap((s) => s[list] ?? []);
  return {
    ...settings,
    listen,
    targets,
    names: both('names').map((name) => name.toLowerCase()),
    origins: both('origins').map((origin) => new URL(origin).origin),
    allow: [...new Set(both('allow'))],
    limits: { ...DEFAULT_LIMITS, ...file.limits, ...flags.limits },
  };
}
