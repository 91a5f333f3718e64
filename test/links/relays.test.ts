import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeLink, isLinkChoice } from '../../src/links/choice.ts';
import { createLink } from '../../src/links/create-link.ts';
import { device } from '../../src/store/device.ts';
import { pairedRelay, tcpHost } from '../support/relay-hosts.ts';
import { abandon, connect, watch } from '../support/relay-link.ts';

globalThis.location = new URL('https://static.example/keyclick/');

test('a stored choice is checked, and has a short label', () => {
  const good = [
    [{ kind: 'relay', target: 'vax' }, 'vax'],
    [{ kind: 'relay', target: 'vax', relay: 'https://pi.local:7101/' }, 'vax on pi.local:7101'],
    [{ kind: 'serial', rtsCts: true }, 'Serial port'],
    [{ kind: 'websocket', url: 'wss://museum.example/tty' }, 'museum.example'],
  ];
  for (const [choice, label] of good)
    assert.equal(isLinkChoice(choice) && describeLink(choice), label);
  const bad = [null, 'local', {}, { kind: 'relay' }, { kind: 'serial', rtsCts: 1 }];
  bad.push(
    { kind: 'relay', target: 'a', relay: 'javascript:1' },
    { kind: 'websocket', url: 'wss://' },
  );
  assert.deepEqual(bad.filter(isLinkChoice), []);
});

test('a relay that is not paired is named', async () => {
  const app = watch(await createLink({ kind: 'relay', target: 'shell' }));
  assert.match(await app.reaches('closed'), /not paired with static\.example/);
});

test('a pairing and a checkpoint stored in format 1 take up their connection', async (t) => {
  const host = await tcpHost(t);
  const relay = await pairedRelay(t, { vax: `tcp://${host.address}?parity=true` });
  const { base: address, token } = relay;
  const earlier = connect(t, relay, 'vax');
  (await host.call()).send('seen, unseen');
  await earlier.until('seen, unseen');
  const { connection } = earlier.link.checkpoint();
  abandon(earlier.link);

  await device.write({
    put: [[`relay:${address}`, { version: 1, address, token, name: 'pi', targets: [] }]],
  });
  const outbox = { start: 0, pieces: [{ bytes: Uint8Array.of(0x41), answered: 6 }] };
  const checkpoint = {
    version: 1,
    address,
    target: 'vax',
    wire: 'network',
    connection,
    received: 6,
    outbox,
  };
  const choice = { kind: 'relay', target: 'vax', relay: address };
  const app = watch(await createLink(choice, checkpoint));
  t.after(() => abandon(app.link));
  await host.calls[0].until('A');
  host.calls[0].send('.');
  await app.until(/\.$/);
  assert.equal(app.replayed + app.text, 'unseen.');

  // With no checkpoint, the relay is asked what kind of target it is now.
  assert.equal((await createLink(choice, { version: 99 })).wire, 'network-parity');
});
