// From a key going down to what it stands for, past the locks.
import { keyNamed, strokeForCharacter } from '../../../core/key-names.ts';
import { strokeOf, type Modifiers, type Stroke } from '../../../core/keyboard.ts';
import type { Repeat } from '../../../core/model.ts';
import { isAvailable } from '../commands/command-set.ts';
import { soundAlarm, type Context } from '../context.ts';
import { showKey } from '../display/test-mode.ts';
import { isGraphic } from '../page/character-sets.ts';
import { isModel2X } from '../settings.ts';
import { setOperation, type State } from '../state.ts';
import { deadKeySequence, keyCharacter } from './dead-keys.ts';
import { KEY_FUNCTIONS, type KeyFunction } from './key-functions.ts';
import { keyboardOf } from './keyboard.ts';
import { kanaCharacter, kanaKeysFor } from './layouts.ts';
import { admits, isLogicallyLocked } from './locks.ts';

/** Milliseconds before a held key starts to repeat. */
const TYPEMATIC_DELAY = 500;

/** A key that gives one character has only `character`; an inoperative key has nothing. */
interface Meaning {
  name?: string;
  keyFunction?: KeyFunction;
  character?: string;
}

function meaningOf(state: State, stroke: Stroke): Meaning {
  const { language } = state.settings;
  const key = keyNamed(keyboardOf(language), stroke.key);
  if (!key) return {};
  const { gives = {}, aliases = {} } = key;
  const front = Object.keys(aliases).find((alias) => aliases[alias] === 'alt');
  const name = (stroke.alt && front) || key.name;
  const keyFunction = KEY_FUNCTIONS.get(name);
  if (keyFunction) return { name, keyFunction };
  if (stroke.alt && key.tone !== 'function') return { character: gives.alt };
  if (language === 'katakana')
    return { character: kanaCharacter(key.name, state.kanaShift) ?? gives.plain };
  return { character: ((stroke.shift || state.shiftLock) && gives.shift) || gives.plain };
}

export function press(context: Context, stroke: Stroke): void {
  perform(context, meaningOf(context.state, stroke));
}

/** As if a key gave this ASCII code. */
export function pressCode(context: Context, code: number): void {
  perform(context, { character: String.fromCharCode(code) });
}

/** Pressing Shift releases Shift Lock. */
export function modifiersChanged({ state }: Context, { shift }: Modifiers): void {
  state.shiftHeld = shift;
  if (shift) state.shiftLock = false;
}

function perform(context: Context, meaning: Meaning): void {
  const { state, ports } = context;
  const { name = '', keyFunction } = meaning;
  let isTaken = true;
  if (keyFunction?.isAlwaysLive) {
    keyFunction.run(context);
  } else if (state.settings.testMode) {
    showKey(state, meaning.character ?? `<${name.toUpperCase()}>`);
  } else {
    isTaken = admits(context, name) && (!isLogicallyLocked(state) || !!keyFunction?.entersNoData);
    if (isTaken) act(context, meaning);
  }
  // Trouble reverses the clicker, so that a controller hears of it either way (3.3.2.14).
  if (state.settings.clicker === (isTaken && !state.lock)) ports.sound('click');
}

function act(context: Context, { keyFunction, character }: Meaning): void {
  const { state } = context;
  if (character !== undefined) return keyCharacter(context, character);
  if (!keyFunction || (keyFunction.needs && !isModel2X(state.settings))) return soundAlarm(context);
  state.keyedSequence.selector = 0;
  if (state.operation === 'attribute') setOperation(state, 'program');
  if (state.deadKey) state.lock = 'invalidSequence';
  else if (isAvailable(keyFunction, state.settings)) keyFunction.run(context);
  else state.lock = 'modeCheck';
}

/** The rate follows the line speed (3.3.2). */
export function repeatOf(state: State, stroke: Stroke): Repeat | undefined {
  const { keyFunction, character } = meaningOf(state, stroke);
  const isText =
    character !== undefined && (isGraphic(character.charCodeAt(0)) || '\b\t'.includes(character));
  if (!isText && !keyFunction?.isTypematic) return undefined;
  const { speed } = state.settings;
  return { delay: TYPEMATIC_DELAY, interval: 1000 / (speed < 300 ? 4 : speed === 300 ? 10.5 : 15) };
}

/** The keys for a character that needs a dead key or one of the Katakana shifts. */
export function strokesFor(
  { settings: { language }, kanaShift }: State,
  character: string,
): Stroke[] | undefined {
  if (language !== 'katakana') {
    const strokes = (single: string): Stroke | [] =>
      strokeForCharacter(keyboardOf(language), single) ?? [];
    return deadKeySequence(language, character)?.flatMap(strokes);
  }
  const places = kanaKeysFor(character);
  return places?.flatMap(({ key, shift }, i) => {
    const before = places[i - 1]?.shift ?? kanaShift;
    return shift === before ? [strokeOf(key)] : [strokeOf(shift), strokeOf(key)];
  });
}
