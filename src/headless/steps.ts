import { InputError, quote } from '../core/input-error.ts';
import { isObject } from '../core/is-object.ts';
import { LINE_ERRORS, type LineError, type ModemSignals } from '../core/line/types.ts';
import type { Position } from './reply.ts';

/** One action, a `cell` to look at, or both. */
export interface Step {
  model?: string;
  /** With `model` only. */
  set?: Record<string, unknown>;
  host?: string;
  /** Bytes from the device on a two-way printer port. */
  aux?: string;
  type?: string;
  key?: string;
  /** A key goes down and stays down, or comes up again. */
  down?: string;
  up?: string;
  wait?: number;
  /** Sets some modem signals, or none, and adds the terminal's own to the reply. */
  signals?: Partial<ModemSignals>;
  error?: LineError;
  /** Puts a document on the diskette. */
  document?: { name: string; text: string };
  cell?: Position;
}

/** A day. A repeating key or a test loop makes work for each moment of a wait. */
export const MAX_WAIT = 86_400_000;

const isString = (value: unknown): value is string => typeof value === 'string';

const SIGNALS = ['cts', 'dsr', 'dcd', 'ring'];

type Field = [wanted: string, fits: (value: unknown) => boolean];

const BYTES: Field = [
  'text with one character, 00 to FF, for each byte',
  (v) => isString(v) && !/[\u0100-\uffff]/.test(v),
];

const FIELDS: Record<keyof Step, Field> = {
  model: ['the name of a model', isString],
  set: ['an object of settings', isObject],
  host: BYTES,
  aux: BYTES,
  type: ['text', isString],
  key: ['the name of a key', isString],
  down: ['the name of a key', isString],
  up: ['the name of a key', isString],
  wait: [`0 to ${MAX_WAIT} milliseconds`, (v) => typeof v === 'number' && v >= 0 && v <= MAX_WAIT],
  signals: [
    `true or false for any of ${SIGNALS.join(', ')}`,
    (v) => isObject(v) && Object.entries(v).every(([k, on]) => SIGNALS.includes(k) && on === !!on),
  ],
  error: [LINE_ERRORS.join(', '), (v) => LINE_ERRORS.some((error) => error === v)],
  document: ['a name and a text', (v) => isObject(v) && isString(v.name) && isString(v.text)],
  cell: [
    'a row and a col, as whole numbers',
    (v) => isObject(v) && Number.isInteger(v.row) && Number.isInteger(v.col),
  ],
};

const STEP_NAMES = Object.keys(FIELDS)
  .filter((name) => name !== 'set')
  .join(', ');

/** Throws an `InputError` unless `step` is one. */
export function checkStep(step: unknown): asserts step is Step {
  if (!isObject(step) || Object.keys(step).length === 0) {
    throw new InputError(
      `${quote(step)} is no step; a step is an object with one of ${STEP_NAMES}`,
    );
  }
  for (const [name, value] of Object.entries(step)) {
    if (!Object.hasOwn(FIELDS, name)) {
      throw new InputError(`unknown step ${quote(name)}; the steps are ${STEP_NAMES}`);
    }
    const [wanted, fits] = FIELDS[name as keyof Step];
    if (!fits(value)) throw new InputError(`${name} cannot be ${quote(value)}; it takes ${wanted}`);
  }
  if ('set' in step && !('model' in step)) throw new InputError('set goes with model, in one step');
  const actions = Object.keys(step).filter((name) => name !== 'set' && name !== 'cell');
  if (actions.length > 1) {
    throw new InputError(`a step does one thing, and this one has ${actions.join(' and ')}`);
  }
}
