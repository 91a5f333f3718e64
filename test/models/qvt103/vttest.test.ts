import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toField } from './support.ts';
import { needs } from '../../support/counterparts.ts';
import { itHoldsDialogues, startAt } from '../../support/vttest-dialogues.ts';
import { assertScreens, FLAVOURS, RENDITIONS, SCREENS } from '../../support/vttest-screens.ts';
import { startVttest } from '../../support/vttest.ts';

const VTTEST = needs('vttest', 'tic');
const PUSH = 'Push <RETURN>';
const start = (t, set) => startVttest(t, 'qvt103', { set });

/** The cell has just the attributes that these words of vttest's name. */
function assertRendition(vttest, row, col, words) {
  const { bold, underline, blink, reverse } = vttest.cell(row, col);
  const named = [/bold/, /under/, /blink/, /negative|reversed/].map((word) => word.test(words));
  assert.deepEqual([bold, underline, blink, reverse], named, words);
}

function screenFeatures(vttest) {
  const isLight = (light) => () =>
    assert.equal(vttest.terminal.station.emulator.display().reversed, light);
  const renditions = () => RENDITIONS.forEach((place) => assertRendition(vttest, ...place));
  const savedCursor = () => {
    for (const [flavour, col] of Object.entries(FLAVOURS)) {
      for (const row of [10, 12, 14, 16]) assertRendition(vttest, row, col + 9, flavour);
    }
  };
  const [light, dark] = [isLight(true), isLight(false)];
  return { light, dark, darkRenditions: renditions, lightRenditions: renditions, savedCursor };
}

/** The last set is the alternate ROM's graphics, which here are the standard ones. */
function characterSets() {
  const rows = [...SCREENS[3].sets];
  rows.splice(19, 3, ...rows.slice(11, 14));
  return rows;
}

/** Each row is its letter, as often as `length` says, with vttest's words over some of them. */
const letters = (length, words) =>
  Array.from({ length: 24 }, (_, i) => {
    const [row, text = ''] = [String.fromCharCode(65 + i).repeat(length(i + 1)), words[i + 1]];
    return text + row.slice(text.length);
  });

const only = (rows) => Array.from({ length: 24 }, (_, i) => rows[i + 1] ?? '');

const STAGGERED = { 4: 'The right column should be staggered ', 5: `by one.  ${PUSH}` };

/** Menu 8, from what each screen says that it should show. */
const insertAndDelete = (width) => [
  letters(() => width, { 4: `Screen accordion test (Insert & Delete Line). ${PUSH}` }),
  only({
    1: 'A'.repeat(width),
    2: `Top line: A's, bottom line: X's, this line, nothing more. ${PUSH}`,
    24: 'X'.repeat(width),
  }),
  only({
    1: `A${'*'.repeat(width - 2)}B`,
    4: `Test of 'Insert Mode'. The top line should be 'A*** ... ***B'. ${PUSH}`,
  }),
  only({ 1: 'AB', 4: `Test of 'Delete Character'. The top line should be 'AB'. ${PUSH}` }),
  letters((row) => width - row, STAGGERED),
  letters((row) => width / 2 - row, STAGGERED).map((row) => row.trimEnd()),
  // Like the VT102 it has no Insert Character, so each letter covers the last, down to A.
  only({
    1: "If your terminal has the ANSI 'Insert Character' function",
    2: '(the VT102 does not), then you should see a line like this',
    3: `  ${[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].join(' ')}`,
    4: 'below:',
    6: 'A',
    10: PUSH,
  }),
];

for (const emulation of ['qvt103', 'vt131', 'vt100']) {
  describe(`the screens of vttest on the QVT-103 as ${emulation}`, { concurrency: true }, () => {
    const menu = (number, name, options = () => ({})) =>
      it(`${number}: ${name}`, VTTEST, async (t) => {
        const vttest = await start(t, { emulation });
        await assertScreens(vttest, number, options(vttest));
      });

    menu(1, 'cursor movements');
    menu(2, 'screen features', (vttest) => ({ also: screenFeatures(vttest) }));
    menu(3, 'character sets', () => ({ instead: { sets: characterSets() } }));
    menu(4, 'double-size characters', (vttest) => ({
      also: { box: () => assertRendition(vttest, 12, 5, 'bold blink') },
    }));
    menu(7, 'VT52 mode');

    if (emulation === 'vt100') return;
    it('8: insert and delete', VTTEST, async (t) => {
      const vttest = await start(t, { emulation });
      let reply = await vttest.choose(8);
      for (const rows of [80, 132].flatMap(insertAndDelete)) {
        assert.deepEqual(reply.rows, rows);
        reply = await vttest.next();
      }
      assert.ok(vttest.isAtMenu());
    });
  });
}

// Items 5.6, 5.7, 6.5 and 6.6 are for the keys and reports of later terminals.
describe('the keys and reports that vttest asks of the QVT-103', { concurrency: true }, () => {
  async function report(t, item, set) {
    const [, { rows }] = await startAt(t, 'qvt103', 6, item, undefined, { set });
    return rows.join('\n');
  }

  itHoldsDialogues('qvt103');

  it('5.1: L1 to L4, on the 25th line', VTTEST, async (t) => {
    const [vttest, first] = await startAt(t, 'qvt103', 5, 1);
    const lampsIn = (text) => text.match(/L\d/g)?.join(' ');
    const [asked, lit] = [[], []];
    for (let reply = first; !vttest.isAtMenu(); reply = await vttest.next()) {
      asked.push(lampsIn(reply.rows[9]));
      lit.push(lampsIn(reply.status));
    }
    assert.ok(asked.includes('L1 L2 L3 L4'));
    assert.deepEqual(lit, asked);
  });

  it('5.8: an answerback that is typed in set-up', VTTEST, async (t) => {
    const awaitsKeys = /\[17;1H$/;
    const [vttest] = await startAt(t, 'qvt103', 5, 8, awaitsKeys);
    const keys = [...toField(3, 4), ...'/Qume/', 'set-up', 'ctrl+break'].map((key) => ({ key }));
    assert.equal((await vttest.act(keys, awaitsKeys)).rows[16].trim(), 'Q u m e');
  });

  const IDENTITIES = { qvt103: /<27> \[ = 7 c/, vt131: /means VT131/, vt100: /VT100 with AVO/ };
  for (const [emulation, identity] of Object.entries(IDENTITIES)) {
    it(`6.4: device attributes, as ${emulation}`, VTTEST, async (t) => {
      assert.match(await report(t, 4, { emulation }), identity);
    });
  }

  it('6.7: terminal parameters', VTTEST, async (t) => {
    const text = await report(t, 7, { dataParity: '7E', speed: 1200, receiveSpeed: 2400 });
    assert.match(text, /-- OK\n.*Parity EVEN, 7 bits, xmitspeed 1200, recvspeed 2400[^]*-- OK/);
  });
});
