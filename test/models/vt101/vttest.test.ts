import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BOTTOM_HALF, SINGLE, TOP_HALF, WIDE } from '../../../src/core/screen.ts';
import { needs } from '../../support/counterparts.ts';
import { itHoldsDialogues, startAt } from '../../support/vttest-dialogues.ts';
import * as screens from '../../support/vttest-screens.ts';
import { startVttest } from '../../support/vttest.ts';

const { assertScreens, doubleSizes, FLAVOURS, lettersInOrder, RENDITIONS, staircase } = screens;

const VTTEST = needs('vttest', 'tic');
const start = (t, options) => startVttest(t, 'vt101', options);
const displayOf = (vttest) => vttest.terminal.station.emulator.display();
const textOf = ({ rows }) => rows.join('\n');

function assertAttribute(vttest, row, col, attribute, isOn) {
  const { bold, underline, blink, reverse } = vttest.cell(row, col);
  const none = { bold: false, underline: false, blink: false, reverse: false };
  assert.deepEqual({ bold, underline, blink, reverse }, { ...none, [attribute]: isOn });
}

/** Every row that `sizes` does not name is single. */
function assertSizes(vttest, sizes) {
  const actual = displayOf(vttest).screen.rows.map(({ size }) => size);
  assert.deepEqual(
    actual,
    actual.map((_, index) => sizes[index + 1] ?? SINGLE),
  );
}

const tallFrom = (first, count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [first + i, WIDE | (i % 2 ? BOTTOM_HALF : TOP_HALF)]),
  );

describe('the screens of vttest on the VT101', { concurrency: true }, () => {
  // The wide border is drawn for 24 rows, whatever vttest is told.
  it('1: cursor movements', VTTEST, async (t) => {
    await assertScreens(await start(t), 1, { instead: { wideBorder: null, wideLetters: null } });
  });

  it('1: auto wrap at 132 columns, in 14 rows', VTTEST, async (t) => {
    const [letters, wideLetters] = [lettersInOrder(80, 14), lettersInOrder(132, 14)];
    const instead = { border: null, wideBorder: null, letters, wideLetters };
    await assertScreens(await start(t, { geometry: '14x80.132' }), 1, { instead });
  });

  for (const [cursor, attribute] of Object.entries({ block: 'reverse', underline: 'underline' })) {
    it(`2: screen features, where the one attribute is ${attribute}`, VTTEST, async (t) => {
      const vttest = await start(t, { set: { cursor } });
      const isLight = (light) => () => assert.equal(displayOf(vttest).reversed, light);
      const isSmooth = (smooth) => () =>
        assert.equal(vttest.terminal.station.emulator.settings.smoothScroll, smooth);
      const renditions = (light) => () => {
        isLight(light)();
        for (const [row, col, words] of RENDITIONS) {
          assertAttribute(vttest, row, col, attribute, /underline|negative/.test(words));
        }
      };
      const savedCursor = () => {
        for (const [flavour, first] of Object.entries(FLAVOURS)) {
          const isOn = /underscored|reversed/.test(flavour);
          for (const row of [10, 12, 14, 16]) {
            for (const col of [first, first + 9])
              assertAttribute(vttest, row, col, attribute, isOn);
          }
        }
      };
      await assertScreens(vttest, 2, {
        instead: { wideLight: staircase(132, 'light', 14), wideDark: staircase(132, 'dark', 14) },
        also: {
          wideLight: isLight(true),
          light: isLight(true),
          wideDark: isLight(false),
          dark: isLight(false),
          softScroll: isSmooth(true),
          jumpScroll: isSmooth(false),
          darkRenditions: renditions(false),
          lightRenditions: renditions(true),
          savedCursor,
        },
      });
    });
  }

  it('3: character sets', VTTEST, async (t) => assertScreens(await start(t), 3));

  it('4: double-size characters', VTTEST, async (t) => {
    const vttest = await start(t);
    const sizes = { 9: WIDE, ...tallFrom(11, 2), ...tallFrom(14, 2) };
    await assertScreens(vttest, 4, {
      instead: { wideSingle: null, wideDouble: null },
      also: {
        single: () => assertSizes(vttest, sizes),
        double: () => assertSizes(vttest, { ...sizes, 21: WIDE }),
        // What is meant for the rows past 13 piles up on the last.
        wideSingle: ({ rows }) =>
          assert.deepEqual(rows.slice(0, 13), doubleSizes(132, 'is not').slice(0, 13)),
        box: () => assertSizes(vttest, tallFrom(8, 10)),
        halfBox: () => assertSizes(vttest, tallFrom(20, 5)),
      },
    });
  });

  it('7: VT52 mode', VTTEST, async (t) => assertScreens(await start(t), 7));
});

// 5.6 and 5.7 are for the keys of a VT220. 6.5 to 6.7 ask for reports that the manual does not have.
describe('the keyboard and report tests of vttest on the VT101', { concurrency: true }, () => {
  itHoldsDialogues('vt101');

  it('5.1: the lamps', VTTEST, async (t) => {
    const [vttest, first] = await startAt(t, 'vt101', 5, 1);
    const seen = new Set();
    for (let reply = first; !vttest.isAtMenu(); reply = await vttest.next()) {
      const lamps = reply.rows[9].match(/L\d/g) ?? [];
      assert.equal(reply.status, ['ON LINE', ...lamps].join(' '));
      seen.add(reply.status);
    }
    assert.ok(seen.size >= 5);
  });

  it('5.8: an answerback is loaded as vttest says, and sent', VTTEST, async (t) => {
    const [vttest] = await startAt(t, 'vt101', 5, 8, /\[17;1H$/);
    const load = [{ key: 'set-up' }, { type: '5A"Hello"' }, { key: 'set-up' }];
    const { rows } = await vttest.act([...load, { key: 'ctrl+break' }], /\[17;1H$/);
    assert.equal(rows[16].trim(), 'H e l l o');
  });

  it('6.4: device attributes', VTTEST, async (t) => {
    const [, reply] = await startAt(t, 'vt101', 6, 4);
    assert.match(textOf(reply), /<27> \[ \? 1 ; 0 c +-- means No options/);
  });
});
