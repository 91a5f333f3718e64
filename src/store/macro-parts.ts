// A macro's label, text and secrecy are three registers, so that edits of different parts merge.
// The whole macro stays in `<setup id>/macro/<key>`: the app reads it there, and so does the first
// release, which knows no parts. The parts are kept under `+macro`, which is no setup's id, so that
// release syncs them but never shows, copies or exports them. See docs/formats.md.
import * as v from 'valibot';
import { checksum } from './checksum.ts';
import { BLANK_MACRO, isPlainMacro, type Macro } from './macro.ts';
import type { Register, Registers } from './state.ts';

const PREFIX = '+macro/';

export const PARTS = ['label', 'text', 'secret'] as const;
export type Part = (typeof PARTS)[number];

const Versions = v.pipe(
  v.array(v.object({ since: v.number(), label: v.number(), text: v.number(), secret: v.number() })),
  v.nonEmpty(),
);

/** A whole macro that the group has held: since when by the relay's clock, and its parts' checksums. */
export type Version = v.InferOutput<typeof Versions>[number];

export const isPartKey = (key: string): boolean => key.startsWith(PREFIX);

export const isMacroKey = (key: string): boolean => /^[^/]+\/macro\//.test(key) && !isPartKey(key);

export const partKey = (macroKey: string, part: Part | 'versions'): string =>
  `${PREFIX}${macroKey}/${part}`;

/** The reverse of `partKey`. */
export const macroKeyOf = (key: string): string => key.slice(PREFIX.length, key.lastIndexOf('/'));

/** A cleared macro reads as a blank one. Undefined for a value that only a newer release knows. */
export function asMacro(value: unknown): Macro | undefined {
  if (value === null || value === undefined) return BLANK_MACRO;
  return isPlainMacro(value) ? value : undefined;
}

export function versionOf({ label, text, secret }: Macro, since: number): Version {
  return { since, label: checksum(label), text: checksum(text), secret: checksum(secret) };
}

/** Newest first. Undefined until the macro has been split into parts. */
export function versionsOf(registers: Registers, macroKey: string): Version[] | undefined {
  const value = registers[partKey(macroKey, 'versions')]?.value;
  return v.is(Versions, value) ? value : undefined;
}

export function changedParts<T extends Record<Part, unknown>>(before: T, after: T): Part[] {
  return PARTS.filter((part) => before[part] !== after[part]);
}

/**
 * The values to write to the `changed` parts for this whole value. Clearing a secret macro leaves
 * its secrecy `null`, not `false`, so a text that another device wrote meanwhile stays secret.
 */
export function partValues(
  registers: Registers,
  macroKey: string,
  whole: Macro | null,
  changed: readonly Part[],
): [Part, unknown][] {
  if (!whole) return changed.map((part) => [part, null]);
  const wasCleared = registers[partKey(macroKey, 'secret')]?.value === null;
  return PARTS.filter((part) => changed.includes(part) || (part === 'secret' && wasCleared)).map(
    (part) => [part, whole[part]],
  );
}

export function joinParts(registers: Registers, macroKey: string): Macro {
  const [label, text, secret] = PARTS.map((part) => registers[partKey(macroKey, part)]?.value);
  const macro = {
    label: typeof label === 'string' ? label : '',
    text: typeof text === 'string' ? text : '',
  };
  return { ...macro, secret: secret === null ? macro.text !== '' : Boolean(secret) };
}

/** The registers of the parts that go with an edit of a whole macro. */
export function editParts(
  registers: Registers,
  macroKey: string,
  value: unknown,
  at: number,
): Registers {
  const old: Register = registers[macroKey] ?? { value: null, stamp: [0, 0] };
  const [before, after] = [asMacro(old.value), asMacro(value)];
  if (!before || !after) return {};
  const parts = versionsOf(registers, macroKey) ? {} : split(macroKey, old, before);
  const changed = changedParts(before, after);
  for (const [part, partValue] of partValues(registers, macroKey, value ? after : null, changed)) {
    const key = partKey(macroKey, part);
    const stamp = (parts[key] ?? registers[key])?.stamp ?? [0, 0];
    parts[key] = { value: partValue, stamp, editedAt: at };
  }
  return parts;
}

/** Each part is as old as the whole, so that splitting overwrites no later edit of that part. */
function split(macroKey: string, whole: Register, macro: Macro): Registers {
  const parts: Registers = {
    [partKey(macroKey, 'versions')]: { value: [versionOf(macro, 0)], stamp: whole.stamp },
  };
  for (const part of changedParts(BLANK_MACRO, macro)) {
    parts[partKey(macroKey, part)] = { ...whole, value: macro[part] };
  }
  return parts;
}
