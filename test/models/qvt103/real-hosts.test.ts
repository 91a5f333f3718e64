import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../../support/counterparts.ts';
import { CURSES, CURSES_SCREEN, DIALOG, withAsciiLines } from '../../support/curses-programs.ts';
import { runOnPty } from '../../support/pty-host.ts';

const WIDE = { columns: 132 };

// Three of ncurses' entries have no line drawing.
const TERMINALS = {
  "ncurses' qvt103": { term: 'qvt103', lines: withAsciiLines },
  "ncurses' qvt103-w": { term: 'qvt103-w', set: WIDE, lines: withAsciiLines },
  'our qvt103': {},
  'our qvt103-w': { set: WIDE },
  "ncurses' vt131": { term: 'vt131', set: { emulation: 'vt131' }, lines: withAsciiLines },
  "ncurses' vt100": { term: 'vt100', set: { emulation: 'vt100' } },
};

/** What `DIALOG` asks for: a titled box of 14 lines by 50 columns, in the middle. */
function assertDialog(rows, width, lines) {
  const top = rows.findIndex((row) => row.includes('Keyclick'));
  const left = rows[top].search(/\S/);
  const box = rows.slice(top, top + 14).map((row) => row.slice(left));
  assert.equal(rows[0].trim(), 'Museum of terminals');
  assert.ok(Math.abs(left - (width - 50) / 2) <= 1, `the box starts in column ${left}`);
  const frame = [`┌${'─'.repeat(48)}┐`, `└${'─'.repeat(48)}┘`];
  assert.deepEqual([box[0].replace('Keyclick', box[0][1].repeat(8)), box[13]], lines(frame));
  for (const row of box.slice(1, 13)) assert.match(withAsciiLines([row])[0], /^[|+].{48}[|+]$/);
  assert.match(
    box.join('\n'),
    /Choose a machine[^]*1 +PDP-11[^]*2 +VAX[^]*3 +System\/370[^]*Cancel/,
  );
}

describe('real programs on the QVT-103', { concurrency: true }, () => {
  for (const [entry, { lines = (rows) => rows, ...options }] of Object.entries(TERMINALS)) {
    it(`a curses program, under ${entry}`, needs('python3', 'tic'), async (t) => {
      const { until, step } = await runOnPty(t, 'qvt103', CURSES, options);
      assert.deepEqual((await until(/DONE/)).rows, lines(CURSES_SCREEN));
      assert.equal(step({ cell: { row: 3, col: 11 } }).cell.reverse, true);
    });

    it(`dialog, under ${entry}`, needs('dialog', 'tic'), async (t) => {
      const script = ['sh', '-c', '"$@" 2>answer; echo "picked $(cat answer)"; read x', 'sh'];
      const { until, step } = await runOnPty(t, 'qvt103', [...script, ...DIALOG], options);
      await until(({ rows }) => assertDialog(rows, options.set?.columns ?? 80, lines));
      for (const key of ['down', 'down', 'return']) step({ key });
      await until(/picked 3/);
    });
  }

  it('tput reset undoes edit mode, margins and line drawing', needs('tput', 'tic'), async (t) => {
    const mess = String.raw`\033[?10h\033[4h\033[=20h\033[3;4r\033(0\033[7m\033[?2l`;
    const script = `printf '${mess}'; tput reset; tput clear; seq 30; echo quite; read x`;
    const { until } = await runOnPty(t, 'qvt103', ['sh', '-c', script]);
    const { rows, status } = await until(/quite/);
    assert.deepEqual([rows[0], rows[22], status], ['9', 'quite', '']);
  });

  it('our entry mixes attributes, and prints past the screen', needs('tput', 'tic'), async (t) => {
    const script =
      'tput mc5; printf paper; tput mc4; tput enacs; tput sgr 0 1 0 1 0 1 0 0 1; printf q; read x';
    const { until, step } = await runOnPty(t, 'qvt103', ['sh', '-c', script]);
    await until(/^─\s*$/);
    const { bold, underline, blink, reverse } = step({ cell: { row: 1, col: 1 } }).cell;
    assert.deepEqual([bold, underline, blink, reverse], [true, true, true, false]);
  });
});
