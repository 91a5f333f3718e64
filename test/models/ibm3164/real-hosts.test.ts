import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { needs } from '../../support/counterparts.ts';
import { CURSES, CURSES_SCREEN, DIALOG } from '../../support/curses-programs.ts';
import { runOnPty } from '../../support/pty-host.ts';

const ENTRIES = { "ncurses' own entry": { term: 'ibm3164' }, 'our entry': {} };

/** A colour terminal gets a shadow, which moves the box. */
const FLAT_DIALOG = DIALOG.toSpliced(1, 0, '--no-shadow');

/** In the order of curses' numbers, by the 3164's names. */
const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'turquoise', 'white'];

const python = (...lines) => [
  'python3',
  '-c',
  `import curses\ndef main(s):\n ${lines.join('\n ')}\ncurses.wrapper(main)`,
];

/** Row f and column 3b show colour f on colour b. From row 10, the same reversed and underlined. */
const PALETTE = python(
  'for f in range(8):',
  ' for b in range(8):',
  '  n = 8 * f + b',
  '  if n == 0: continue',
  '  curses.init_pair(n, f, b)',
  '  s.addstr(f, 3 * b, "x", curses.color_pair(n))',
  '  s.addstr(f + 10, 3 * b, "x", curses.color_pair(n) | curses.A_REVERSE | curses.A_UNDERLINE)',
  's.addstr(23, 0, "DONE")',
  's.getch()',
);

/** Random text, insertions, deletions and scrolls. Curses then writes down what it means to show. */
const SCRIBBLE = python(
  'from random import choice, randrange, seed',
  'seed(3164); s.idlok(True); s.scrollok(True)',
  'for n in range(1, 8): curses.init_pair(n, n, (n + 3) % 8)',
  'def write(): s.addstr(("abc de" * 12)[randrange(70):], curses.color_pair(randrange(8)))',
  'edits = [write] * 6 + [s.insertln, s.deleteln, s.delch, lambda: s.insch("+")]',
  'for _ in range(300):',
  ' s.move(randrange(23), randrange(60))',
  ' choice(edits + [lambda: s.scroll(choice([-1, 1, 2]))])()',
  ' s.refresh()',
  'with open("meant", "wb") as f: f.write(b"\\n".join(s.instr(y, 0).rstrip() for y in range(23)))',
  's.addstr(23, 0, "DONE")',
  's.getch()',
);

/** The colours that a person sees in a cell, whether or not it gets them by reverse video. */
function seenAt(step, row, col) {
  const { color, background, reverse } = step({ cell: { row, col } }).cell;
  return reverse ? `${background} on ${color}` : `${color} on ${background}`;
}

describe('real programs on the IBM 3164', () => {
  for (const [entry, options] of Object.entries(ENTRIES)) {
    it(
      `a curses program has its text and lines, under ${entry}`,
      needs('python3', 'tic'),
      async (t) => {
        const { until } = await runOnPty(t, 'ibm3164', CURSES, options);
        const { rows, status } = await until(/DONE/);
        assert.deepEqual(rows, CURSES_SCREEN);
        assert.doesNotMatch(status, /WRONG/);
      },
    );

    it(
      `dialog reads as on the VT101 and follows the keys, under ${entry}`,
      needs('dialog', 'tic'),
      async (t) => {
        const vt101 = await runOnPty(t, 'vt101', DIALOG);
        const script = '"$@" 2>choice; echo "chose $(cat choice)"; read x';
        const ibm = await runOnPty(
          t,
          'ibm3164',
          ['sh', '-c', script, 'sh', ...FLAT_DIALOG],
          options,
        );
        await ibm.until(({ rows }) => {
          assert.match(rows.join('\n'), /┌─+Keyclick─+┐[^]*System\/370[^]*Cancel/);
          assert.deepEqual(rows, vt101.step({}).rows);
        });
        for (const key of ['down', 'down', 'up', 'return']) ibm.step({ key });
        assert.doesNotMatch((await ibm.until(/chose 2/)).status, /WRONG/);
      },
    );

    it(
      `a screen that curses edits stays right, under ${entry}`,
      needs('python3', 'tic'),
      async (t) => {
        const { until, home } = await runOnPty(t, 'ibm3164', SCRIBBLE, options);
        const { rows } = await until(/DONE/);
        assert.equal(rows.slice(0, 23).join('\n'), readFileSync(join(home, 'meant'), 'utf8'));
      },
    );

    it(`curses knows the keys, under ${entry}`, needs('python3', 'tic'), async (t) => {
      const program = python('s.addstr("ready ")', 'while True: s.addstr(s.getkey() + " ")');
      const { step, until } = await runOnPty(t, 'ibm3164', program, options);
      await until(/ready/);
      for (const key of ['f1', 'f24', 'home', 'back-tab', 'delete', 'clear']) step({ key });
      await until(/KEY_F\(1\) KEY_F\(24\) KEY_HOME KEY_BTAB KEY_DC KEY_CLEAR/);
    });
  }

  it('every pair of colours is right under our entry', needs('python3', 'tic'), async (t) => {
    const { step, until } = await runOnPty(t, 'ibm3164', PALETTE);
    await until(/DONE/);
    COLORS.forEach((ink, f) =>
      COLORS.forEach((paper, b) => {
        if (f + b === 0) return;
        assert.equal(seenAt(step, f + 1, 3 * b + 1), `${ink} on ${paper}`);
        assert.equal(seenAt(step, f + 11, 3 * b + 1), `${paper} on ${ink}`);
        assert.ok(step({ cell: { row: f + 11, col: 3 * b + 1 } }).cell.underline);
      }),
    );
    assert.equal(seenAt(step, 24, 1), 'white on black');
  });

  it('dialog has its own colours under our entry', needs('dialog', 'tic'), async (t) => {
    const { step, until } = await runOnPty(t, 'ibm3164', DIALOG);
    // As `dialog --create-rc` lists them.
    const expected = {
      Museum: 'turquoise on blue',
      Keyclick: 'blue on white',
      Choose: 'black on white',
      'PDP-11': 'white on blue',
      'VAX-11': 'black on white',
      '2 ': 'red on white',
    };
    await until(({ rows }) => {
      for (const [text, colors] of Object.entries(expected)) {
        const row = rows.findIndex((line) => line.includes(text));
        assert.equal(seenAt(step, row + 1, rows[row]?.indexOf(text) + 1), colors, text);
      }
    });
  });

  it("our entry's status line is the host message", needs('tic', 'tput'), async (t) => {
    const script = 'tput tsl; printf "Mail has come"; tput fsl; read x; tput dsl; read x';
    const { step, until } = await runOnPty(t, 'ibm3164', ['sh', '-c', script]);
    await until(({ status }) => assert.equal(status, 'Mail has come'));
    step({ key: 'return' });
    await until(({ status }) => assert.match(status, /^ECHO/));
  });

  it(
    'in 3101 mode a curses program runs under the entry of the 3101',
    needs('python3', 'tic'),
    async (t) => {
      const program = python('s.addstr(5, 9, curses.termname())', 's.getch()');
      const { until } = await runOnPty(t, 'ibm3164', program, { set: { emulation: 'ibm3101' } });
      assert.equal((await until(/ibm/)).rows[5], '         ibm3101');
    },
  );
});
