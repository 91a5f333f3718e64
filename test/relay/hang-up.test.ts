import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needs, unlessMissing } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { pairedRelay, processProbe, scratchFolder } from '../support/relay-hosts.ts';
import { connect } from '../support/relay-link.ts';

const NEEDS_PROC = unlessMissing(existsSync('/proc/self/stat') ? [] : ['/proc']);

/** A command that prints its process id, and then runs for as long as it is allowed to. */
const job = (probe, before = '') =>
  `sh -c '${before} exec 3>${probe.path}; echo $$ >&3; exec sleep 600'`;
const IGNORE_SIGNALS = 'trap "" HUP INT QUIT TERM;';

/** Runs `commands` in a shell until every probe's job has started, then disconnects. */
async function runAndDisconnect(t, relay, target, commands, ...probes) {
  const shell = connect(t, relay, target);
  shell.send(commands);
  for (const probe of probes) await probe.starts();
  shell.link.close();
}

// Each test waits for the grace period, so they run side by side.
test('Disconnect', { concurrency: true }, async (t) => {
  const inScript = { foreground: processProbe(t), background: processProbe(t) };
  const relay = await pairedRelay(t, {
    shell: 'shell:',
    bash: 'shell:exec bash --norc',
    script: `shell:nohup ${job(inScript.background)} >/dev/null & ${job(inScript.foreground, IGNORE_SIGNALS)}`,
  });
  const tests = [];
  const check = (...args) => tests.push(t.test(...args));

  check('ends a busy shell and its job', async (t) => {
    const [shell, foreground] = [processProbe(t), processProbe(t)];
    const commands = `exec 4>${shell.path}; echo $$ >&4; ${job(foreground)}\r`;
    await runAndDisconnect(t, relay, 'shell', commands, shell, foreground);
    await Promise.all([shell.ends(), foreground.ends()]);
  });

  for (const [target, options] of [
    ['shell', {}],
    ['bash', needs('bash')],
  ]) {
    check(
      `in ${target}, kills a pipeline that ignores HUP, and spares nohup &`,
      options,
      async (t) => {
        const [background, ...pipeline] = [0, 1, 2].map(() => processProbe(t));
        const foreground = pipeline.map((probe) => job(probe, IGNORE_SIGNALS)).join(' | ');
        const commands = `nohup ${job(background)} >/dev/null &\r${foreground}\r`;
        await runAndDisconnect(t, relay, target, commands, background, ...pipeline);
        await Promise.all(pipeline.map((probe) => probe.ends()));
        assert.ok(background.isRunning());
      },
    );
  }

  check('spares nohup & in a script too, which has no job control', NEEDS_PROC, async (t) => {
    await runAndDisconnect(t, relay, 'script', '', inScript.foreground, inScript.background);
    await inScript.foreground.ends();
    assert.ok(inScript.background.isRunning());
  });

  check('spares a tmux session that the job started', needs('tmux'), async (t) => {
    const [inTmux, foreground] = [processProbe(t), processProbe(t)];
    const tmux = `tmux -f /dev/null -S ${join(scratchFolder(t), 'socket')}`;
    const commands = `(${tmux} new -d ${job(inTmux)}; ${job(foreground, IGNORE_SIGNALS)})\r`;
    await runAndDisconnect(t, relay, 'shell', commands, inTmux, foreground);
    await foreground.ends();
    assert.ok(inTmux.isRunning());
  });

  check('gives a job time to save its work', async (t) => {
    const [probe, saved] = [processProbe(t), join(scratchFolder(t), 'saved')];
    const script = `trap "sleep 1; touch ${saved}; exit" HUP; exec 3>${probe.path}; echo $$ >&3`;
    await runAndDisconnect(t, relay, 'shell', `sh -c '${script}; sleep 600 & wait'\r`, probe);
    await eventually(() => assert.ok(existsSync(saved)));
  });

  check('is also done to every shell when the relay is stopped', async (t) => {
    const [probe, stopping] = [processProbe(t), await pairedRelay(t, {})];
    connect(t, stopping, 'shell').send(`${job(probe, IGNORE_SIGNALS)}\r`);
    await probe.starts();
    await stopping.stop();
    await probe.ends();
  });

  await Promise.all(tests);
});
