// What national layouts type with Option, AltGr or Caps Lock reaches the host as that character.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { arrangeSpecialKeys } from '../../src/ui/keyboard/arrange.ts';
import { strokesOf } from '../../src/ui/keyboard/hardware-keys.ts';

/** Each entry is the character and the key's code, with `+` between them for Shift. */
// prettier-ignore
const OPTION = {
  UK: '#Digit3',
  German: '@KeyL [Digit5 ]Digit6 |Digit7 \\+Digit7 {Digit8 }Digit9',
  French: '{Digit5 [+Digit5 }Minus ]+Minus |+KeyL \\+Period @Backslash',
  Italian: '@Semicolon #Quote [BracketLeft ]BracketRight {+BracketLeft }+BracketRight ~Digit5 `Digit9',
  Spanish: '|Digit1 @Digit2 #Digit3 \\Backquote [BracketLeft ]BracketRight {Quote }Backslash',
};
// prettier-ignore
const ALT_GRAPH = {
  'US International': "'Quote",
  UK: '\\Backslash',
  German: '@KeyQ {Digit7 [Digit8 ]Digit9 }Digit0 \\Minus ~BracketRight |IntlBackslash',
  French: '#Digit3 {Digit4 [Digit5 |Digit6 \\Digit8 ^Digit9 @Digit0 ]Minus }Equal',
  Italian: '@Semicolon #Quote [BracketLeft ]BracketRight {+BracketLeft',
  Spanish: '|Digit1 @Digit2 #Digit3 \\Backquote [BracketLeft {Quote }Backslash',
};
const SYSTEMS = [
  ['MacIntel', OPTION, { altKey: true }],
  ['Win32', ALT_GRAPH, { altKey: true, ctrlKey: true, isAltGraph: true }],
  ['Linux', ALT_GRAPH, { isAltGraph: true }],
];

for (const { id } of MODELS) {
  const model = await loadModel(id);
  const open = () => {
    const terminal = new HeadlessTerminal(model, { preset: 'unix' });
    const { station } = terminal;
    const press = ({ isAltGraph = false, ...parts }) => {
      const event = { shiftKey: false, getModifierState: () => isAltGraph, ...parts };
      for (const stroke of strokesOf(event, station.emulator.keyboard(), (c) =>
        station.strokesFor(c),
      ) ?? []) {
        station.press(stroke);
        station.release(stroke.key);
      }
      return terminal.step({ wait: 100 }).sent;
    };
    return { terminal, station, press };
  };

  test(`the ${id} sends what Option and AltGr type`, () => {
    for (const [platform, layouts, held] of SYSTEMS) {
      Object.defineProperty(globalThis, 'navigator', { value: { platform }, configurable: true });
      const { station, press } = open();
      for (const [layout, entries] of Object.entries(layouts)) {
        for (const [, key, shift, code] of entries.matchAll(/(\S)(\+?)(\w+)/g)) {
          const sent = press({ key, code, shiftKey: shift !== '', ...held });
          assert.equal(sent, station.strokesFor(key) ? key : '', `${platform} ${layout} ${key}`);
        }
        assert.equal(press({ key: 'Dead', code: 'KeyE', ...held }), '');
      }
    }
  });

  test(`the ${id} takes the case from the hardware keyboard, and ⌘. as Esc`, () => {
    const { station, press } = open();
    station.emulator.hasCaseLock = true;
    const keys = ['CapsLock', 'D', 'K', '1', 'CapsLock', 'o', 'k', '2'];
    assert.equal(keys.map((key) => press({ key, code: key })).join(''), 'DK1ok2');
    assert.equal(press({ key: '.', code: 'Period', metaKey: true }), '\x1b');
  });

  test(`beside a system keyboard the ${id} has its lamps, and every key that is not typed`, () => {
    const { station } = open();
    const keyboard = station.emulator.keyboard();
    const { keys, lamps } = arrangeSpecialKeys(keyboard, 18);
    const typed = Array.from(
      { length: 95 },
      (_, n) => station.strokesFor(String.fromCharCode(32 + n))?.[0].key,
    );
    const reached = new Set([...typed, ...keys.map(({ key }) => key.name)]);
    assert.deepEqual(
      keyboard.keys.filter(({ name }) => !reached.has(name)),
      [],
    );
    assert.equal(lamps.length, keyboard.lamps?.length ?? 0);
  });
}
