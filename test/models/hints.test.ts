import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseChord } from '../../src/core/key-names.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { DIALOG_HINTS } from '../../src/models/displaywriter/hints.ts';
import { LOCK_REASONS } from '../../src/models/ibm3101/state.ts';
import { MESSAGE_HINTS } from '../../src/models/ibm3164/hints.ts';
import { OPERATOR_ERRORS } from '../../src/models/ibm3164/state.ts';
import { changeableFields, SET_UP_LINES } from '../../src/models/qvt103/set-up-lines.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { RUNS } from '../support/fuzz-runs.ts';

function rigFor(model, set) {
  const terminal = new HeadlessTerminal(model, set);
  const { emulator } = terminal.station;
  const check = (hint) =>
    [hint?.first ?? [], Object.keys(hint?.keys ?? {})]
      .flat()
      .forEach((chord) => parseChord(emulator.keyboard(), chord));
  let last;
  const play = (steps) => {
    for (const step of steps) {
      if (typeof step === 'string') last = parseChord(emulator.keyboard(), step);
      terminal.step(typeof step === 'string' ? { key: step } : step);
    }
    const hint = emulator.hint(last);
    check(hint);
    return hint;
  };
  return { emulator, check, play };
}

const SETUP = 'ctrl+shift+set-up';
// The model, its settings, the way in, what the hint says, and the way out that it names.
// prettier-ignore
const STATES = [
  ['vt101', {}, ['no-scroll'], /NO SCROLL/, ['no-scroll']],
  ['vt101', {}, [{ host: '\x13' }], /host sent XOFF/, ['set-up', 'set-up']],
  ['vt101', { online: false }, [], /off line/, ['set-up', '4', 'set-up']],
  ['vt101', {}, ['set-up', '5', 'right', 'right'], /SET-UP B.*scroll/i, ['set-up']],
  ['qvt103', {}, ['no-scroll'], /NO SCROLL/, ['no-scroll']],
  ['qvt103', {}, ['set-up'], /Ctrl and Shift/, [SETUP]],
  ['qvt103', { online: false }, [], /off line/, [SETUP, 'space', 'set-up']],
  ['qvt103', {}, [{ host: '\x1b[2h' }], /host has locked/, [SETUP, SETUP]],
  ['qvt103', {}, ['next-page'], /page.*is empty/, ['previous-page']],
  ['qvt103', {}, ['edit'], /Edit mode/, ['edit']],
  ['qvt103', { monitor: true }, [], /Monitor mode/, [SETUP, 'right', 'right', 'right', 'space', 'set-up']],
  ['qvt103', { autoPage: false }, ['scroll-down'], /is lost/, []],
  ['qvt103', {}, ['next-page', 'previous-page'], /page 1 of/, []],
  ['qvt103', {}, [SETUP, 'right'], /Edit.*off, so dim/, ['space']],
  ['ibm3101', {}, ['aux'], /AUX ON/, ['aux']],
  ['ibm3101', { mode: 'block' }, [{ host: '\x1b3Btext' }], /nothing to fill in/, []],
  ['ibm3164', {}, ['line-draw'], /DRAW/, ['line-draw']],
  ['ibm3164', {}, ['super'], /SUPERSCRIPT/, ['super']],
  ['ibm3164', {}, ['alt-chr'], /ALT/, ['alt-chr']],
  ['ibm3164', {}, ['msg'], /no message/, ['msg']],
  ['displaywriter', {}, ['end'], /only after the link/, ['disc']],
  ['displaywriter', { echoplex: false }, ['a', { host: 'a' }], /Echoplex/, []],
  ['displaywriter', {}, [{ document: { name: 'd', text: 'open' } }, 'doc-send', 'd', 'enter', 'enter'], /still open/, ['return']],
  ['ibm3101', { mode: 'char' }, ['send'], /LOCK-MODE\/SETUP CHECK.*SEND is not needed/, ['reset']],
  ['ibm3101', { online: false }, [], /off line/, ['local']],
  ['ibm3101', { mode: 'block' }, [], /sees nothing until you send/, []],
  ['ibm3164', {}, ['hold'], /HOLD SCREEN/, ['hold']],
  ['ibm3164', {}, [{ host: '\x1b:' }], /KEYS LOCKED/, ['cancel']],
  ['ibm3164', {}, ['setup'], /^Setup/, ['setup']],
  ['ibm3164', {}, ['select'], /^Select/, ['select']],
  ['ibm3164', {}, ['def-f', '0', '1', 'send'], /Def F: type what/, ['def-f']],
  ['ibm3164', {}, ['change-keys'], /Change Keys/, ['change-keys']],
  ['displaywriter', {}, ['enter'], /ENTER is for menus/, ['return']],
  ['displaywriter', {}, ['history-store'], /only what follows the cursor/, ['cancel']],
  ['displaywriter', { protocol: 'cmc' }, [], /nobody’s turn/, ['comm-start']],
];

for (const [id, set, into, words, out] of STATES) {
  test(`${id}: ${words.source}`, async () => {
    const { play } = rigFor(await loadModel(id), set);
    const hint = play(into);
    assert.match(hint.text, words);
    if (out.length === 0) return;
    assert.ok(
      out[0] === hint.first || (!hint.first && out[0] in hint.keys),
      `the hint does not name ${out[0]}`,
    );
    assert.doesNotMatch(play(out)?.text ?? '', words);
  });
}

test('each field of the QVT-103’s setup lines is explained', async () => {
  const { play } = rigFor(await loadModel('qvt103'), {});
  play([SETUP]);
  for (const line of SET_UP_LINES.keys()) {
    const texts = changeableFields(line).map((_, place) => play(place ? ['right'] : []).text);
    assert.equal(new Set(texts).size, texts.length);
    for (const text of texts) assert.match(text, /\S: \S/);
    play(['down']);
  }
});

test('each lock of the 3101, message of the 3164 and dialog of the Displaywriter is explained', async () => {
  const [ibm3101, ibm3164, displaywriter] = await Promise.all(
    ['ibm3101', 'ibm3164', 'displaywriter'].map(async (id) => rigFor(await loadModel(id), {})),
  );
  for (const reason of LOCK_REASONS) {
    ibm3101.emulator.state.lock = reason;
    const { text, keys } = ibm3101.play([]);
    assert.ok(ibm3101.emulator.display().status.includes(text.split(':')[0]) && keys.reset, text);
  }
  assert.deepEqual(
    OPERATOR_ERRORS.filter((error) => !MESSAGE_HINTS[error]),
    [],
  );
  Object.values(MESSAGE_HINTS).forEach(ibm3164.check);
  Object.values(DIALOG_HINTS).forEach(displaywriter.check);
});

for (const { id } of MODELS) {
  test(`${id}: whatever is pressed, a terminal that takes no text says why`, async () => {
    const model = await loadModel(id);
    const names = rigFor(model, {})
      .emulator.keyboard()
      .keys.filter(({ modifier }) => !modifier)
      .flatMap(({ name, aliases = {} }) => [name, ...Object.keys(aliases)]);
    const chords = fc.constantFrom(...names, ...(id === 'qvt103' ? [SETUP] : []));
    const property = fc.property(fc.array(chords, { minLength: 20, maxLength: 40 }), (keys) => {
      const { emulator, play } = rigFor(model, {});
      for (const key of keys)
        assert.ok(play([key]) || emulator.takesText(), emulator.display().status);
    });
    fc.assert(property, RUNS(25));
  });
}
