// What becomes of a code from the keyboard: sent, acted on, both or neither (fig. A-1).
import { DEL, DLE, EOT, ESC, ETX, SI, SO, STX, XOFF } from '../../../core/ascii.ts';
import { insertCharacter, replaceCharacter } from '../../ibm/editing.ts';
import { colOf } from '../../ibm/page.ts';
import { hasRead } from '../../ibm/sequences.ts';
import { write } from '../commands/actions.ts';
import { attributeCell } from '../page/attributes.ts';
import { characterSetOf, isGraphic, withShifts } from '../page/character-sets.ts';
import { isAvailable } from '../commands/command-set.ts';
import { soundAlarm, transmit, type Machine } from '../context.ts';
import { advance, LAST, scrolls, wrapsLines } from '../page/movement.ts';
import { STORED_NUL } from '../display/painting.ts';
import { isBlock, isHalfDuplex, isModel2X, isMono } from '../settings.ts';
import { COLS, setOperation } from '../state.ts';

/** With this many characters still waiting to leave, a further key gets LOCK-RE-KEY. */
const KEYBOARD_BUFFER = 4096;

/** The alarm warns this many positions before the end of a line or of the display. */
const MARGIN = 8;

/** The five codes above the letters that mono case lacks. */
const NATIONAL_KEYS = '`{|}~';

/** False if the line cannot take it, and the keyboard has locked. Local mode sends nothing. */
export function sendKeyed(machine: Machine, text: string, name?: string): boolean {
  const { state, line } = machine;
  if (!state.settings.online) return true;
  if (!line.hasCts && !line.isControlled) state.lock = 'lineCheck1';
  else if (line.unsent >= KEYBOARD_BUFFER) state.lock = 'reKey';
  else {
    state.keysUnsent = true;
    transmit(machine, text, name);
    return true;
  }
  return false;
}

/** With `isSilent` the code is acted on where it would be, but never sent. */
export function keyCode(machine: Machine, keyed: number, isSilent = false): void {
  const { state } = machine;
  const { settings, keyedSequence } = state;
  if (state.operation === 'attribute') return keyAttribute(machine, keyed);
  const isFolded = isMono(settings) && keyed < DEL;
  if (isFolded && NATIONAL_KEYS.includes(String.fromCharCode(keyed)))
    return refuse(machine, 'modeCheck');
  const code = isFolded ? characterSetOf(settings.language).mono[keyed] : keyed;

  const followsDle = hasRead(keyedSequence, DLE);
  const send = (): boolean =>
    isSilent || isBlock(settings) || sendKeyed(machine, withShifts(String.fromCharCode(code)));
  if (state.operation === 'transparent') {
    if (send()) keyTransparently(machine, code, followsDle);
  } else if (followsDle && code === STX && state.control.barsTransparent) {
    refuse(machine, 'disabledKey');
  } else {
    if (followsDle && ![STX, ETX, EOT].includes(code)) keyedSequence.selector = 0;
    keyNormally(machine, code, send);
  }
}

function refuse({ state }: Machine, reason: 'modeCheck' | 'disabledKey'): void {
  state.keyedSequence.selector = 0;
  state.lock = reason;
}

function keyAttribute(machine: Machine, code: number): void {
  const { state } = machine;
  // The sixteen keys are the same in Kana shift, so the shift is disregarded.
  const cell = attributeCell(code & DEL);
  if (cell === undefined) {
    state.lock = 'formatCheck';
    return;
  }
  write(machine, cell, 'cursor');
  setOperation(state, 'program');
}

function keyNormally(machine: Machine, code: number, send: () => boolean): void {
  const { state, traits } = machine;
  const { settings, keyedSequence: sequence } = state;
  const reader = traits.commands.keyboard;
  const wasInSequence = sequence.selector !== 0;
  if (!wasInSequence && isGraphic(code)) {
    if (send()) enterData(machine, code);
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
    if (isModel2X(settings)) refuse(machine, 'modeCheck');
    else send();
  } else if (found === 'unknown' && isBlock(settings)) {
    refuseInBlockMode(machine, code, wasInSequence);
  } else if (send() && typeof found === 'object') {
    // Disconnect is the one sequence that block mode sends, so that the host hears of it too.
    if (isBlock(settings) && found.bytes === 'DLE EOT') sendKeyed(machine, '\x10\x04', found.name);
    found.run(machine, sequence.parameters, 'keyboard');
  }
}

function refuseInBlockMode(machine: Machine, code: number, wasInSequence: boolean): void {
  if (wasInSequence || ![STX, ETX, EOT].includes(code)) refuse(machine, 'modeCheck');
  if (!wasInSequence && ![ETX, EOT, XOFF].includes(code)) soundAlarm(machine);
}

function keyTransparently(machine: Machine, code: number, followsDle: boolean): void {
  const { state, traits } = machine;
  state.keyedSequence.selector = 0;
  if (!isHalfDuplex(state.settings)) return;
  if (followsDle && code === ETX) setOperation(state, 'normal');
  else if (code === DLE && !followsDle) traits.commands.keyboard.read(state.keyedSequence, code);
  else enterData(machine, code || STORED_NUL);
}

function enterData(machine: Machine, cell: number): void {
  const { state } = machine;
  const { page } = state;
  const at = page.cursor;
  if (isHalfDuplex(state.settings)) {
    if (!(state.inserting ? insertCharacter : replaceCharacter)(page, at, cell)) {
      state.lock = 'formatCheck';
      return;
    }
    page.cursor = advance(machine, at);
  }
  const isAtMargin = (left: number): boolean => left === 0 || left === MARGIN;
  const nearsEndOfLine = !wrapsLines(state) && isAtMargin(COLS - 1 - colOf(page, at));
  if (nearsEndOfLine || (!scrolls(state) && isAtMargin(LAST - at))) soundAlarm(machine);
}
