import type { Context } from '../context.ts';
import { reasonShown } from '../keyboard/locks.ts';
import { isBlock, type Settings } from '../settings.ts';
import { COLS, type LockReason, type State } from '../state.ts';
import { KANA_SHIFT_NAMES, messagesOf } from './messages.ts';

/** What line 25 has to tell, in no language. */
export interface Indicators {
  isBlock: boolean;
  operation: State['operation'];
  reason?: LockReason;
  /** Whether LOCK- stands before the reason. */
  isLocked: boolean;
  inserting: boolean;
  upShift: boolean;
  /** Whose turn it is on a half-duplex line, in character mode. */
  turn?: 'send' | 'receive';
  isLocal: boolean;
  auxOn: boolean;
}

export function indicatorsOf(context: Context): Indicators {
  const { state } = context;
  const { settings, line } = state;
  const showsTurn =
    context.lineControl.isControlled && !isBlock(settings) && line.phase !== 'normal';
  return {
    isBlock: isBlock(settings),
    operation: state.operation,
    reason: reasonShown(context),
    isLocked: state.lock !== undefined,
    inserting: state.inserting,
    upShift: state.shiftHeld || state.shiftLock,
    turn: !showsTurn ? undefined : line.phase === 'receive' ? 'receive' : 'send',
    isLocal: !settings.online,
    auxOn: state.monitoring && !state.printing,
  };
}

/** A message, and its first column from 0. */
type Field = [col: number, text: string | false | undefined];

function normalFields(context: Context): Field[] {
  const { settings, kanaShift } = context.state;
  const words = messagesOf(settings);
  const now = indicatorsOf(context);
  const [transparent, program, attribute] = words.operations;
  const [send, receive] = words.turns;
  return [
    [0, words.modes[Number(now.isBlock)]],
    [11, { normal: '', transparent, program, attribute }[now.operation]],
    [22, now.reason && (now.isLocked ? words.lock : '') + words[now.reason]],
    [48, now.inserting && words.insert],
    [
      57,
      settings.language === 'katakana' ? KANA_SHIFT_NAMES[kanaShift] : now.upShift && words.upShift,
    ],
    [68, now.turn && { send, receive }[now.turn]],
    [72, now.isLocal ? words.local : now.auxOn && words.aux],
  ];
}

function testFields(settings: Settings): Field[] {
  const { modes, machineChecks, seeGuide } = messagesOf(settings);
  const [logic, either, keyboard] = machineChecks;
  const check = { none: '', logic, 'logic-or-keyboard': either, keyboard }[settings.testFault];
  return [
    [0, modes[2]],
    [14, check],
    [Math.min(62, COLS - seeGuide.length), check && seeGuide],
  ];
}

/** The messages on line 25 just now. */
export function informationArea(context: Context): [col: number, text: string][] {
  const { settings } = context.state;
  const fields = settings.testMode ? testFields(settings) : normalFields(context);
  return fields.filter((field): field is [number, string] => !!field[1]);
}
