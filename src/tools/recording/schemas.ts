// What each line of a recording must look like. Every message is written to be shown to the user.
import * as v from 'valibot';
import { InputError, quote } from '../../core/input-error.ts';
import { isObject } from '../../core/is-object.ts';
import { KEYCLICK_VERSION, WIRES } from './format.ts';

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Returns the value as the schema reads it, or throws an `InputError` for its first fault. */
export function check<Output>(schema: v.GenericSchema<unknown, Output>, value: unknown): Output {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) throw new InputError(result.issues[0].message);
  return result.output;
}

export const TEXT = v.string(({ input }) => `an event holds ${quote(input)}, not text`);

/** JSON text that fits `schema`. If it does not, the message quotes the text and adds `problem`. */
function json<Output>(
  schema: v.GenericSchema<unknown, Output>,
  problem: string,
): v.GenericSchema<unknown, Output> {
  return v.pipe(
    TEXT,
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const result = v.safeParse(schema, parseJson(dataset.value));
      if (result.success) return result.output;
      addIssue({ message: `${quote(dataset.value)} ${problem}` });
      return NEVER;
    }),
  );
}

/** valibot's own object schemas also accept an array. */
const jsonObject = (message?: string): v.GenericSchema<unknown, Record<string, unknown>> =>
  v.custom<Record<string, unknown>>(isObject, message);

const ABOVE_FF = /[\u0100-\uffff]/;

export const BYTES = v.pipe(
  TEXT,
  v.check(
    (text) => !ABOVE_FF.test(text),
    ({ input }) =>
      `${quote(ABOVE_FF.exec(input)?.[0])} is no byte; each character must be 00 to FF`,
  ),
);

export const WIRE = v.picklist(
  WIRES,
  ({ input }) => `the wire cannot be ${quote(input)}; it is ${WIRES.join(', ')}`,
);

export const SETTINGS_CHANGE = json(jsonObject(), 'is not an object of settings');

export const EVENT = json(
  v.tuple([v.number(), v.string(), v.nonOptional(v.unknown())]),
  'is no event; an event looks like [1.5, "o", "text"]',
);

const INCOMPLETE =
  'the keyclick part of the header needs a version, a model and settings, and its wire';

const KEYCLICK_PART = v.object(
  {
    version: v.pipe(
      v.number(INCOMPLETE),
      v.maxValue(
        KEYCLICK_VERSION,
        ({ input }) => `a later Keyclick made this recording (format ${input}); update this one`,
      ),
      v.value(KEYCLICK_VERSION, INCOMPLETE),
    ),
    model: v.string(INCOMPLETE),
    settings: jsonObject(INCOMPLETE),
    wire: WIRE,
    modern: v.optional(v.unknown()),
    snapshot: v.optional(v.string(INCOMPLETE)),
    screen: v.optional(
      v.pipe(v.array(v.string(INCOMPLETE), INCOMPLETE), v.maxLength(100, INCOMPLETE)),
    ),
  },
  INCOMPLETE,
);

export const HEADER = v.pipe(
  json(jsonObject(), 'is not the header of an asciicast of version 2 or 3'),
  v.object(
    {
      version: v.picklist(
        [2, 3],
        ({ input }) => `this is asciicast version ${quote(input)}; Keyclick reads 2 and 3`,
      ),
      keyclick: v.optional(KEYCLICK_PART),
      idle_time_limit: v.optional(v.unknown()),
    },
    'the header has no asciicast version',
  ),
);
