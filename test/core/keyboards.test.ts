import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { strokesOf } from '../../src/ui/keyboard/hardware-keys.ts';

/** What each manual counts, or else the surviving keyboards. */
const KEY_COUNTS = { vt101: 83, qvt103: 94, ibm3101: 87, ibm3164: 102, displaywriter: 84 };

const SIGNS = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  Space: ' ',
};
const KEYPAD = {
  Add: '+',
  Subtract: '-',
  Multiply: '*',
  Divide: '/',
  Decimal: '.',
  Enter: 'Enter',
};
const named = (prefix, names) => Object.entries(names).map(([name, key]) => [prefix + name, key]);
const same = (characters) => Object.fromEntries([...characters].map((c) => [c.toUpperCase(), c]));

/** A tablet's keyboard cover, as `code` and `key`, with the shifted signs that have a key elsewhere: no function keys, editing keys or keypad. */
const COVER = [
  ...named('Key', same('abcdefghijklmnopqrstuvwxyz')),
  ...named('Digit', same('0123456789')),
  ...named('', SIGNS),
  ...named('', { Comma: '<', BracketLeft: '{' }),
  ...'Enter Tab Backspace CapsLock ArrowUp ArrowDown ArrowLeft ArrowRight'
    .split(' ')
    .map((name) => [name, name]),
];
const FULL_SIZE = [
  ...COVER,
  ...'Escape Insert Delete Home End PageUp PageDown PrintScreen ScrollLock Pause'
    .split(' ')
    .map((name) => [name, name]),
  ...Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, `F${n + 1}`]),
  ...named('Numpad', { ...same('0123456789'), ...KEYPAD }),
];

function keysReached(station, hardware) {
  const keyboard = station.emulator.keyboard();
  const events = hardware.flatMap(([code, key]) =>
    [0, 1, 2, 3, 4, 5, 6, 7].map((held) => ({
      ...{ code, key, metaKey: false, getModifierState: () => false },
      ...{ shiftKey: Boolean(held & 1), ctrlKey: Boolean(held & 2), altKey: Boolean(held & 4) },
    })),
  );
  const strokes = events.flatMap(
    (event) => strokesOf(event, keyboard, (c) => station.strokesFor(c)) ?? [],
  );
  return new Set(strokes.map(({ key }) => key));
}

for (const { id } of MODELS) {
  const { station } = new HeadlessTerminal(await loadModel(id), { preset: 'unix' });
  const { keys } = station.emulator.keyboard();

  test(`the ${id} has its ${KEY_COUNTS[id]} keys, and none lies on another`, () => {
    assert.equal(keys.length, KEY_COUNTS[id]);
    const overlap = (a, b) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    const clashing = keys.filter((key) =>
      keys.some((other) => other !== key && overlap(key, other)),
    );
    assert.deepEqual(clashing, []);
  });

  for (const [kind, hardware] of Object.entries({
    'a full-size keyboard': FULL_SIZE,
    'a keyboard cover': COVER,
  })) {
    test(`${kind} reaches every key of the ${id}`, () => {
      const reached = keysReached(station, hardware);
      const missed = keys.filter(({ name, modifier }) => !modifier && !reached.has(name));
      assert.deepEqual(
        missed.map(({ name }) => name),
        [],
      );
    });
  }

  test(`each key of the ${id} types a character or has help`, () => {
    const unexplained = keys.filter(({ gives, help }) => !help && !(gives?.plain >= ' '));
    assert.deepEqual(
      unexplained.map(({ name }) => name),
      [],
    );
  });
}
