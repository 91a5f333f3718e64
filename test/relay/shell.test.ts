import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { MODELS } from '../../src/registry.ts';
import { dialShell } from '../../src/relay/targets/shell.ts';
import { needs } from '../support/counterparts.ts';
import { pairedRelay, scratchFolder } from '../support/relay-hosts.ts';
import { connect, TERMINAL } from '../support/relay-link.ts';

test('a shell target', needs('tic', 'infocmp'), async (t) => {
  const targets = {
    shell: 'shell:',
    status: 'shell:echo "what? #$TERM"; exit 3',
    notReading: 'shell:stty raw -echo; echo ready; exec sleep 600',
    flood: 'shell:exec yes',
  };
  const env = { LANG: 'en_US.UTF-8', LC_CTYPE: 'en_US.UTF-8', COLUMNS: '200', PS1: 'mine> ' };
  const relay = await pairedRelay(t, targets, [], { env });

  await t.test('has our terminfo entry for every model', async (t) => {
    for (const { id } of MODELS) {
      const shell = connect(t, relay, 'shell', { terminal: { ...TERMINAL, type: id } });
      shell.send('infocmp | head -2\r');
      await shell.until(new RegExp(`${relay.data}/shell/\\w+/${id}\\r\\n${id}\\|`));
    }
  });

  await t.test(
    'has a 7-bit locale, and nothing of the terminal that started the relay',
    async (t) => {
      const shell = connect(t, relay, 'shell');
      shell.send('echo "<$LC_ALL|$LANG|$LC_CTYPE|$COLUMNS>"\r');
      await shell.until(/<C\|\|\|>/);
    },
  );

  await t.test('erases with the BACKSPACE key', async (t) => {
    const shell = connect(t, relay, 'shell');
    await shell.until(/mine> /);
    shell.send('echo $((6*8\b7))\r');
    await shell.until(/42\r\n/);
  });

  await t.test('turns tabs into spaces for a terminal that has none', async (t) => {
    for (const [type, tab] of [
      ['vt101', '\t'],
      ['dumb', ' {7}'],
    ]) {
      const shell = connect(t, relay, 'shell', { terminal: { ...TERMINAL, type } });
      await shell.until(/mine> /);
      shell.send("printf 'a\\tb\\n'\r");
      await shell.until(new RegExp(`\na${tab}b`));
    }
  });

  await t.test('holds no pty of another connection', async (t) => {
    await connect(t, relay, 'shell').reaches('online');
    const shell = connect(t, relay, 'shell');
    shell.send('ls -l /dev/fd/; echo end$?\r');
    await shell.until(/end0/);
    assert.doesNotMatch(shell.text, /ptmx/);
  });

  await t.test('follows the window size', async (t) => {
    const shell = connect(t, relay, 'shell');
    shell.send('stty size\r');
    await shell.until(/24 80/);
    shell.link.terminalChanged({ ...TERMINAL, rows: 14, cols: 132 });
    shell.send('stty size\r');
    await shell.until(/14 132/);
  });

  await t.test('runs a command as it was written, and says how it ended', async (t) => {
    const program = connect(t, relay, 'status');
    assert.equal(await program.reaches('closed'), 'The program ended with status 3.');
    assert.equal(program.text, 'what? #vt101\r\n');
  });

  await t.test('a program that does not read holds up only its own connection', async (t) => {
    const stuck = connect(t, relay, 'notReading');
    await stuck.until(/ready/);
    stuck.send('x'.repeat(500_000));
    const shell = connect(t, relay, 'shell');
    shell.send('echo $((6*7))\r');
    await shell.until(/42/);
    assert.ok(stuck.congested);
  });

  await t.test('BREAK interrupts, and a dropped DTR does not hang up', async (t) => {
    const flood = connect(t, relay, 'flood');
    await flood.until(/y/);
    flood.link.setSignals({ dtr: false, rts: true });
    flood.link.sendBreak(275);
    assert.equal(await flood.reaches('closed'), 'The program ended by signal 2.');
  });
});

test('the last output of a program is kept, though it ends while the relay is not reading', async (t) => {
  const go = join(scratchFolder(t), 'go');
  const command = `until [ -e ${go} ]; do sleep 0.02; done; printf %0900d 0; echo END`;
  const closing = new AbortController();
  t.after(() => closing.abort());
  let text = '';
  const context = {
    terminal: TERMINAL,
    signal: closing.signal,
    data: (bytes) => (text += Buffer.from(bytes)),
    end: (reason) => closing.abort(reason),
  };
  const services = { shellSetup: async () => ({ environment: process.env }), delayExit() {} };
  const host = await dialShell(command, context, services);
  // The program prints nothing before this pause, and the pause is never lifted.
  host.setPaused(true);
  writeFileSync(go, '');
  await once(closing.signal, 'abort');
  assert.deepEqual(
    [closing.signal.reason, text],
    ['The program ended.', `${'0'.repeat(900)}END\r\n`],
  );
});
