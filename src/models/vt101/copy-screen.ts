import { copyScreen as copyAnsiScreen } from '../ansi/copy-screen.ts';
import type { State } from './state.ts';

export function copyScreen(from: State, to: State): void {
  copyAnsiScreen(from, to);
  to.selfTest = from.selfTest;
}
