import * as v from 'valibot';

const MACRO_ENTRIES = { label: v.string(), text: v.string(), secret: v.boolean() };
const Macro = v.object(MACRO_ENTRIES);
const PlainMacro = v.strictObject(MACRO_ENTRIES);

/** One of the user's own keys. A secret one's text is hidden, and exported only on request. */
export type Macro = v.InferOutput<typeof Macro>;

export const BLANK_MACRO: Readonly<Macro> = { label: '', text: '', secret: false };

export const isMacro = (value: unknown): value is Macro => v.is(Macro, value);

/** A macro with no entry that only a newer release would know. */
export const isPlainMacro = (value: unknown): value is Macro => v.is(PlainMacro, value);

/** A macro's value in its field: a blank one is cleared. */
export const unlessBlank = (macro: Macro): Macro | null =>
  macro.label || macro.text || macro.secret ? macro : null;
