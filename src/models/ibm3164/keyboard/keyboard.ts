import {
  keyRow,
  letterCaps,
  pairCaps,
  type Cap,
  type Key,
  type Keyboard,
  type Layer,
  type Stroke,
} from '../../../core/keyboard.ts';
import type { Settings } from '../settings.ts';
import { DEAD_KEYS } from './dead-keys.ts';
import {
  keyAt,
  keyIdOf,
  readKeyChanges,
  shiftStateOf,
  sourceOf,
  type KeyChanges,
  type Place,
} from './key-changes.ts';
import { KEY_FUNCTIONS } from './key-functions.ts';

/** The function on the front of each key that has one. A key's name is its function on top. */
// prettier-ignore
const FRONTS: Readonly<Record<string, string>> = {
  print: 'trace', 'print-line': 'pr-msg', hold: 'break', return: 'lf', reset: 'cancel',
  insert: 'ins-ln', home: 'del', clear: 'er-inp', delete: 'del-ln', 'erase-eof': 'er-eop',
  up: 'window-up', down: 'window-down', left: 'window-left', right: 'window-right',
  jump: 'alt-csr', page: 'msg', 'send-line': 'sn-msg', select: 'setup',
  'kp-7': 'super', 'kp-8': 'line-draw', 'kp-9': 'def-f', 'kp-minus': 'local',
  'kp-4': 'sub', 'kp-6': 'change-keys', 'kp-comma': 'alt-chr',
  'kp-1': 'pa1', 'kp-2': 'pa2', 'kp-3': 'pa3',
};

/** What each keypad key draws after Line Draw, and what it draws with Shift. */
// prettier-ignore
export const LINE_DRAWING: Readonly<Record<string, string>> = {
  'kp-7': '┌╭', 'kp-8': '┬▲', 'kp-9': '┐╮', 'kp-minus': '─▀',
  'kp-4': '├◀', 'kp-5': '┼█', 'kp-6': '┤▶', 'kp-comma': '│▄',
  'kp-1': '└╰', 'kp-2': '┴▼', 'kp-3': '┘╯',
  'kp-0': '─▬', 'kp-period': '│▒',
};

const CONTROL_CODES = { 2: '\0', 3: '\x1b', 4: '\x1c', 5: '\x1d', 6: '\x1e', 7: '\x1f', 8: '\x7f' };

const SHIFT_STATES = { plain: 'L', shift: 'U', ctrl: 'C' } as const;

function firstFunctionOf(key: string, shiftState: string): string | undefined {
  if (shiftState === 'C') return FRONTS[key];
  if (shiftState === 'L') return key;
  if (/^f\d/.test(key)) return `f${Number(key.slice(1)) + 12}`;
  return key === 'tab' ? 'back-tab' : key;
}

function functionAt(changes: KeyChanges, key: string, shiftState: string): string | undefined {
  const id = keyIdOf(key);
  if (!id) return firstFunctionOf(key, shiftState);
  const source = sourceOf(changes, id + shiftState);
  const sourceKey = keyAt(source);
  return sourceKey && firstFunctionOf(sourceKey, source[2]);
}

/** The name of the function that a stroke of a key other than a character key has now. */
export const functionOf = ({ changedKeys }: Settings, stroke: Stroke): string | undefined =>
  functionAt(readKeyChanges(changedKeys), stroke.key, shiftStateOf(stroke));

/** The place whose first function a key has now, as Check shows it. */
export function checkedSource({ changedKeys }: Settings, place: Place): Place {
  const source = sourceOf(readKeyChanges(changedKeys), place);
  const key = keyAt(source);
  return key && firstFunctionOf(key, source[2]) === key ? `${source.slice(0, 2)}L` : source;
}

/** A key's other names stay with the key, as its engraving would. */
function aliasesOf(key: string): Record<string, Layer> {
  const aliases: Record<string, Layer> = {};
  for (const layer of ['ctrl', 'shift', 'plain'] as const) {
    const name = firstFunctionOf(key, SHIFT_STATES[layer]);
    if (!name || (key === 'tab' && layer === 'shift')) continue;
    for (const alias of [name, ...(KEY_FUNCTIONS[name].aliases ?? [])]) aliases[alias] = layer;
  }
  return Object.fromEntries(Object.entries(aliases).filter(([alias]) => alias !== key));
}

/** The cap of a function key, labelled with the functions that it has now. */
function functionCap(changes: KeyChanges, name: string, hardware: string): Cap {
  const [plain, shift, ctrl] = Object.values(SHIFT_STATES).map(
    (state) => KEY_FUNCTIONS[functionAt(changes, name, state) ?? ''],
  );
  const shifted = shift === plain ? undefined : shift;
  const oneLine = (legend: string): string => legend.replace('\n', ' ');
  const help = [
    plain?.help ?? 'Has no function.',
    shifted && `With Shift: ${shifted.help}`,
    ctrl && `With Ctrl: ${ctrl.help}`,
  ];
  return {
    name,
    legend: plain?.legend ?? '',
    shiftLegend: shifted && oneLine(shifted.legend),
    frontLegend: ctrl && oneLine(ctrl.legend),
    gives: { plain: plain?.gives, ctrl: ctrl?.gives },
    aliases: aliasesOf(name),
    help: help.filter(Boolean).join(' '),
    hardware: hardware.split(' '),
    tone: name.startsWith('kp-') ? undefined : 'function',
  };
}

const modifierCap = (name: 'shift' | 'ctrl', width: number): Cap => ({
  name,
  legend: name === 'shift' ? '⇧ Shift' : 'Ctrl',
  modifier: name,
  help: name === 'shift' ? 'Gives upper case.' : 'Gives front legends and control characters.',
  tone: 'function',
  width,
});

const F_KEY_STAND_INS = [...Array.from('1234567890', (digit) => `Digit${digit}`), 'Minus', 'Equal'];

// prettier-ignore
function layOut(changes: KeyChanges): Key[] {
  const key = (name: string, hardware: string, width = 1): Cap => ({ ...functionCap(changes, name, hardware), width });
  const fourFKeys = (first: number): Cap[] =>
    [0, 1, 2, 3].map((i) => key(`f${first + i}`, `F${first + i} Alt+${F_KEY_STAND_INS[first + i - 1]}`));
  const digit = (n: number, standIn: string): Cap => key(`kp-${n}`, `Numpad${n} Alt+${standIn}`);
  const space: Cap = { name: 'space', legend: '', gives: { plain: ' ', shift: ' ' }, width: 7 };
  return [
    ...keyRow('main', 0, 0, [key('esc', 'Escape Alt+Backquote'), 1, ...fourFKeys(1), 0.5, ...fourFKeys(5), 0.5, ...fourFKeys(9)]),
    ...keyRow('main', 0, 1.5, [...pairCaps('`~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+', CONTROL_CODES), key('backspace', 'Backspace', 2)]),
    ...keyRow('main', 0, 2.5, [key('tab', 'Tab', 1.5), ...letterCaps('qwertyuiop'), ...pairCaps('[{ ]}'), { ...pairCaps('\\|')[0], width: 1.5 }]),
    ...keyRow('main', 0, 3.5, [key('caps-lock', 'Alt+KeyQ', 1.75), ...letterCaps('asdfghjkl'), ...pairCaps(';: \'"'), key('return', 'Enter', 2.25)]),
    ...keyRow('main', 0, 4.5, [modifierCap('shift', 2.25), ...letterCaps('zxcvbnm'), ...pairCaps(',< .> /?'), modifierCap('shift', 2.75)]),
    ...keyRow('main', 0, 5.5, [modifierCap('ctrl', 1.5), 1, key('reset', 'Alt+KeyR', 1.5), space, key('send', 'Alt+Enter', 1.5), 1, modifierCap('ctrl', 1.5)]),

    ...keyRow('editing', 15.25, 0, [key('print', 'PrintScreen Alt+KeyP'), key('print-line', 'ScrollLock Alt+BracketLeft'), key('hold', 'Pause Alt+KeyB')]),
    ...keyRow('editing', 15.25, 1.5, [key('insert', 'Insert Alt+KeyA'), key('home', 'Home Alt+KeyH'), key('clear', 'PageUp Alt+KeyC')]),
    ...keyRow('editing', 15.25, 2.5, [key('delete', 'Delete Alt+Backspace'), key('back-tab', 'End Alt+KeyT'), key('erase-eof', 'PageDown Alt+KeyE')]),
    ...keyRow('editing', 16.25, 4.5, [key('up', 'ArrowUp')]),
    ...keyRow('editing', 15.25, 5.5, [key('left', 'ArrowLeft'), key('down', 'ArrowDown'), key('right', 'ArrowRight')]),

    ...keyRow('keypad', 18.5, 1.5, [key('jump', 'NumLock Alt+KeyN'), key('page', 'NumpadDivide Alt+KeyG'), key('send-line', 'NumpadMultiply Alt+Backslash'), key('select', 'Alt+KeyS')]),
    ...keyRow('keypad', 18.5, 2.5, [digit(7, 'KeyU'), digit(8, 'KeyI'), digit(9, 'KeyO'), key('kp-minus', 'NumpadSubtract Alt+BracketRight')]),
    ...keyRow('keypad', 18.5, 3.5, [digit(4, 'KeyJ'), digit(5, 'KeyK'), digit(6, 'KeyL'), key('kp-comma', 'NumpadAdd NumpadComma Alt+Semicolon')]),
    ...keyRow('keypad', 18.5, 4.5, [digit(1, 'KeyM'), digit(2, 'Comma'), digit(3, 'Period'), { ...key('enter', 'NumpadEnter Alt+Quote'), height: 2 }]),
    ...keyRow('keypad', 18.5, 5.5, [{ ...digit(0, 'KeyV'), width: 2 }, key('kp-period', 'NumpadDecimal Alt+Slash')]),
  ];
}

function withLineLegends(key: Key): Key {
  const lines = LINE_DRAWING[key.name];
  return lines ? { ...key, legend: lines[0], shiftLegend: lines[1] } : key;
}

function withDeadKey(key: Key): Key {
  const accent = DEAD_KEYS[key.name];
  if (!accent) return key;
  return { ...key, frontLegend: accent, help: `With Ctrl: puts ${accent} on the next letter.` };
}

/** The keyboard as it is labelled now. */
export function createKeyboard({ changedKeys, language }: Settings, drawing: boolean): Keyboard {
  let keys = layOut(readKeyChanges(changedKeys));
  if (drawing) keys = keys.map(withLineLegends);
  if (language === 'canadian-french') keys = keys.map(withDeadKey);
  return { keys, frontModifier: 'ctrl', lamps: [{ name: 'LOGIC', x: 22, y: 0.5 }] };
}
