// What can happen to a terminal, drawn from its own tables of commands, keys and settings.
import fc from 'fast-check';
import { characterCode } from '../../src/core/ascii.ts';
import { rowText } from '../../src/core/screen.ts';
import { defaultsOf, formatColumns } from '../../src/core/settings.ts';
import { Rig } from './model-rig.ts';

/** The settings under which a model reads its input in another way. */
const MODES = {
  vt101: [{ mode: 'ansi' }, { mode: 'vt52' }],
  qvt103: [
    { emulation: 'qvt103', pages: 4 },
    { emulation: 'qvt103', editMode: true },
    { emulation: 'vt131', editMode: true },
    { emulation: 'vt100' },
    { emulation: 'vt52' },
  ],
  ibm3101: [{ mode: 'char' }, { mode: 'block' }, { variant: 13 }],
  ibm3164: [
    { emulation: 'ibm3164', mode: 'echo' },
    { emulation: 'ibm3164', mode: 'char' },
    { emulation: 'ibm3164', mode: 'block' },
    { emulation: 'ibm3101', mode: 'char' },
    { emulation: 'ibm3101', mode: 'block' },
  ],
  displaywriter: [
    { protocol: 'tty' },
    { protocol: '2741', wire: 'line-codes' },
    { protocol: '2741', wire: 'ascii' },
    { protocol: 'cmc', wire: 'line-codes' },
    { protocol: 'cmc', wire: 'ascii' },
  ],
};

export const modesOf = (model) => MODES[model.id] ?? [{}];

export const nameOf = (model, mode) =>
  [model.id, ...Object.entries(mode).map((entry) => entry.join('='))].join(' ');

/** Each command that a host can send, as its characters and, in `{ parameter }`, its blanks. */
export function commandsOf(model) {
  const received = Object.entries(model.commands).filter(([heading]) => !/ sent\b/.test(heading));
  const spellings = new Set(received.flatMap(([, rows]) => rows.map((row) => row.bytes)));
  return [...spellings].map((spelling) => ({ spelling, parts: spelling.split(' ').map(partOf) }));
}

function partOf(word) {
  const shift = { '(LC)': 0x3e, '(UC)': 0x0e }[word];
  const code = characterCode(word) ?? shift ?? (/^[0-9A-F]{2}$/.test(word) && parseInt(word, 16));
  return code === false ? { parameter: word } : String.fromCharCode(code);
}

/** ANSI's sequences take decimal numbers, and the others a character for each parameter. */
export const takesNumbers = ({ spelling }) => spelling.startsWith('ESC [');

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const character = (min, max) => fc.integer({ min, max }).map((code) => String.fromCharCode(code));
const run = (unit, maxLength) => fc.string({ unit, maxLength, size: 'max' });
const joined = (parts, between = '') => parts.map((list) => list.join(between));

const printable = character(0x20, 0x7e);
const number = weighted(
  [6, fc.nat(8)],
  [4, fc.nat(26)],
  [2, fc.constantFrom('', 23, 24, 25, 48, 79, 80, 81, 96, 131, 132, 133, 254, 255, 2 ** 32)],
);
const numbers = joined(fc.array(number, { minLength: 1, maxLength: 3 }), ';');
const codedNumber = weighted(
  [5, character(0x20, 0x23)],
  [3, character(0x20, 0x3f)],
  [3, character(0x40, 0x43)],
  [2, character(0x20, 0x7f)],
);
const keyDefinition = fc
  .tuple(fc.nat(13), run(fc.constantFrom('41', '0D', '1B', '7F', 'FF', 'x'), 40))
  .map((pair) => pair.join(':'));

function parameter(word, command) {
  if (takesNumbers(command)) return weighted([3, number.map(String)], [1, numbers]);
  if (word.includes(':')) return keyDefinition;
  if (/^(Text|Cells|\.\.\.)$/.test(word)) return run(codedNumber, 40);
  // IBM's numbered parameters may be left out.
  return /^Pa[2-9]/.test(word) ? fc.oneof(fc.constant(''), codedNumber) : codedNumber;
}

export function hostText(model) {
  const command = fc.oneof(
    ...commandsOf(model).map((row) => {
      const part = (it) => (it.parameter ? parameter(it.parameter, row) : fc.constant(it));
      return joined(fc.tuple(...row.parts.map(part)));
    }),
  );
  const piece = weighted(
    [20, command],
    [4, run(printable, 12)],
    [3, fc.constantFrom('\r', '\r\n', '\x03', '\x04', '\x0b', '\x0f', '\x11')],
    [2, run(character(0, 0xff), 6)],
    [1, fc.tuple(command, fc.nat(4)).map(([text, length]) => text.slice(0, length))],
    [1, fc.tuple(fc.oneof(command, printable), fc.nat(140)).map(([text, n]) => text.repeat(n))],
  );
  return joined(fc.array(piece, { minLength: 1, maxLength: 8 }));
}

function valueOf(setting) {
  switch (setting.kind) {
    case 'choice':
      return fc.constantFrom(...setting.values);
    case 'range':
      return fc.integer({ min: setting.least, max: setting.most });
    case 'text':
      return run(character(0, setting.highestCode ?? 0x7f), Math.min(setting.maxLength, 10));
    case 'columns':
      return fc.array(fc.integer({ min: 1, max: setting.most })).map(formatColumns);
  }
}

export function someSettings(model, maxLength, fixed = {}) {
  const entries = Object.entries(model.settings).map(([name, setting]) =>
    fc.tuple(fc.constant(name), valueOf(setting)),
  );
  return fc
    .array(fc.oneof(...entries), { maxLength, size: 'max' })
    .map((pairs) => ({ ...Object.fromEntries(pairs), ...fixed }))
    .filter((values) => !model.checkSettings?.({ ...defaultsOf(model.settings), ...values }));
}

const MENU_KEYS = /^(return|enter|send|tab|space|up|down|left|right|[1-9a-h])$/;

/** A visit to a menu: a chord that writes much on an empty screen, and then mostly menu keys. */
function menuVisit(model, mode, names, anyChord) {
  const lengthAfter = (...chords) => {
    const rig = new Rig(model, { settings: mode });
    for (const key of chords) rig.perform({ key });
    return rig.observe().display.screen.rows.map(rowText).join('').replaceAll(' ', '').length;
  };
  const untouched = lengthAfter();
  const openers = names
    .filter((name) => name.length > 1)
    .flatMap((name) => [name, `ctrl+${name}`, `alt+${name}`])
    .filter((chord) => Math.abs(lengthAfter(chord) - untouched) > 15);
  const next = weighted(
    [6, fc.constantFrom(...names.filter((name) => MENU_KEYS.test(name)))],
    [2, fc.constantFrom(...names.filter((name) => /^(return|enter|send)$/.test(name)))],
    [1, fc.constantFrom(...'acdrst').map((letter) => `shift+${letter}`)],
    [1, anyChord],
  );
  const opener = openers.length > 0 ? fc.constantFrom(...openers) : anyChord;
  return fc.tuple(opener, fc.array(next, { maxLength: 30, size: 'max' })).map((all) => all.flat());
}

/** Events are shaped like a script's steps, so a shrunk failure reads as one. */
export function eventsOf(model, mode) {
  const { emulator } = new Rig(model, { settings: mode }).station;
  const keys = emulator.keyboard().keys.filter((key) => !key.modifier);
  const named = (list) => fc.constantFrom(...list.map((key) => key.name));
  const key = weighted([3, named(keys.filter(({ name }) => name.length > 1))], [1, named(keys)]);
  const held = fc.constantFrom('', '', '', 'shift+', 'ctrl+', 'alt+', 'shift+ctrl+', 'shift+alt+');
  const chord = joined(fc.tuple(held, key));
  const on = fc.boolean();
  const kinds = {
    host: [20, hostText(model)],
    key: [20, chord],
    keys: [
      4,
      menuVisit(
        model,
        mode,
        keys.map(({ name }) => name),
        chord,
      ),
    ],
    type: [2, run(fc.oneof(printable, character(0xc0, 0xff)), 6)],
    down: [1, chord],
    up: [1, fc.constant('all')],
    wait: [4, fc.oneof(fc.nat(200), fc.nat(5000))],
    signals: [1, fc.record({ cts: on, dsr: on, dcd: on, ring: on }, { noNullPrototype: true })],
    error: [1, fc.constantFrom('parity', 'framing', 'overrun', 'break')],
    aux: [1, run(character(0, 0xff), 6)],
    congested: [1, on],
    configure: [2, someSettings(model, 2)],
  };
  const event = weighted(
    ...Object.entries(kinds).map(([kind, [weight, value]]) => [
      weight,
      value.map((it) => ({ [kind]: it })),
    ]),
  );
  return fc.array(event, { maxLength: 60, size: 'max' });
}
