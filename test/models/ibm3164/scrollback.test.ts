import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import model from '../../../src/models/ibm3164/index.ts';
import { at, FULL_ROW, testScrollback, watchScrollback } from '../../support/ibm-scrollback.ts';

const char = { mode: 'char', autoLineFeed: false };
const block = { mode: 'block' };
const emulation = 'ibm3101';

/** Create Partition/Page, for two pages of 24 by 100. */
const TWO_WIDE_PAGES = '\x1bq! 8#$B';
const SELECT_HOST_PAGE_2 = '\x1bpB';

function clearedBy(text, settings = char) {
  const terminal = watchScrollback(model, settings);
  terminal.host(text);
  return terminal.cleared;
}

describe("the IBM 3164's scrollback", () => {
  testScrollback(model, { char, block, secret: (text) => `\x1b3P${text}\x1b3@` });

  it('hides characters with the non-display attribute as they scroll off', () => {
    const terminal = watchScrollback(model, char);
    terminal.host(`PIN \x1b4P1234\x1b4@ ok${'\n'.repeat(24)}`);
    assert.deepEqual(terminal.scrolled, ['PIN      ok']);
  });

  it('does not mark the bottom row when text runs on at the top', () => {
    const [rows] = clearedBy(`${at(24, 1)}${FULL_ROW}top\x1bL`, { ...char, scroll: 'off' });
    assert.deepEqual([rows[0], rows[23]], ['top', FULL_ROW]);
  });

  it('moves the mark with its row, and drops it when the continuation is moved away', () => {
    const long = `\r\n${FULL_ROW}end`;
    assert.deepEqual(clearedBy(`${long}\x1bH\x1bN\x1bL`), [['', '', `${FULL_ROW}+`, 'end']]);
    assert.deepEqual(clearedBy(`${long}\x1bH\x1bO\x1bL`), [[`${FULL_ROW}+`, 'end']]);
    assert.deepEqual(clearedBy(`${long}\x1bN\x1bL`), [['', FULL_ROW, '', 'end']]);
    assert.deepEqual(clearedBy(`${long}\r\nnext${at(3, 1)}\x1bO\x1bL`), [['', FULL_ROW, 'next']]);
  });

  for (const [name, bytes] of [
    ['Clear Partition', '\x1b L'],
    ['Clear All', '\x1b!L'],
    ['Reset to Initial State', '\x1b S'],
    ['a new layout', TWO_WIDE_PAGES],
    ['Repeat to Address fills it', '\x1bH\x1bz   @.'],
  ]) {
    it(`reports the screen before ${name}`, () => {
      assert.deepEqual(clearedBy(`one${bytes}`), [['one']]);
    });
  }

  it('reports the whole width of a page that is wider than the screen', () => {
    const wide = 'x'.repeat(100);
    assert.deepEqual(clearedBy(`${TWO_WIDE_PAGES}${wide}end\x1bL`), [[], [`${wide}+`, 'end']]);
  });

  it('does not report a page that is not on show', () => {
    assert.deepEqual(clearedBy(`${TWO_WIDE_PAGES}${SELECT_HOST_PAGE_2}unseen\x1bL`), [[]]);
  });

  it('reports a double-height line once', () => {
    assert.deepEqual(clearedBy('\x1b"4tall\r\nnext\x1bL'), [['tall', 'next']]);
  });
});

describe("the IBM 3164's scrollback in 3101 mode", () => {
  testScrollback(model, {
    char: { ...char, emulation },
    block: { ...block, emulation },
    secret: (text) => `\x1b3L${text}\x1b3@`,
  });
});
