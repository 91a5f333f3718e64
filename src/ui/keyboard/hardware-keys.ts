import { strokeOf, type Keyboard, type Stroke } from '../../core/keyboard.ts';

/** The parts of a `KeyboardEvent` that are used. `keyCode` is not, since iPads get it wrong. */
export type KeyEvent = Pick<
  KeyboardEvent,
  'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey' | 'getModifierState'
>;

type StrokesFor = (character: string) => Stroke[] | undefined;

/** What an unbound key stands for, on a model that types it with a chord. */
const NAMED_CHARACTERS: Readonly<Record<string, string>> = {
  Escape: '\x1b',
  Enter: '\r',
  Tab: '\t',
  Backspace: '\b',
  Delete: '\x7f',
};

/** Besides `@` to `_`, these give a control code with Ctrl on today's terminals. */
const CONTROL_ALIASES: Readonly<Record<string, string>> = {
  ' ': '@',
  2: '@',
  6: '^',
  '`': '^',
  '~': '^',
  '-': '_',
  '/': '_',
  '?': '_',
};

/** What Apple's layouts type with Option, apart from the letters and signs that are not ASCII. */
const OPTION_CHARACTERS = '@#[]{}|\\~^`€';
/** Where a US keyboard has those, without Shift and with it. There Alt has changed nothing. */
const US_PLACES: Readonly<Record<string, string>> = {
  Backquote: '`~',
  Digit2: '2@',
  Digit3: '3#',
  Digit6: '6^',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
};

/** The strokes that a hardware key stands for, or undefined if it is not the terminal's. */
export function strokesOf(
  event: KeyEvent,
  keyboard: Keyboard,
  strokesFor: StrokesFor,
): Stroke[] | undefined {
  const { key, code, ctrlKey, altKey } = event;
  // Apple's stand-in for Esc, on keyboards that have none.
  if (event.metaKey) return key === '.' ? strokesFor('\x1b') : undefined;
  // What a dead key composes comes through the text field.
  if (key === 'Dead') return undefined;
  const literally = (character: string): Stroke[] | undefined =>
    strokesFor(character)?.map((stroke) => ({ ...stroke, isLiteral: true }));
  const isCharacter = Array.from(key).length === 1;
  if (isCharacter && isMadeByLayout(event, strokesFor)) return literally(key);

  const isKeypad = code.startsWith('Numpad') && (isCharacter || key === 'Enter');
  const name =
    isKeypad || isCharacter
      ? code
      : key.replace(/^UIKeyInput(\w+)Arrow$/, 'Arrow$1').replace('UIKeyInput', '');
  const bound = boundStroke(event, name, keyboard);
  if (bound && (isKeypad || altKey || !isCharacter)) return [bound];
  if (!isCharacter) return key in NAMED_CHARACTERS ? strokesFor(NAMED_CHARACTERS[key]) : undefined;

  const control = ctrlKey ? controlStrokes(event, keyboard, strokesFor) : undefined;
  if (control) return control;
  const typed = literally(key)?.map((stroke) => withModifiers(stroke, event, keyboard));
  return typed ?? (bound && [bound]);
}

/** Whether Option or AltGr made the character. Any other Alt chord is free to be a binding. */
function isMadeByLayout(event: KeyEvent, strokesFor: StrokesFor): boolean {
  const { key, code, altKey, ctrlKey, shiftKey } = event;
  // Firefox on a Mac calls every Option an AltGraph, so what it types decides there.
  if (event.getModifierState('AltGraph') && (ctrlKey || !altKey)) return true;
  if (!altKey || code.startsWith('Numpad')) return false;
  const isApple = /Mac|iPad|iPhone/.test(globalThis.navigator?.platform ?? '');
  if (OPTION_CHARACTERS.includes(key)) {
    return (isApple && !ctrlKey) || US_PLACES[code]?.[Number(shiftKey)] !== key;
  }
  return key > '~' && strokesFor(key) !== undefined;
}

/** A modifier that is part of the binding is not passed to the terminal. Any other is. */
function boundStroke(event: KeyEvent, name: string, keyboard: Keyboard): Stroke | undefined {
  const held = { Ctrl: event.ctrlKey, Alt: event.altKey, Shift: event.shiftKey };
  const matches = keyboard.keys
    .flatMap((key) => [
      ...(key.hardware ?? []).map((binding) => ({ binding, stroke: strokeOf(key.name) })),
      ...(key.frontHardware ?? []).map((binding) => ({
        binding,
        stroke: strokeOf(key.name, keyboard.frontModifier),
      })),
    ])
    .map(({ binding, stroke }) => ({ stroke, parts: binding.split('+') }))
    .filter(
      ({ parts }) =>
        parts.at(-1) === name &&
        parts.slice(0, -1).every((part) => held[part as keyof typeof held]),
    );
  const [best] = matches.sort((a, b) => b.parts.length - a.parts.length);
  if (!best) return undefined;
  const passes = (modifier: keyof typeof held): boolean =>
    held[modifier] && !best.parts.includes(modifier);
  const stroke = { ...best.stroke, shift: passes('Shift') };
  return withModifiers(stroke, { ctrlKey: passes('Ctrl'), altKey: passes('Alt') }, keyboard);
}

/** On a model with only one of Ctrl and ALT, both hardware keys act as that one. */
function withModifiers(
  stroke: Stroke,
  { ctrlKey, altKey }: Pick<KeyEvent, 'ctrlKey' | 'altKey'>,
  { keys }: Keyboard,
): Stroke {
  const [hasCtrl, hasAlt] = ['ctrl', 'alt'].map((name) =>
    keys.some(({ modifier }) => modifier === name),
  );
  return {
    ...stroke,
    ctrl: stroke.ctrl || (hasCtrl && ctrlKey),
    alt: stroke.alt || (hasAlt && (altKey || (ctrlKey && !hasCtrl))),
  };
}

function controlStrokes(
  { key, code }: KeyEvent,
  { keys }: Keyboard,
  strokesFor: StrokesFor,
): Stroke[] | undefined {
  // On a Greek or Cyrillic layout, the key's place gives the letter.
  const character =
    key > '~' && code.startsWith('Key') ? code[3] : (CONTROL_ALIASES[key] ?? key).toUpperCase();
  if (character < '@' || character > '_') return undefined;
  const control = String.fromCharCode(character.charCodeAt(0) & 0x1f);
  // Ctrl+M is a bare CR, which the Return key may not be.
  for (const layer of ['ctrl', 'alt'] as const) {
    const found = keys.find(({ gives }) => gives?.[layer] === control);
    if (found) return [strokeOf(found.name, layer)];
  }
  return strokesFor(control);
}
