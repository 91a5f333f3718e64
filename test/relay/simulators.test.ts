import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { findProgram, needs } from '../support/counterparts.ts';
import { startHercules } from '../support/hercules.ts';
import { pairedRelay } from '../support/relay-hosts.ts';
import { connect } from '../support/relay-link.ts';
import { IS_IN_NAMESPACE, needsNamespace, runInNamespace } from '../support/relay-namespace.ts';
import { startSimh } from '../support/simh.ts';

async function talkToSimh(t) {
  execFileSync(findProgram('ip'), ['link', 'set', 'lo', 'up']);
  const port = await startSimh(t);
  const relay = await pairedRelay(t, { pdp11: `telnet://127.0.0.1:${port}` });
  const app = connect(t, relay, 'pdp11');
  await app.until(/Connected to the PDP-11 simulator[^]*\n$/);
  assert.doesNotMatch(app.text, /[\x80-\xff]/);
  // SIMH starts the program a moment after its greeting, and the console holds one character.
  for (const key of 'hello') {
    app.send(key);
    await app.until(new RegExp(`${key}$`));
  }
  assert.match(app.text, /\nhello$/);
}

async function talkToHercules(t) {
  const { hercules, relay } = await startHercules(t);
  const app = connect(t, relay, 's370');
  await app.until(/\n$/);
  app.send('hello\r');
  await app.until(/hello\r?\n/);
  await hercules.stop();
  await app.reaches('closed');
}

// SIMH cannot listen on loopback alone, so its test runs where there is no other network.
if (IS_IN_NAMESPACE) {
  test('SIMH', talkToSimh);
} else {
  test('SIMH’s telnet console echoes', { ...needs('pdp11', 'ip'), ...needsNamespace('net') }, () =>
    runInNamespace('net', fileURLToPath(import.meta.url)),
  );
  test('a 2741 line of Hercules echoes', needs('hercules'), talkToHercules);
}
