import { eraseHiddenText, forgetLastCommand } from '../ibm/copy-screen.ts';
import type { State } from './state.ts';

export function copyScreen(from: State, to: State): void {
  const { page, operation, control, hostSequence, shiftedOut } = from;
  const { lockedByHost, inserting, shiftLock, kanaShift } = from;
  eraseHiddenText(page);
  forgetLastCommand(hostSequence);
  Object.assign(to, { page, operation, control, hostSequence, shiftedOut });
  Object.assign(to, { lockedByHost, inserting, shiftLock, kanaShift });
}
