import { spawn } from '@lydell/node-pty';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { loadModel, loadTerminfo } from '../../src/registry.ts';
import { eventually } from './eventually.ts';

/**
 * Runs a real program on a pty with a headless terminal as its terminal, until the test ends. The
 * program sees our terminfo entry, or with `term` ncurses' own entry of that name.
 */
export async function runOnPty(t, id, [program, ...args], { set = {}, term, env = {} } = {}) {
  const model = await loadModel(id);
  const terminal = new HeadlessTerminal(model, { preset: 'unix', ...set });
  const home = mkdtempSync(join(tmpdir(), 'keyclick-pty-'));
  if (!term) {
    writeFileSync(join(home, 'entry'), `${await loadTerminfo(id)}\n`);
    execFileSync('tic', ['-x', '-o', home, join(home, 'entry')]);
  }
  const { screen, dataArea } = terminal.station.emulator.display();
  const pty = spawn(program, args, {
    name: term ?? model.terminalType?.(terminal.station.stored) ?? id,
    cols: screen.cols,
    rows: dataArea.rows,
    cwd: home,
    encoding: null,
    env: { PATH: process.env.PATH, HOME: home, LC_ALL: 'C', TERMINFO: home, ...env },
  });
  let exitCode;
  const exited = new Promise((resolve) => pty.onExit((e) => resolve((exitCode = e.exitCode))));
  const forward = (reply) => {
    if (reply.sent && exitCode === undefined) pty.write(Buffer.from(reply.sent, 'latin1'));
    return reply;
  };
  pty.onData((bytes) => {
    terminal.write(bytes);
    forward(terminal.reply());
  });
  t.after(async () => {
    if (exitCode === undefined) pty.kill('SIGKILL');
    await exited;
    rmSync(home, { recursive: true });
  });

  const step = (what) => forward(terminal.step(what));
  /** Waits until `check` passes on the reply, or until a RegExp matches the screen's text. */
  const until = (check) =>
    eventually(() => {
      const reply = step({});
      const text = reply.rows.join('\n');
      if (typeof check === 'function') check(reply);
      else if (!check.test(text)) throw new Error(`${check} is not on the screen:\n${text}`);
      return reply;
    });
  return { terminal, home, step, until, exited };
}
