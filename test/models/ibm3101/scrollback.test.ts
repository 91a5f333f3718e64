import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import model from '../../../src/models/ibm3101/index.ts';
import { FULL_ROW, testScrollback, watchScrollback } from '../../support/ibm-scrollback.ts';

const char = { mode: 'char', duplex: 'half' };
const block = { mode: 'block' };
const secret = (text) => `\x1b3L${text}\x1b3@`;

describe("the IBM 3101's scrollback", () => {
  testScrollback(model, { char, block, secret });

  it('marks no row with AUTO NL off', () => {
    const terminal = watchScrollback(model, { ...char, autoNewLine: false });
    terminal.host(`${FULL_ROW}9\x1bL`);
    assert.deepEqual(terminal.cleared, [[FULL_ROW]]);
  });

  it('reports the screen before a form feed erases it', () => {
    const terminal = watchScrollback(model, { ...char, scroll: false });
    terminal.host('one\f');
    assert.deepEqual(terminal.cleared, [['one']]);
  });

  it('hides a non-display field that program mode shows', () => {
    const terminal = watchScrollback(model, block);
    terminal.host(`PIN${secret('1234')}`);
    terminal.press('prgm-mode');
    terminal.press('clear');
    assert.deepEqual(terminal.cleared, [['PIN']]);
  });

  it('reports a form before leaving block mode erases it', () => {
    const terminal = watchScrollback(model, block);
    terminal.host(`PIN${secret('1234')}`);
    terminal.station().configure(char);
    assert.deepEqual(terminal.cleared, [['PIN']]);
  });
});
