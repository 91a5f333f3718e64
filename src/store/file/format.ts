import * as v from 'valibot';
import { InputError, quote } from '../../core/input-error.ts';
import { isObject } from '../../core/is-object.ts';
import { decodeTextFile, encodingOf } from '../../core/text-file.ts';
import { isLinkChoice, type LinkChoice } from '../../links/choice.ts';
import { MACRO_KEYS, MAX_FILE_BYTES, MAX_LABEL_LENGTH, MAX_MACRO_LENGTH } from '../limits.ts';

export const FORMAT = 'keyclick-setups';
export const VERSION = 1;

/** Far more than any real file has, and small enough for recursive code. */
const MAX_DEPTH = 16;

const AnyObject = v.custom<Record<string, unknown>>(isObject, 'must be an object');
const Flag = v.boolean('must be true or false');
const Text = v.string('must be text');
const textUpTo = (most: number): v.GenericSchema<string> =>
  v.pipe(Text, v.maxLength(most, `may have ${most} characters at most`));

function objectOf<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'Object') return 'must be an object';
    if (expected !== 'never') return 'is missing';
    return `is unknown; the entries here are ${Object.keys(entries).join(', ')}`;
  });
}

const FileMacro = objectOf({
  label: v.optional(textUpTo(MAX_LABEL_LENGTH)),
  text: v.optional(textUpTo(MAX_MACRO_LENGTH)),
  secret: v.optional(Flag),
});

const MacroKey = v.picklist(MACRO_KEYS, `is unknown; the keys are ${MACRO_KEYS.join(', ')}`);

const NOT_A_LINK =
  'must have a "kind": local, practice, serial, relay with a "target", or websocket with a ws: or wss: "url"';

const FileSetup = objectOf({
  id: v.optional(
    v.pipe(Text, v.regex(/^[\w-]{1,40}$/, 'must be 1 to 40 letters, digits or dashes')),
  ),
  name: Text,
  model: Text,
  settings: v.optional(AnyObject),
  link: v.optional(v.custom<LinkChoice>(isLinkChoice, NOT_A_LINK)),
  keyLabels: v.optional(v.pipe(AnyObject, v.record(Text, textUpTo(MAX_LABEL_LENGTH)))),
  showMacros: v.optional(Flag),
  loginMacro: v.optional(MacroKey),
  capture: v.optional(objectOf({ isRaw: Flag, hasTimes: Flag })),
  macros: v.optional(v.pipe(AnyObject, v.record(MacroKey, FileMacro))),
});

const SetupsFile = objectOf({
  format: v.literal(FORMAT),
  version: v.literal(VERSION, `must be ${VERSION}`),
  secretsIncluded: v.optional(Flag),
  setups: v.array(FileSetup, 'must be a list'),
  unrecognized: v.optional(
    v.pipe(
      AnyObject,
      v.record(
        v.pipe(Text, v.regex(/^[\w-]{1,40}\/./, "must be a setup's id, a slash and a field")),
        v.nonNullable(v.unknown(), 'must have a value'),
      ),
    ),
  ),
});

export type FileMacro = v.InferOutput<typeof FileMacro>;
export type FileSetup = v.InferOutput<typeof FileSetup>;
export type SetupsFile = v.InferOutput<typeof SetupsFile>;

/** How a message names an entry of `setups`. */
export function entryName(index: number, entry: unknown): string {
  const name = isObject(entry) && typeof entry.name === 'string' ? ` (${quote(entry.name)})` : '';
  return `setup ${index + 1}${name}`;
}

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(`the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}

/** False for a file in a legacy code page, whose encoding can only be guessed. */
export function isUnicode(bytes: Uint8Array): boolean {
  return !new TextDecoder(encodingOf(bytes)).decode(bytes).includes('\ufffd');
}

/** Checks a file's shape, but not yet its settings. Throws an `InputError` for the first fault. */
export function parseSetupsFile(bytes: Uint8Array): SetupsFile {
  checkFileSize(bytes.length);
  const json = parseJson(bytes);
  if (!isObject(json) || json.format !== FORMAT) {
    throw new InputError(`this is not a file of setups: it lacks "format": "${FORMAT}"`);
  }
  if (isDeeperThan(MAX_DEPTH, json)) {
    throw new InputError(`the file nests more than ${MAX_DEPTH} levels deep`);
  }
  if (typeof json.version === 'number' && json.version > VERSION) {
    throw new InputError(`the file has version ${json.version}, which needs a newer Keyclick`);
  }
  const result = v.safeParse(SetupsFile, json, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  const keys = path.map(({ key }) => key);
  const [, index] = keys;
  if (typeof index !== 'number') throw new InputError(`${quote(keys.join('.'))} ${message}`);
  const inner = keys.length > 2 ? `: ${quote(keys.slice(2).join('.'))}` : '';
  throw new InputError(`${entryName(index, path[1].value)}${inner} ${message}`);
}

function parseJson(bytes: Uint8Array): unknown {
  const text = decodeTextFile(bytes);
  if (text.trim() === '') throw new InputError('the file is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    // Engines word this differently, and only some give the line.
    const cause = (error as Error).message.replace(/[\s\p{Cc}]+/gu, ' ');
    const position = /at position (\d+)$/.exec(cause)?.[1];
    const line = position && ` (line ${text.slice(0, Number(position)).split('\n').length})`;
    // In Shift JIS and Big5, a character's second byte can be a backslash, which breaks the JSON.
    const advice = isUnicode(bytes) ? '' : '; it is not Unicode, so save it as UTF-8';
    throw new InputError(`the file is not valid JSON: ${cause}${line ?? ''}${advice}`);
  }
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}
