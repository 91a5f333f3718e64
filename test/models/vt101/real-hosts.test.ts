import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import practiceHost from '../../../src/hosts/vt101/index.ts';
import { startHost } from '../../support/practice-host.ts';
import model from '../../../src/models/vt101/index.ts';
import { needs } from '../../support/counterparts.ts';
import { CURSES, CURSES_SCREEN, DIALOG } from '../../support/curses-programs.ts';
import { runOnPty } from '../../support/pty-host.ts';

const numbers = (from, count) => Array.from({ length: count }, (_, i) => String(from + i));

const shell = (t, script, options) => runOnPty(t, 'vt101', ['sh', '-c', script], options);

describe('real programs on the VT101, under our terminfo entry', () => {
  it('a curses program inserts, deletes and draws lines', needs('python3', 'tic'), async (t) => {
    const { until } = await runOnPty(t, 'vt101', CURSES);
    const { rows } = await until(/DONE/);
    assert.deepEqual(rows, CURSES_SCREEN);
  });

  it('dialog draws its box and follows the cursor keys', needs('dialog', 'tic'), async (t) => {
    const script = '"$@" 2>choice; echo "chose $(cat choice)"; read x';
    const { step, until } = await runOnPty(t, 'vt101', ['sh', '-c', script, 'sh', ...DIALOG]);
    await until(/┌─+Keyclick─+┐[^]*│ +3 +System\/370 +│[^]*Cancel[^]*└─{48}┘/);
    for (const key of ['down', 'down', 'up', 'return']) step({ key });
    await until(/chose 2/);
  });

  for (const [columns, lines] of [
    [80, 23],
    [132, 13],
  ]) {
    it(`less pages both ways at ${columns} columns`, needs('less', 'tic'), async (t) => {
      const { step, until } = await shell(t, 'seq 200 >file; less file', { set: { columns } });
      const shows = (first) =>
        until(({ rows }) => assert.deepEqual(rows.slice(0, -1), numbers(first, lines)));
      await shows(1);
      step({ key: 'space' });
      await shows(1 + lines);
      step({ key: 'up' });
      await shows(lines);
      step({ type: '/150\r' });
      await shows(150);
      assert.ok(step({ cell: { row: 1, col: 1 } }).cell.reverse);
    });
  }

  it('vi opens and deletes lines and characters', needs('vi', 'tic'), async (t) => {
    const script = 'seq 40 >file; vi file; echo saved; read x';
    const { home, step, until } = await shell(t, script);
    await until(/^23$/m);
    step({ type: 'jddOworld\x1bIhello \x1b0x' });
    const edited = ['1', 'ello world', ...numbers(3, 38)];
    await until(({ rows }) => assert.deepEqual(rows.slice(0, 23), edited.slice(0, 23)));
    for (const key of ['down', 'd', 'd']) step({ key });
    edited.splice(2, 1);
    await until(({ rows }) => assert.deepEqual(rows.slice(0, 23), edited.slice(0, 23)));
    step({ type: ':wq\r' });
    await until(/saved/);
    assert.equal(readFileSync(join(home, 'file'), 'latin1'), `${edited.join('\n')}\n`);
  });

  it('tput reset brings it back from VT52 mode and line drawing', needs('tput'), async (t) => {
    const script = String.raw`printf '\033[5;9r\033[7m\033[?2l\033F'; tput reset; tput clear; seq 23; printf quiet; read x`;
    const { step, until } = await shell(t, script);
    await until(({ rows }) => assert.deepEqual(rows, [...numbers(1, 23), 'quiet']));
    assert.ok(!step({ cell: { row: 24, col: 1 } }).cell.reverse);
  });
});

describe('the practice host of the VT101', () => {
  it('shows each page of its menu, and leaves the terminal as it found it', () => {
    const terminal = new HeadlessTerminal(model, { preset: 'practice' });
    const host = startHost(practiceHost, {}, (text) => terminal.perform({ host: text }));
    const press = (key) => (host.receive(terminal.step({ key }).sent), terminal.reply());
    const menu = terminal.reply();
    const items = Array.from(menu.rows.join('\n').matchAll(/│ +(\d) +(\S.*?) +│/g));
    assert.equal(items.length, 6);
    for (const [, key, title] of items) {
      assert.equal(press(key).rows[0].trim(), title);
      host.advance(1000);
      assert.deepEqual({ ...press('return'), bells: 0 }, menu);
      assert.equal(host.running.size, 0);
    }
  });
});
