import { aboutSetting, type Hint } from '../../core/hint.ts';
import { flowHint, OFF_LINE, SELF_TEST } from '../ansi/hints.ts';
import type { Context } from './context.ts';
import { isDisconnecting } from './line.ts';
import { switchAt } from './set-up-screen.ts';
import { SETTINGS } from './settings.ts';
import type { SetUp } from './state.ts';

const ON_EITHER_PAGE = { 'shift+s': 'stores the settings', 'set-up': 'leaves' };

function setUpHint({ page, col, answerback }: SetUp): Hint {
  if (answerback !== undefined) {
    const text =
      'The answerback is the terminal’s reply to “who are you?”. Type a slash, up to 20 characters, and a slash again.';
    return { text, keys: { 'set-up': 'leaves' } };
  }
  if (page === 'A') {
    const keys = {
      2: 'sets or clears a tab',
      4: 'goes on or off line',
      5: 'shows SET-UP B',
      9: 'gives 80 or 132 columns',
      0: 'resets',
      'shift+r': 'recalls',
    };
    return { text: 'SET-UP A.', keys: { ...keys, ...ON_EITHER_PAGE }, isModal: true };
  }
  const name = switchAt(col);
  const keys: Hint['keys'] = name
    ? { 6: 'flips it' }
    : {
        right: 'moves over a switch',
        5: 'shows SET-UP A',
        7: 'steps the transmit speed',
        8: 'the receive speed',
        'shift+p': 'the parity',
        'shift+a': 'sets the answerback',
      };
  const text = `SET-UP B. ${name ? aboutSetting(SETTINGS[name]) : 'Only Period timing shows a speed.'}`;
  return { text, keys: { ...keys, ...ON_EITHER_PAGE }, isModal: true };
}

export function hintOf(context: Context): Hint | undefined {
  const { state, ports } = context;
  if (isDisconnecting(context))
    return {
      text: 'The terminal is hanging up, as SHIFT BREAK asks. That takes a few seconds.',
      isModal: true,
    };
  if (state.selfTest) return SELF_TEST;
  if (state.setUp) return setUpHint(state.setUp);
  const offLine: Hint = {
    ...OFF_LINE,
    first: 'set-up',
    keys: { 4: 'goes on line' },
  };
  return flowHint(state, ports.line, 'set-up') ?? (state.settings.online ? undefined : offLine);
}
