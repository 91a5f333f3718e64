// The twelve programmable functions (sec. 4, "How to Program the Function Keys").
import type { Stroke } from '../../core/keyboard.ts';
import type { Parameters } from '../ansi/command-set.ts';
import type { Context } from './context.ts';
import { FUNCTIONS, MESSAGE_LENGTH, type Message, type Settings } from './settings.ts';

/** A host may program functions as fast as it likes, but the store is written this far apart. */
const STORE_INTERVAL = 1000;

const PF_KEYS = ['pf1', 'pf2', 'pf3', 'pf4'];

/** A key number from 1 to 12, and two hexadecimal digits for each character. */
const DEFINITION = /^(0?[1-9]|1[0-2]):((?:[0-9A-F]{2})*)$/i;

export function functionOf({ key, shift, ctrl }: Stroke): Message | undefined {
  const index = PF_KEYS.indexOf(key);
  return index < 0 ? undefined : FUNCTIONS[index + (ctrl ? 8 : shift ? 4 : 0)];
}

/** A faulty definition changes nothing, and the others in the string still count. */
export function programFunctions(context: Context, { text }: Parameters): void {
  const { settings, unstoredFunctions } = context.state;
  for (const definition of text.replaceAll(' ', '').split(';')) {
    const [, number, digits] = DEFINITION.exec(definition) ?? [];
    if (number === undefined) continue;
    const codes = (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16) & 0x7f);
    const name = FUNCTIONS[Number(number) - 1];
    settings[name] = String.fromCharCode(...codes.slice(0, MESSAGE_LENGTH));
    unstoredFunctions[name] = settings[name];
  }
  if (!context.ports.timers.isRunning('store')) storeFunctions(context);
}

export function storeFunctions({ state, ports }: Context): void {
  if (Object.keys(state.unstoredFunctions).length === 0) return;
  ports.store(state.unstoredFunctions);
  state.unstoredFunctions = {};
  ports.timers.start('store', STORE_INTERVAL);
}

/** What a recall or a reset brings back. */
export const storedFeatures = ({ ports, state }: Context): Settings => ({
  ...ports.stored(),
  ...state.unstoredFunctions,
});

/** For the line monitor, which is not to spell out what may be a password. */
export function describeFunctions({ text }: Parameters): string {
  const numbers = text.split(';').flatMap((part) => /^\s*(\d\d?)\s*:/.exec(part)?.[1] ?? []);
  return numbers.map((number) => `function ${Number(number)}`).join(', ');
}
