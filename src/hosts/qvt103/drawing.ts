import { at, CLEAR, keyName, middle, wide } from '../ansi/drawing.ts';

export const BOLD = 1;
export const UNDERLINE = 4;
export const BLINK = 5;
export const REVERSE = 7;

export const styled = (text: string, ...attributes: number[]): string =>
  `${attributes.map((attribute) => `\x1b[${attribute}m`).join('')}${text}\x1b[m`;

const RETURN_FOR_MENU = `Press ${keyName('Return')} for the menu`;

/** An empty screen with a title and a last line. */
export const framed = (title: string, footer = RETURN_FOR_MENU, width = 80): string =>
  CLEAR + wide(1, styled(title, BOLD), width) + middle(23, footer, width);

/** Sends a command at each of these tab stops. */
export const atTabStops = (stops: readonly number[], command: string): string =>
  stops.map((col) => at(24, col) + command).join('');
