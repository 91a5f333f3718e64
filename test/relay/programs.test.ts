// Today's shells and full-screen programs on each display terminal, through shell: and real ssh.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needs } from '../support/counterparts.ts';
import { freePort, pairedRelay, scratchFolder } from '../support/relay-hosts.ts';
import { terminalOn } from '../support/relay-terminal.ts';
import { openSsh } from '../support/sshd.ts';

const PROGRAMS = ['sshd', 'bash', 'zsh', 'vi', 'nano', 'less', 'mc', 'tmux', 'top'];
/** The remains of a sequence that a terminal has printed instead of obeying. */
const DEBRIS = /2004[hl]|(?<![.\d])\d\d?m\b|cEcA|\[\?|0;title/;

async function startHosts(t) {
  const folder = scratchFolder(t);
  for (const name of ['host', 'plain'])
    execFileSync('ssh-keygen', ['-qt', 'ed25519', '-N', '', '-f', join(folder, name)]);
  writeFileSync(join(folder, '.profile'), 'PS1="login> "\n');
  writeFileSync(
    join(folder, 'notes'),
    `✓ done\n${Array.from({ length: 60 }, (_, n) => `row ${n}\n`).join('')}`,
  );
  writeFileSync(join(folder, 'tmux.conf'), "set -as terminal-overrides ',ibm*:am@'\n");
  const port = await freePort();
  await openSsh(t, folder, port)('host');
  const targets = {
    shell: 'shell:',
    ssh: `ssh://guest@127.0.0.1:${port}?key=${join(folder, 'plain')}`,
  };
  return { folder, relay: await pairedRelay(t, targets) };
}

async function workThrough(t, { folder, relay }, target, id) {
  const { type, press, until, screen, terminal, received } = await terminalOn(
    t,
    relay,
    target,
    id,
    { modern: true },
  );
  let count = 0;
  const assertClean = () => {
    assert.doesNotMatch(screen(), DEBRIS);
    assert.doesNotMatch(terminal.display().status, /WRONG/, JSON.stringify(received().slice(-900)));
  };
  /** Runs a command, has `work` use it and leave it, and waits for the shell again. */
  async function run(command, shown, work = () => {}) {
    type(`clear; ${command}; echo end$((${++count}))\r`);
    await until(shown);
    assertClean();
    await work();
    await until(new RegExp(`end${count}\\n(.*\\n)?bash> ?$`, 'm'));
    assertClean();
  }

  await until(target === 'ssh' ? /login>/ : /[$#]/);
  type(`cd ${folder}; HOME=$PWD PS1='\\[\\e]0;title\\a\\]bash> ' exec bash --norc\r`);
  await until(/^bash>/m);
  await run("printf 'a\\tb\\nc\\td\\n'; tput cols", /^a {7}b\nc {7}d\n80$/m);
  await run('head -1 notes; read w; echo "[$w]"', /^v done$/m, async () => {
    type('cax');
    press('backspace');
    type('t\r');
    await until(/\[cat\]/);
  });
  await run("PS1='zsh> ' zsh -f", /^zsh>/m, () => type('exit\r'));
  await run('less notes', /^row 21\nnotes/m, async () => {
    type(' ');
    await until(/^row 44$/m);
    type('q');
  });
  const file = `${target}-${id}`;
  await run(`vi ${file}`, /^~ *\n~/m, () => type('ifrom vi\x1b:wq\r'));
  await run(`nano ${file}`, /from vi[^]*Exit/, async () => {
    type('and nano \x0f');
    await until(/File Name to Write/);
    type('\r');
    await until(/Wrote 1 line/);
    type('\x18');
  });
  assert.equal(readFileSync(join(folder, file), 'utf8'), 'and nano from vi\n');
  await run('top', /PID +USER/, () => type('q'));
  await run('mc -u', /Left +File +Command[^]*notes[^]*Quit/, () => type('exit\r'));
  await run(
    `tmux -S ${file}.socket -f tmux.conf new 'echo inside; read x'`,
    /^inside[^]*\[0\] 0:/m,
    () => type('\r'),
  );
}

test('programs', { ...needs(...PROGRAMS), concurrency: 4 }, async (t) => {
  const hosts = await startHosts(t);
  const pairs = ['shell', 'ssh'].flatMap((target) =>
    ['vt101', 'qvt103', 'ibm3101', 'ibm3164'].map((id) => [target, id]),
  );
  await Promise.all(
    pairs.map(([target, id]) =>
      t.test(`run on the ${id} through ${target}`, (t) => workThrough(t, hosts, target, id)),
    ),
  );
});
