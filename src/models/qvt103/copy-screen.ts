import { copyScreen as copyAnsiScreen } from '../ansi/copy-screen.ts';
import type { State } from './state.ts';

export function copyScreen(from: State, to: State): void {
  const { otherLines, ansiEmulation, lockedByHost, selfTest } = from;
  const { autoPrint, controller, maybeEnd } = from.printer;
  copyAnsiScreen(from, to);
  Object.assign(to, { otherLines, ansiEmulation, lockedByHost, selfTest });
  Object.assign(to.printer, { autoPrint, controller, maybeEnd });
}
