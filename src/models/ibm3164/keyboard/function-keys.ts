import { formatColumns, parseColumns } from '../../../core/settings.ts';
import { storeSettings, type Context, type Fault } from '../context.ts';
import { canPace, FUNCTION_KEY_COUNT, MAX_FUNCTION_KEY_TEXT, type Settings } from '../settings.ts';

/** For all the keys together. */
const MAX_TOTAL_TEXT = 256;

const NUMBERS = Array.from({ length: FUNCTION_KEY_COUNT }, (_, index) => index + 1);

export const DEFAULT_FUNCTION_KEYS = Object.fromEntries(NUMBERS.map((n) => [`f${n}`, '']));

export const isFunctionKey = (number: number): boolean => NUMBERS.includes(number);

/** What follows ESC. PA1 to PA3 count on from F24. */
export function aidOf(number: number): string {
  const isShifted = number > 12;
  return (isShifted ? '!' : '') + String.fromCharCode(0x60 + number - (isShifted ? 12 : 0));
}

const totalText = (settings: Settings): number =>
  NUMBERS.reduce((total, number) => total + settings[`f${number}`].length, 0);

/** How many characters this key may hold beside the others. */
export function roomFor(settings: Settings, number: number): number {
  const others = totalText(settings) - settings[`f${number}`].length;
  return Math.max(0, Math.min(MAX_FUNCTION_KEY_TEXT, MAX_TOTAL_TEXT - others));
}

export function checkFunctionKeys(settings: Settings): string | undefined {
  const total = totalText(settings);
  if (total <= MAX_TOTAL_TEXT) return undefined;
  return `f1 to f24 hold ${total} characters together; they have room for ${MAX_TOTAL_TEXT}`;
}

/** While the line is paced, DC1 and DC3 would be taken for XON and XOFF. */
export function mayHold(settings: Settings, text: string): boolean {
  const paces = canPace(settings) && (settings.inboundPacing || settings.outboundPacing);
  return !(paces ? /[\x11\x13\x80-\xff]/ : /[\x80-\xff]/).test(text);
}

export function loadFunctionKey(context: Context, parameters: string): Fault {
  const { settings } = context.state;
  const number = parameters.charCodeAt(0) - 0x20;
  const format = parameters[1];
  const text = parameters.slice(2);
  if (!isFunctionKey(number) || (format !== ' ' && format !== '!')) return 'invalid';
  if (text.length > roomFor(settings, number) || !mayHold(settings, text)) return 'invalid';
  storeFunctionKey(context, number, text, format === ' ' && text !== '');
  return undefined;
}

export function setDefaultFunctionKey(context: Context, number: number): Fault {
  if (!isFunctionKey(number)) return 'invalid';
  storeFunctionKey(context, number, '');
  return undefined;
}

export const isAidFormat = ({ aidKeys }: Settings, number: number): boolean =>
  parseColumns(aidKeys).includes(number);

export function storeFunctionKey(
  context: Context,
  number: number,
  text: string,
  isAid = false,
): void {
  const others = parseColumns(context.state.settings.aidKeys).filter((other) => other !== number);
  const aidKeys = formatColumns(isAid ? [...others, number] : others);
  storeSettings(context, { [`f${number}`]: text, aidKeys });
}
