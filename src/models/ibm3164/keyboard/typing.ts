// Keys that give characters. Echo mode sends them, block mode acts on them, and character mode does both.
import { DLE, EOT, SPACE, STX } from '../../../core/ascii.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { interpret, isInSequence, transmitsKeys, type Origin } from '../commands/interpreter.ts';
import { pageOf, reportFault, soundAlarm, type Context, type Fault } from '../context.ts';
import { encodeCharacter, shiftIn, transmit } from '../line/sending.ts';
import {
  ALTERNATE,
  ASCII,
  characterFor,
  characterIn,
  decodeGraphic,
  FIRST_LOADED,
  isGraphic,
  setOf,
  SUBSCRIPTS,
  SUPERSCRIPTS,
} from '../page/character-sets.ts';
import { insertCharacter, writeCharacter } from '../page/writing.ts';
import { compose, DEAD_KEYS } from './dead-keys.ts';
import type { KeyPress } from './key-press.ts';
import { LINE_DRAWING } from './keyboard.ts';
import { isInNumericField } from './validation.ts';

const actsOnKeys = ({ state: { settings } }: Context): boolean =>
  !settings.online || settings.mode !== 'echo';

/** A key with a sequence of its own, which is what it sends, and a function. */
export function sendOrPerform(
  context: Context,
  sequence: string,
  perform: () => unknown,
  turnsAround = false,
): void {
  if (transmitsKeys(context))
    transmit(context, shiftIn(context) + sequence, undefined, turnsAround);
  if (actsOnKeys(context)) reportFault(context, perform() as Fault);
}

/** One ASCII code, which may be a control character or part of a sequence. */
export function keyCode(context: Context, code: number, origin: Origin = 'typed'): void {
  const { state, lineControl } = context;
  const { settings } = state;
  const followsDle = state.lastKeyedCode === DLE;
  state.lastKeyedCode = followsDle && code === DLE ? undefined : code;
  if (followsDle && code === STX && settings.disableTransparent && !state.transparent) {
    state.streams.keyboard.sequence.selector = 0;
    return soundAlarm(context, 'INVALID KEY');
  }
  const character = String.fromCharCode(code);
  const turnsAround = character === turnaroundOf(settings) && !followsDle;
  sendOrPerform(context, character, () => interpret(context, code, origin), turnsAround);
  if (followsDle && code === EOT && !actsOnKeys(context)) lineControl.disconnect();
}

function typeGraphic(context: Context, character: number): void {
  const { shifts, typedSpaces } = context.state;
  context.state.lastKeyedCode = undefined;
  if (transmitsKeys(context)) {
    const coded = encodeCharacter(context, character);
    transmit(context, shifts.insert ? `${coded.slice(0, -1)}\x1bP${coded.at(-1)}` : coded);
  }
  if (!actsOnKeys(context)) return;
  const stored = setOf(character) === ASCII ? decodeGraphic(typedSpaces, character) : character;
  reportFault(context, (shifts.insert ? insertCharacter : writeCharacter)(context, stored));
}

/** A function key's text acts as if it were typed, but no shift changes it. */
export function typeStored(context: Context, code: number): void {
  if (isGraphic(code) && !isInSequence(context)) typeGraphic(context, code);
  else keyCode(context, code, 'stored');
}

function typeChecked(context: Context, text: string, { stroke }: KeyPress): void {
  const isAllowed = stroke.shift || /[\d.-]/.test(text) || !isInNumericField(pageOf(context));
  if (!isAllowed) return soundAlarm(context);
  const { shifts, loadedGlyphs } = context.state;
  const code = text.charCodeAt(0);
  const isLoaded = shifts.alternate && loadedGlyphs.has(FIRST_LOADED + code);
  const character = isLoaded ? characterIn(ALTERNATE, code) : characterFor(text);
  typeGraphic(context, code === SPACE ? SPACE : character);
}

export function typeCharacter(context: Context, character: string, press: KeyPress): void {
  const code = character.charCodeAt(0);
  if (isGraphic(code) && !isInSequence(context)) typeChecked(context, character, press);
  else keyCode(context, code);
}

function typeScript(context: Context, { name, stroke }: KeyPress): boolean {
  const { shifts } = context.state;
  if (name === 'reset' || name === 'super' || name === 'sub') return false;
  const digit = /^kp-(\d)$/.exec(name ?? '')?.[1];
  if (digit === undefined || stroke.ctrl) {
    soundAlarm(context, 'INVALID KEY');
  } else {
    const scripts = shifts.script === 'SUPERSCRIPT' ? SUPERSCRIPTS : SUBSCRIPTS;
    shifts.script = undefined;
    typeGraphic(context, characterFor(scripts[Number(digit)]));
  }
  return true;
}

function typeAccented(context: Context, deadKey: string, press: KeyPress): boolean {
  if (press.name === 'reset') return false;
  const composed = press.character && compose(deadKey, press.character);
  if (!composed) {
    soundAlarm(context, 'INVALID KEY');
  } else {
    context.state.shifts.deadKey = undefined;
    typeChecked(context, composed, press);
  }
  return true;
}

/** Super, Sub, Line Draw and the dead keys change what a key means. True if one took this key. */
export function typeInShift(context: Context, press: KeyPress): boolean {
  const { shifts, settings } = context.state;
  const { key, ctrl, shift } = press.stroke;
  if (shifts.script) return typeScript(context, press);
  if (shifts.deadKey) return typeAccented(context, shifts.deadKey, press);
  if (ctrl && key in DEAD_KEYS && settings.language === 'canadian-french') {
    shifts.deadKey = key;
    return true;
  }
  if (ctrl || !shifts.lineDraw || !(key in LINE_DRAWING)) return false;
  typeChecked(context, LINE_DRAWING[key][Number(shift)], press);
  return true;
}
