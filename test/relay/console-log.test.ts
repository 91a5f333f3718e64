import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually } from '../support/eventually.ts';
import { pairedRelay, scratchFolder, tcpHost } from '../support/relay-hosts.ts';
import { connect } from '../support/relay-link.ts';

async function loggedConsole(t, file) {
  const host = await tcpHost(t);
  const targets = { console: `tcp://${host.address}?shared=true&log=${file}` };
  const relay = await pairedRelay(t, targets, ['--limit', 'logBytes=1000']);
  return { relay, far: await host.call() };
}

test('a console’s log keeps the last two files of its limit, with no device there', async (t) => {
  const file = join(scratchFolder(t), 'console.log');
  const { far } = await loggedConsole(t, file);
  far.send('a'.repeat(1000) + 'b'.repeat(1000) + 'c'.repeat(300));
  await eventually(() => assert.equal(readFileSync(file, 'latin1'), 'c'.repeat(300)));
  assert.equal(readFileSync(`${file}.1`, 'latin1'), 'b'.repeat(1000));
});

test('a log that cannot be written is reported, and the console goes on', async (t) => {
  const { relay, far } = await loggedConsole(t, join(scratchFolder(t), 'missing', 'console.log'));
  const app = connect(t, relay, 'console');
  await app.reaches('online');
  far.send('still here');
  await app.until(/still here/);
  await eventually(() => assert.match(relay.log(), /cannot write the log/));
});
