import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import practiceHost from '../../src/hosts/ibm3164/index.ts';
import model from '../../src/models/ibm3164/index.ts';
import { callHost } from '../support/ibm-bench.ts';

const call = (settings) => callHost(model, practiceHost, settings);
const key = (...names) => names.map((name) => ({ key: name }));
const BOOKING = { type: 'Ada Lovelace\tB2042\tgull' };

describe('the practice host of the IBM 3164', () => {
  it('greets with a colour form above a timetable, and makes no command error', () => {
    const { text, cursor, status, cell } = call()({ cell: { row: 1, col: 8 } });
    assert.match(text, /KEYCLICK FERRIES[^]*│ +Passenger[^]*A101 +06:40/);
    assert.deepEqual(cursor, { row: 5, col: 18 });
    assert.match(status, /^BLOCK +P\.1/);
    assert.deepEqual([cell.color, cell.background, cell.protected], ['white', 'blue', true]);
  });

  it('names the route as soon as the sailing is filled in', () => {
    const { text, sent, cursor } = call()({ type: 'Ada\tB204' });
    assert.equal(sent, '\x1bX&1B204\x03');
    assert.match(text, /09:30 {2}Gull Island to Seal Rock +│/);
    assert.deepEqual(cursor, { row: 9, col: 18 });
  });

  for (const settings of [{}, { turnaround: 'cr', nullSuppress: false }, { wordLength: 8 }]) {
    it(`books, and keeps the agent code hidden, with ${JSON.stringify(settings)}`, () => {
      const act = call(settings);
      assert.doesNotMatch(act(BOOKING).text, /gull/);
      const { text, status } = act(...key('send'));
      assert.match(text, /Booking 3164: 2 on B204 for Ada Lovelace, \$18[^]*B204.*\$9 +4/);
      assert.match(status, /^BLOCK +P\.1/);
      assert.match(act(...key('jump', 'page')).text, /LATEST FIRST\n +Booking 3164/);
    });
  }

  it('points at what is wrong, and remembers the rest', () => {
    const act = call();
    assert.match(act(...key('send')).status, /MUST ENTER/);
    const { text, cursor, bells } = act({ type: 'Ada\tB2047' }, ...key('send'));
    assert.match(text, /Ada[^]*B204 has 6 seats left/);
    assert.deepEqual([cursor, bells], [{ row: 9, col: 18 }, 1]);
    assert.match(act(...key('erase-eof', '6', 'send')).text, /6 on B204 for Ada[^]*B204.*full/);
  });

  it('keeps what is typed when Send is pressed in the timetable', () => {
    const act = call();
    assert.match(
      act({ type: 'Ada\tB2042' }, ...key('jump', 'send')).text,
      /Ada[^]*not from the list/,
    );
    assert.match(act(...key('send')).text, /2 on B204 for Ada/);
  });

  it('moves the window of the timetable', () => {
    const { text } = call()(...key('jump', ...Array(4).fill('window-down')));
    assert.match(text, /E530 +21:50/);
    assert.doesNotMatch(text, /A101/);
  });

  it('gives help without hiding the status line, and starts again on F3, Clear and Break', () => {
    const act = call();
    const { text, status } = act(...key('f1'));
    assert.match(text, /Jump goes to the list/);
    assert.match(status, /^BLOCK/);
    for (const name of ['f3', 'clear', 'break']) {
      assert.match(act({ type: 'Ada' }, ...key(name)).text, /Passenger +must be entered/);
    }
  });

  for (const settings of [{}, { turnaround: 'cr' }]) {
    it(`brings the form back on Send after a reset, with ${JSON.stringify(settings)}`, () => {
      const { text, bells } = call(settings)(...key('setup', 'setup', 'send'));
      assert.match(text, /KEYCLICK FERRIES[^]*Passenger[^]*A101/);
      assert.equal(bells, 0);
    });
  }

  it('puts a terminal in another mode into block mode', () => {
    for (const settings of [{ mode: 'echo' }, { emulation: 'ibm3101' }]) {
      assert.match(call(settings)(BOOKING, ...key('send')).text, /Booking 3164/);
    }
  });
});
