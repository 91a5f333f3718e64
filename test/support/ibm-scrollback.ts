// What both IBM terminals owe the scrollback. They spell these commands alike.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { toBytes } from '../../src/core/bytes.ts';
import { dataText } from '../../src/core/display.ts';
import { parseChord } from '../../src/core/key-names.ts';
import { rowText } from '../../src/core/screen.ts';
import { readSnapshot } from '../../src/core/snapshot.ts';
import { Station } from '../../src/core/station.ts';

export const FULL_ROW = '0123456789'.repeat(8);
export const at = (row, col) => `\x1bY${String.fromCharCode(31 + row, 31 + col)}`;

/** A row as text, with `+` after it if it wraps. */
const written = (row) => rowText(row) + (row.wrapped ? '+' : '');
const withoutEmptyEnd = (lines) => lines.slice(0, lines.findLastIndex(Boolean) + 1);

/** A station, with a note of the rows that scrolled off and of each screen that was cleared. */
export function watchScrollback(model, settings) {
  const seen = { scrolled: [], cleared: [], sent: 0 };
  const output = {
    write: (bytes) => (seen.sent += bytes.length),
    scrolledOff: (row) => seen.scrolled.push(written(row)),
    cleared: (rows) => seen.cleared.push(withoutEmptyEnd(rows.map(written))),
  };
  let station = new Station(model, { output, settings });
  return Object.assign(seen, {
    station: () => station,
    host(text) {
      station.receive(toBytes(text));
      station.settle();
    },
    press(chord) {
      const stroke = parseChord(station.emulator.keyboard(), chord);
      station.press(stroke);
      station.release(stroke.key);
    },
    reload() {
      station = new Station(model, { output, snapshot: readSnapshot(model, station.save()) });
    },
  });
}

/** `char` and `block` are settings for those modes. `secret` writes its text into a non-display field. */
export function testScrollback(model, { char, block, secret }) {
  const clearedAfter = (text, settings = char) => {
    const terminal = watchScrollback(model, settings);
    terminal.host(`${text}\x1bL`);
    return terminal.cleared.at(-1);
  };

  it('marks the rows of a long line as wrapped, through a reload and a scroll', () => {
    const terminal = watchScrollback(model, char);
    terminal.host(`${FULL_ROW}${FULL_ROW}end\r\nshort`);
    terminal.reload();
    terminal.host('\r\n'.repeat(24));
    assert.deepEqual(terminal.scrolled, [`${FULL_ROW}+`, `${FULL_ROW}+`, 'end', 'short']);
  });

  it('marks a line that wraps on the bottom row', () => {
    const rows = clearedAfter(`${at(24, 1)}${FULL_ROW}end`);
    assert.deepEqual(rows.slice(21), ['', `${FULL_ROW}+`, 'end']);
  });

  it('marks a line that the operator types past the margin', () => {
    const terminal = watchScrollback(model, char);
    terminal.host(FULL_ROW.slice(0, 79));
    for (const key of ['9', 'z', 'clear']) terminal.press(key);
    assert.deepEqual(terminal.cleared, [[`${FULL_ROW}+`, 'z']]);
  });

  it('marks no row in block mode', () => {
    assert.deepEqual(clearedAfter(`${FULL_ROW}end`, block), [FULL_ROW, 'end']);
  });

  it('unmarks a row whose end is erased', () => {
    assert.deepEqual(clearedAfter(`${FULL_ROW}end${at(1, 4)}\x1bI`), ['012', 'end']);
    assert.deepEqual(clearedAfter(`${FULL_ROW}end${at(1, 4)}\x1bJ`), ['012']);
    assert.deepEqual(clearedAfter(`${FULL_ROW}end\x1bLnew`), ['new']);
  });

  it('unmarks a row that a new line overwrites, but not one that is corrected', () => {
    const rest = FULL_ROW.slice(3);
    assert.deepEqual(clearedAfter(`${FULL_ROW}end\x1bHnew\r\n`), [`new${rest}`, 'end']);
    assert.deepEqual(clearedAfter(`${FULL_ROW}end${at(1, 2)}xy`), [`0xy${rest}+`, 'end']);
  });

  for (const [name, bytes] of [
    ['Clear', '\x1bL'],
    ['Erase Input', '\x1bK'],
    ['an erase from home to the end', '\x1bH\x1bJ'],
  ]) {
    it(`reports the screen before ${name}`, () => {
      const terminal = watchScrollback(model, char);
      terminal.host(`one\r\ntwo${bytes}`);
      assert.deepEqual(terminal.cleared, [['one', 'two']]);
    });
  }

  it('reports the screen before the Test switch resets it', () => {
    const terminal = watchScrollback(model, char);
    terminal.host('one');
    terminal.station().configure({ testMode: true });
    assert.deepEqual(terminal.cleared, [['one']]);
  });

  it('reports nothing at power-on, or for a partial erase', () => {
    const terminal = watchScrollback(model, char);
    terminal.host(`one\r\ntwo${at(1, 2)}\x1bJ\x1bH\x1bI`);
    assert.deepEqual(terminal.cleared, []);
  });

  it('hides a non-display field, on every row that it covers', () => {
    const rows = clearedAfter(`PIN${secret(`${FULL_ROW}1234`)}ok`, block);
    assert.deepEqual(rows, ['PIN', '         ok']);
  });

  it('shows saved text with the cursor after it, and sends and reports nothing', () => {
    const terminal = watchScrollback(model, char);
    const { emulator } = terminal.station();
    const filler = Array(22).fill('a b');
    emulator.showText(['lost', ...filler, `${FULL_ROW}cut`, '\x1bL 漢 $ ']);
    const display = emulator.display();
    assert.deepEqual(dataText(display), [...filler, FULL_ROW, '?L ? $']);
    assert.deepEqual([display.cursor.row, display.cursor.col], [23, 7]);
    assert.deepEqual([terminal.sent, terminal.scrolled, terminal.cleared], [0, [], []]);
  });
}
