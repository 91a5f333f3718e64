import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import practiceHost from '../../../src/hosts/ibm3101/index.ts';
import model from '../../../src/models/ibm3101/index.ts';
import { needs } from '../../support/counterparts.ts';
import { CURSES, CURSES_SCREEN, DIALOG, withAsciiLines } from '../../support/curses-programs.ts';
import * as bench from '../../support/ibm-bench.ts';
import { runOnPty } from '../../support/pty-host.ts';

const ENTRIES = { "ncurses' own entry": { term: 'ibm3101' }, 'our entry': {} };

async function screenOf(t, id, program, done, options) {
  const { until } = await runOnPty(t, id, program, options);
  return (await until(done)).rows;
}

describe('real programs on the IBM 3101', () => {
  for (const [entry, options] of Object.entries(ENTRIES)) {
    it(
      `a curses program reads as on the VT101, under ${entry}`,
      needs('python3', 'tic'),
      async (t) => {
        const onVt101 = await screenOf(t, 'vt101', CURSES, /DONE/);
        const rows = await screenOf(t, 'ibm3101', CURSES, /DONE/, options);
        assert.deepEqual(rows, withAsciiLines(onVt101));
        assert.deepEqual(rows, withAsciiLines(CURSES_SCREEN));
      },
    );

    it(
      `dialog reads as on the VT101 and follows the cursor keys, under ${entry}`,
      needs('dialog', 'tic'),
      async (t) => {
        const vt101 = await runOnPty(t, 'vt101', DIALOG);
        const ibm = await runOnPty(
          t,
          'ibm3101',
          ['sh', '-c', '"$@" 2>choice; echo "chose $(cat choice)"; read x', 'sh', ...DIALOG],
          options,
        );
        await ibm.until(({ rows }) => {
          assert.match(rows.join('\n'), /System\/370[^]*Cancel/);
          assert.deepEqual(rows, withAsciiLines(vt101.step({}).rows));
        });
        for (const key of ['down', 'down', 'up', 'return']) ibm.step({ key });
        await ibm.until(/chose 2/);
      },
    );
  }

  it('curses knows the PF keys by our entry', needs('python3', 'tic'), async (t) => {
    const program =
      "import curses\ndef main(s):\n s.addstr('ready ')\n while True: s.addstr(s.getkey() + ' ')\ncurses.wrapper(main)";
    const { step, until } = await runOnPty(t, 'ibm3101', ['python3', '-c', program]);
    await until(/ready/);
    for (const key of ['pf1', 'pf8', 'home']) step({ key });
    await until(/KEY_F\(1\) KEY_F\(8\) KEY_HOME/);
  });
});

const callHost = (settings, host = practiceHost) => bench.callHost(model, host, settings);

const ORDER = { type: 'Ada Lovelace\tLondon\t2400\t3\ty\tgreen' };
const SEND = { key: 'send' };

describe('the practice host of the IBM 3101', () => {
  it('greets with a form whose labels are protected and whose password is hidden', () => {
    const act = callHost();
    assert.deepEqual(act().cursor, { row: 10, col: 22 });
    const { text, sent } = act(ORDER);
    assert.match(text, /Customer \.+ < Ada Lovelace +>/);
    assert.match(text, /Password \.+ < {10}>/);
    assert.equal(sent, '');
    assert.match(act({ key: 'up' }, { type: 'x' }).status, /LOCK-FORMAT CHECK/);
  });

  for (const turnaround of ['etx', 'cr', 'eot', 'xoff']) {
    it(`takes an order that ends in ${turnaround}`, () => {
      const act = callHost({ turnaround, nullSuppress: turnaround === 'etx' });
      assert.match(
        act(ORDER, SEND).text,
        /ORDER 4711 ACCEPTED[^]*Ada Lovelace, London[^]*3 x Tape reel[^]*\$48\.75[^]*Rush/,
      );
      assert.deepEqual(act(SEND).cursor, { row: 10, col: 22 });
    });
  }

  it('follows turnaround switches that have moved since the call began', () => {
    const expectingEtx = {
      ...practiceHost,
      initialState: (settings) => practiceHost.initialState({ ...settings, turnaround: 'etx' }),
    };
    for (const turnaround of ['cr', 'eot', 'xoff']) {
      const act = callHost({ turnaround }, expectingEtx);
      assert.match(act(ORDER, SEND).text, /ACCEPTED/);
      assert.deepEqual(act(SEND).cursor, { row: 10, col: 22 });
    }
  });

  it('starts the form afresh after CLEAR and SEND', () => {
    const { text } = callHost()(
      { key: 'clear' },
      { type: 'one' },
      { key: 'down' },
      { type: 'two' },
      SEND,
    );
    assert.match(text, /ORDER ENTRY[^]*Enter the name/);
  });

  it('points at the first wrong field, and remembers the others', () => {
    const act = callHost();
    const { text, cursor, bells } = act({ type: 'Ada\t\t1001\tx' }, SEND);
    assert.match(text, /quantity must be a number/);
    assert.deepEqual([cursor, bells], [{ row: 14, col: 22 }, 1]);
    assert.match(act({ type: '2\t\tblue' }, SEND).text, /not the password/);
    const accepted = act({ type: 'GREEN' }, SEND);
    assert.equal(accepted.sent, '\x1bX05GREEN\x03');
    assert.match(accepted.text, /Ada[^]*2 x Printer ribbon/);
  });

  it('keeps unsent entries while PF1 and PF2 show their screens, and PF3 drops them', () => {
    const act = callHost();
    assert.match(act({ type: 'Ada' }, { key: 'pf1' }).text, /HELP/);
    assert.match(act({ key: 'pf2' }).text, /3010 +Modem cable/);
    assert.match(act(SEND).text, /< Ada /);
    assert.match(act({ key: 'pf7' }).text, /< Ada [^]*PF7 arrived/);
    assert.doesNotMatch(act({ key: 'pf3' }).text, /Ada/);
  });

  it('shows the last block on PF4, without the password', () => {
    const { text } = callHost()(ORDER, SEND, { key: 'pf4' });
    assert.match(text, /<ESC>X\)5Ada Lovelace<ESC>X\*5London/);
    assert.match(text.replace(/\s/g, ''), /X05\*{5}<ETX>/);
  });

  it('gives kana back as they came', () => {
    assert.match(callHost({ language: 'katakana' })({ type: 'アイA' }, SEND).text, /< アイA +>/);
  });

  it('says what it needs of a terminal in character mode', () => {
    assert.match(callHost({ mode: 'char' })().text, /needs block mode/);
  });
});
