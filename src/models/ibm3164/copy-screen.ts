import { eraseHiddenText, forgetLastCommand } from '../ibm/copy-screen.ts';
import { copyScreen as copyIbm3101Screen } from '../ibm3101/copy-screen.ts';
import { allPages } from './page/viewports.ts';
import type { State } from './state.ts';

// prettier-ignore
const COPIED = [
  'layout', 'programColor', 'hostAttribute', 'typedAttribute', 'typedSpaces', 'loadedGlyphs',
  'shifts', 'capsLock', 'transparent', 'keysLocked', 'writesNulls', 'writesColumns',
  'sendsCharacterAttributes', 'sendsUnprotected', 'hostMessage', 'lrc',
] as const satisfies (keyof State)[];

export function copyScreen(from: State, to: State): void {
  allPages(from.layout).forEach(eraseHiddenText);
  forgetLastCommand(from.streams.host.sequence);
  for (const name of COPIED) Object.assign(to, { [name]: from[name] });
  to.streams.host = from.streams.host;
  if (from.emulated && to.emulated) copyIbm3101Screen(from.emulated, to.emulated);
}
