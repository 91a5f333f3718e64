// Keys that give characters. Echo mode sends them, block mode acts on them, and character mode does both.
import { DLE, EOT, SPACE, STX } from '../../../core/ascii.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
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
import { compose, DEAD_KEYS } from './dead-keys.ts';
import { interpret, isInSequence, transmitsKeys, type Origin } from '../commands/interpreter.ts';
import type { KeyPress } from './key-press.ts';
import { LINE_DRAWING } from './keyboard.ts';
import type { Fault, Machine } from '../context.ts';
import { encodeCharacter, shiftIn, transmit } from '../line/sending.ts';
import { isInNumericField } from './validation.ts';
import { insertCharacter, writeCharacter } from '../page/writing.ts';

const actsOnKeys = ({ settings }: Machine): boolean => !settings.online || settings.mode !== 'echo';

/** A key with a sequence of its own, which is what it sends, and a function. */
export function sendOrPerform(
  machine: Machine,
  sequence: string,
  perform: () => unknown,
  turnsAround = false,
): void {
  if (transmitsKeys(machine))
    transmit(machine, shiftIn(machine) + sequence, undefined, turnsAround);
  if (actsOnKeys(machine)) machine.report(perform() as Fault);
}

/** One ASCII code, which may be a control character or part of a sequence. */
export function keyCode(machine: Machine, code: number, origin: Origin = 'typed'): void {
  const { state, settings, line } = machine;
  const followsDle = state.lastKeyedCode === DLE;
  state.lastKeyedCode = followsDle && code === DLE ? undefined : code;
  if (followsDle && code === STX && settings.disableTransparent && !state.transparent) {
    state.streams.keyboard.sequence.selector = 0;
    return machine.alarm('INVALID KEY');
  }
  const character = String.fromCharCode(code);
  const turnsAround = character === turnaroundOf(settings) && !followsDle;
  sendOrPerform(machine, character, () => interpret(machine, code, origin), turnsAround);
  if (followsDle && code === EOT && !actsOnKeys(machine)) line.disconnect();
}

function typeGraphic(machine: Machine, character: number): void {
  const { shifts, typedSpaces } = machine.state;
  machine.state.lastKeyedCode = undefined;
  if (transmitsKeys(machine)) {
    const coded = encodeCharacter(machine, character);
    transmit(machine, shifts.insert ? `${coded.slice(0, -1)}\x1bP${coded.at(-1)}` : coded);
  }
  if (!actsOnKeys(machine)) return;
  const stored = setOf(character) === ASCII ? decodeGraphic(typedSpaces, character) : character;
  machine.report((shifts.insert ? insertCharacter : writeCharacter)(machine, stored));
}

/** A function key's text acts as if it were typed, but no shift changes it. */
export function typeStored(machine: Machine, code: number): void {
  if (isGraphic(code) && !isInSequence(machine)) typeGraphic(machine, code);
  else keyCode(machine, code, 'stored');
}

function typeChecked(machine: Machine, text: string, { stroke }: KeyPress): void {
  const isAllowed = stroke.shift || /[\d.-]/.test(text) || !isInNumericField(machine.page);
  if (!isAllowed) return machine.alarm();
  const { shifts, loadedGlyphs } = machine.state;
  const code = text.charCodeAt(0);
  const isLoaded = shifts.alternate && loadedGlyphs.has(FIRST_LOADED + code);
  const character = isLoaded ? characterIn(ALTERNATE, code) : characterFor(text);
  typeGraphic(machine, code === SPACE ? SPACE : character);
}

export function typeCharacter(machine: Machine, character: string, press: KeyPress): void {
  const code = character.charCodeAt(0);
  if (isGraphic(code) && !isInSequence(machine)) typeChecked(machine, character, press);
  else keyCode(machine, code);
}

function typeScript(machine: Machine, { name, stroke }: KeyPress): boolean {
  const { shifts } = machine.state;
  if (name === 'reset' || name === 'super' || name === 'sub') return false;
  const digit = /^kp-(\d)$/.exec(name ?? '')?.[1];
  if (digit === undefined || stroke.ctrl) {
    machine.alarm('INVALID KEY');
  } else {
    const scripts = shifts.script === 'SUPERSCRIPT' ? SUPERSCRIPTS : SUBSCRIPTS;
    shifts.script = undefined;
    typeGraphic(machine, characterFor(scripts[Number(digit)]));
  }
  return true;
}

function typeAccented(machine: Machine, deadKey: string, press: KeyPress): boolean {
  if (press.name === 'reset') return false;
  const composed = press.character && compose(deadKey, press.character);
  if (!composed) {
    machine.alarm('INVALID KEY');
  } else {
    machine.state.shifts.deadKey = undefined;
    typeChecked(machine, composed, press);
  }
  return true;
}

/** Super, Sub, Line Draw and the dead keys change what a key means. True if one took this key. */
export function typeInShift(machine: Machine, press: KeyPress): boolean {
  const { shifts, settings } = machine.state;
  const { key, ctrl, shift } = press.stroke;
  if (shifts.script) return typeScript(machine, press);
  if (shifts.deadKey) return typeAccented(machine, shifts.deadKey, press);
  if (ctrl && key in DEAD_KEYS && settings.language === 'canadian-french') {
    shifts.deadKey = key;
    return true;
  }
  if (ctrl || !shifts.lineDraw || !(key in LINE_DRAWING)) return false;
  typeChecked(machine, LINE_DRAWING[key][Number(shift)], press);
  return true;
}
