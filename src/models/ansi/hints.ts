// The states that the VT101 and the QVT-103 share.
import type { Hint } from '../../core/hint.ts';
import type { LinePort } from '../../core/line/types.ts';
import type { AnsiState } from './state.ts';

export const OFF_LINE: Hint = {
  text: 'The terminal is off line: what you type stays on the screen, and no host is heard.',
  isOffLine: true,
};

export const SELF_TEST: Hint = { text: 'The terminal is testing itself.', isModal: true };

/** `setUp` is the chord that enters set-up. */
export function flowHint(state: AnsiState, line: LinePort, setUp: string): Hint | undefined {
  const twice = { [setUp]: 'twice frees the keyboard' };
  if (state.operatorXoff === 'no-scroll') {
    return {
      text: 'NO SCROLL is holding the screen.',
      keys: { 'no-scroll': 'lets the host go on' },
    };
  }
  if (state.operatorXoff === 'typed') {
    return { text: 'You sent XOFF, so the host waits.', keys: { 'ctrl+q': 'sends XON' } };
  }
  if (state.settings.online && line.holds.has('xoff')) {
    return { text: 'The host sent XOFF, so what you type waits for its XON.', keys: twice };
  }
  if (state.keyboardLocked) {
    return { text: 'The keyboard is locked: its buffer is full.', keys: twice, isModal: true };
  }
  return undefined;
}
