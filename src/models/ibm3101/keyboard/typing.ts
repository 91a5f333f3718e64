// What becomes of a code from the keyboard: sent, acted on, both or neither (fig. A-1).
import { DEL, DLE, EOT, ESC, ETX, SI, SO, STX, XOFF } from '../../../core/ascii.ts';
import { insertCharacter, replaceCharacter } from '../../ibm/editing.ts';
import { colOf } from '../../ibm/page.ts';
import { hasRead } from '../../ibm/sequences.ts';
import { write } from '../commands/actions.ts';
import { isAvailable } from '../commands/command-set.ts';
import { soundAlarm, transmit, type Context } from '../context.ts';
import { STORED_NUL } from '../display/painting.ts';
import { attributeCell } from '../page/attributes.ts';
import { characterSetOf, isGraphic, withShifts } from '../page/character-sets.ts';
import { advance, LAST, scrolls, wrapsLines } from '../page/movement.ts';
import { isBlock, isHalfDuplex, isModel2X, isMono } from '../settings.ts';
import { COLS, setOperation } from '../state.ts';

/** With this many characters still waiting to leave, a further key gets LOCK-RE-KEY. */
const KEYBOARD_BUFFER = 4096;

/** The alarm warns this many positions before the end of a line or of the display. */
const MARGIN = 8;

/** The five codes above the letters that mono case lacks. */
const NATIONAL_KEYS = '`{|}~';

/** False if the line cannot take it, and the keyboard has locked. Local mode sends nothing. */
export function sendKeyed(context: Context, text: string, name?: string): boolean {
  const { state, lineControl } = context;
  if (!state.settings.online) return true;
  if (!lineControl.hasCts && !lineControl.isControlled) state.lock = 'lineCheck1';
  else if (lineControl.unsent >= KEYBOARD_BUFFER) state.lock = 'reKey';
  else {
    state.keysUnsent = true;
    transmit(context, text, name);
    return true;
  }
  return false;
}

/** With `isSilent` the code is acted on where it would be, but never sent. */
export function keyCode(context: Context, keyed: number, isSilent = false): void {
  const { state } = context;
  const { settings, keyedSequence } = state;
  if (state.operation === 'attribute') return keyAttribute(context, keyed);
  const isFolded = isMono(settings) && keyed < DEL;
  if (isFolded && NATIONAL_KEYS.includes(String.fromCharCode(keyed)))
    return refuse(context, 'modeCheck');
  const code = isFolded ? characterSetOf(settings.language).mono[keyed] : keyed;

  const followsDle = hasRead(keyedSequence, DLE);
  const send = (): boolean =>
    isSilent || isBlock(settings) || sendKeyed(context, withShifts(String.fromCharCode(code)));
  if (state.operation === 'transparent') {
    if (send()) keyTransparently(context, code, followsDle);
  } else if (followsDle && code === STX && state.control.barsTransparent) {
    refuse(context, 'disabledKey');
  } else {
    if (followsDle && ![STX, ETX, EOT].includes(code)) keyedSequence.selector = 0;
    keyNormally(context, code, send);
  }
}

function refuse({ state }: Context, reason: 'modeCheck' | 'disabledKey'): void {
  state.keyedSequence.selector = 0;
  state.lock = reason;
}

function keyAttribute(context: Context, code: number): void {
  const { state } = context;
  // The sixteen keys are the same in Kana shift, so the shift is disregarded.
  const cell = attributeCell(state.settings.language === 'katakana' ? code & DEL : code);
  if (cell === undefined) {
    state.lock = 'formatCheck';
    return;
  }
  write(context, cell, 'cursor');
  setOperation(state, 'program');
}

function keyNormally(context: Context, code: number, send: () => boolean): void {
  const { state, dialect } = context;
  const { settings, keyedSequence: sequence } = state;
  const reader = dialect.commands.keyboard;
  const wasInSequence = sequence.selector !== 0;
  if (!wasInSequence && isGraphic(code)) {
    if (send()) enterData(context, code);
    return;
  }
  if (settings.language === 'katakana' && !wasInSequence && (code === SO || code === SI)) {
    if (send()) state.kanaShift = code === SO ? 'kana' : 'alpha';
    return;
  }
  if (!isHalfDuplex(settings)) {
    // Only the host's echo acts. DLE is followed so that a barred DLE STX can be refused.
    sequence.selector = 0;
    if (send() && code === DLE) reader.read(sequence, code);
    return;
  }

  if (code === ESC) sequence.selector = 0;
  const found = reader.read(sequence, code);
  const command = typeof found === 'object' ? found : reader.pending(sequence);
  if (command && !isAvailable(command, settings)) {
    sequence.selector = 0;
    if (isModel2X(settings)) refuse(context, 'modeCheck');
    else send();
  } else if (found === 'unknown' && isBlock(settings)) {
    refuseInBlockMode(context, code, wasInSequence);
  } else if (send() && typeof found === 'object') {
    // Disconnect is the one sequence that block mode sends, so that the host hears of it too.
    if (isBlock(settings) && found.bytes === 'DLE EOT') sendKeyed(context, '\x10\x04', found.name);
    found.run(context, sequence.parameters, 'keyboard');
  }
}

function refuseInBlockMode(context: Context, code: number, wasInSequence: boolean): void {
  if (wasInSequence || ![STX, ETX, EOT].includes(code)) refuse(context, 'modeCheck');
  if (!wasInSequence && ![ETX, EOT, XOFF].includes(code)) soundAlarm(context);
}

function keyTransparently(context: Context, code: number, followsDle: boolean): void {
  const { state, dialect } = context;
  state.keyedSequence.selector = 0;
  if (!isHalfDuplex(state.settings)) return;
  if (followsDle && code === ETX) setOperation(state, 'normal');
  else if (code === DLE && !followsDle) dialect.commands.keyboard.read(state.keyedSequence, code);
  else enterData(context, code || STORED_NUL);
}

function enterData(context: Context, cell: number): void {
  const { state } = context;
  const { page } = state;
  const at = page.cursor;
  if (isHalfDuplex(state.settings)) {
    if (!(state.inserting ? insertCharacter : replaceCharacter)(page, at, cell)) {
      state.lock = 'formatCheck';
      return;
    }
    page.cursor = advance(context, at);
  }
  const isAtMargin = (left: number): boolean => left === 0 || left === MARGIN;
  const nearsEndOfLine = !wrapsLines(state) && isAtMargin(COLS - 1 - colOf(page, at));
  if (nearsEndOfLine || (!scrolls(state) && isAtMargin(LAST - at))) soundAlarm(context);
}
