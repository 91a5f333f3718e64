import { InputError } from '../../core/input-error.ts';
import type { Context } from './context.ts';

export const INVALID_KEY = 'Invalid key.';
export const NO_LINK = 'The link is not up.';
export const DISKETTE_FULL = 'The diskette is full.';
export const inUseByStore = (name: string): string => `${name} is in use by History Store.`;

/** Ends the work of a key whose answer is wrong. The message is then shown as by `refuse`. */
export function throwRefusal(message: string): never {
  throw new InputError(message);
}

/** Beeps, and says why on the message line. */
export function refuse({ state, ports }: Context, message: string): void {
  state.message = message;
  ports.sound('bell');
}
