import type { Hint } from '../../core/hint.ts';
import { blockMode, LOCAL_MODE, transparentMode } from '../ibm/hints.ts';
import type { Context } from './context.ts';
import { messagesOf } from './display/messages.ts';
import { isLogicallyLocked, reasonShown } from './keyboard/locks.ts';
import { isBlock } from './settings.ts';
import type { LockReason, State } from './state.ts';

const CAUSES: Readonly<Record<LockReason, string>> = {
  lineCheck2: 'no host or modem is ready. Connect to one.',
  lineCheck1: 'the modem did not give Clear to Send. Check the cable.',
  systemNotReady: 'it is the host’s turn on this half-duplex line.',
  reKey: 'a key was lost, so type it again.',
  systemCommand: 'the host has locked the keyboard, and has to unlock it.',
  printing: 'the keyboard waits for the printer.',
  sending: 'the keyboard waits until the block has left.',
  disabledKey: 'the host has turned that key off.',
  modeCheck: 'that key does not work in this mode.',
  formatCheck: 'nothing can be typed there, or the field is full. Tab finds the next field.',
  invalidSequence: 'that accent does not go with that letter.',
};

const WAYS_OUT: Partial<Record<LockReason, Hint['keys']>> = {
  lineCheck2: { local: 'works without a host' },
  systemNotReady: { break: 'interrupts the host' },
  systemCommand: { break: 'signals the host' },
  printing: { cancel: 'stops it' },
  sending: { cancel: 'stops it' },
};

const OPERATIONS: Readonly<Record<Exclude<State['operation'], 'normal'>, Hint>> = {
  transparent: transparentMode('ALT'),
  program: {
    text: 'Program mode lays out a form.',
    keys: { attr: 'starts a field', 'prgm-mode': 'leaves' },
  },
  attribute: {
    text: 'Type the character that stands for the field’s attribute, such as B for protected.',
  },
};

function lockHint({ lock, settings }: State, reason: LockReason): Hint {
  const words = messagesOf(settings);
  const advice =
    reason === 'modeCheck' && !isBlock(settings)
      ? ' In character mode each key is sent at once, and SEND is not needed.'
      : '';
  return {
    text: `${lock ? words.lock : ''}${words[reason]}: ${CAUSES[reason]}${advice}`,
    keys: {
      ...(lock || reason === 'lineCheck1' ? { reset: 'frees the keyboard' } : {}),
      ...WAYS_OUT[reason],
    },
    isModal: true,
  };
}

export function hintOf(context: Context): Hint | undefined {
  const { state, ports } = context;
  const { settings, operation } = state;
  const reason = reasonShown(context);
  if (settings.testMode)
    return {
      text: 'Test mode shows each key’s code. Turn it off under Switches and knobs.',
      isModal: true,
    };
  if (reason) return lockHint(state, reason);
  if (isLogicallyLocked(state))
    return { text: 'The host is holding the keyboard with idle characters.', isModal: true };
  if (operation !== 'normal') return OPERATIONS[operation];
  if (!settings.online) return LOCAL_MODE;
  if (ports.line.holds.has('xoff'))
    return { text: 'The host sent XOFF, so what you type waits for its XON.' };
  if (state.monitoring)
    return {
      text: 'AUX ON: what passes on the line also goes to the printer.',
      keys: { aux: 'ends it' },
    };
  return isBlock(settings)
    ? blockMode(state.page, 'switch 11 off, under Switches and knobs')
    : undefined;
}
