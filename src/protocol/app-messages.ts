import * as v from 'valibot';
import { MAX_BREAK_MS, MAX_DEVICE_NAME, MAX_PASSWORD_LENGTH } from './wire.ts';

const integer = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const text = (max: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(max));

const count = integer(0, Number.MAX_SAFE_INTEGER);
const randomId = v.pipe(v.string(), v.regex(/^[0-9a-f]{32}$/));

/** It becomes `TERM` in a shell, so it can be neither a path nor a flag. */
export const TERMINAL_TYPE = /^[a-z0-9][a-z0-9+._-]{0,39}$/i;

const terminal = v.object({
  type: v.pipe(v.string(), v.regex(TERMINAL_TYPE)),
  rows: integer(1, 1000),
  cols: integer(1, 1000),
  /** The first release leaves this out. It cannot watch a shared console, only have its keyboard. */
  model: v.optional(v.pipe(v.string(), v.regex(TERMINAL_TYPE))),
  /** What it shows for the codes 20 to 7E. */
  characters: v.optional(v.pipe(v.string(), v.length(95))),
  showsTyping: v.optional(v.boolean()),
  /** A file transfer has the connection, so every byte must pass unchanged. */
  isBinary: v.optional(v.boolean()),
  port: v.object({
    baudRate: integer(1, 4_000_000),
    dataBits: v.picklist([7, 8]),
    parity: v.picklist(['none', 'odd', 'even']),
    stopBits: v.picklist([1, 2]),
  }),
});

/** The first message on every WebSocket. */
export const hello = v.object({
  type: v.literal('hello'),
  version: count,
  token: text(200),
  /** `resume` follows a lost socket. `restore` takes the connection over from an earlier page. */
  mode: v.picklist(['open', 'resume', 'restore']),
  /** The app names the connection, so that a repeated `open` does not dial twice. */
  connection: randomId,
  page: randomId,
  target: text(100),
  terminal,
  /** How many bytes from the host the app already has. */
  received: count,
  /** With `open`: the `id` of another device's connection, to go on with in place of dialling. */
  takes: v.optional(randomId),
});

export const appMessage = v.variant('type', [
  /**
   * Counts of the host's bytes. `received`: the app has them. `answered`: it has sent its replies to
   * them. `kept`: it has stored their effect, so the relay may discard them.
   */
  v.object({ type: v.literal('ack'), received: count, answered: count, kept: count }),
  v.object({ type: v.literal('terminal'), terminal }),
  v.object({ type: v.literal('signals'), dtr: v.boolean(), rts: v.boolean() }),
  v.object({ type: v.literal('break'), ms: integer(1, MAX_BREAK_MS), interrupt: v.boolean() }),
  v.object({ type: v.literal('password'), password: text(MAX_PASSWORD_LENGTH) }),
  /** On a shared console: asks for the keyboard, and says that the last picture has been shown. */
  v.object({ type: v.literal('take') }),
  v.object({ type: v.literal('seen') }),
  /**
   * The state of the terminal that has the keyboard, in parts, as it was after `received` bytes.
   * `isFinal` answers a `yield`.
   */
  v.object({
    type: v.literal('state'),
    part: v.string(),
    isFirst: v.boolean(),
    isLast: v.boolean(),
    received: count,
    isFinal: v.boolean(),
  }),
  v.object({ type: v.literal('ping') }),
  v.object({ type: v.literal('hang-up') }),
]);

/** The body of `POST pair`. `secret` is from a pairing link, or a typed code. */
export const pairRequest = v.object({ secret: text(100), name: text(MAX_DEVICE_NAME) });

/** The body of `POST targets`. It has no command, path or key. */
export const newTarget = v.strictObject({
  name: text(40),
  kind: v.picklist(['telnet', 'tcp', 'ssh', 'rfc2217', 'tn3270', 'serial']),
  /** A name or an address. For a serial port, its `id` in the relay's list. */
  host: v.pipe(text(253), v.regex(/^[\w.:-]+$/)),
  port: v.optional(integer(1, 65_535)),
  user: v.optional(v.pipe(text(64), v.regex(/^\w[\w.@$-]*$/))),
  shared: v.optional(v.boolean()),
});

/** The body of `PUT device`, and of `PUT targets/NAME`. */
export const newName = v.strictObject({ name: text(MAX_DEVICE_NAME) });

export type NewTarget = v.InferOutput<typeof newTarget>;
export type Hello = v.InferOutput<typeof hello>;
export type AppMessage = v.InferOutput<typeof appMessage>;
export type Ack = Extract<AppMessage, { type: 'ack' }>;
export type TerminalDescription = v.InferOutput<typeof terminal>;
export type PortSetup = TerminalDescription['port'];
