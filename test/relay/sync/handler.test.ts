import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { syncServer } from '../../store/sync/support.ts';

const GROUP = 'a'.repeat(32);
const NEW = { 'If-None-Match': '*' };

const get = (relay, headers, path = GROUP) => fetch(`${relay.url}/sync/${path}`, { headers });
const put = (relay, body, headers, path = GROUP) =>
  fetch(`${relay.url}/sync/${path}`, { method: 'PUT', body, headers });
const etagOf = (response) => response.headers.get('ETag');

test('a blob is read back with its ETag and the time, and only its owner can read the file', async (t) => {
  const relay = await syncServer(t);
  assert.equal((await get(relay)).status, 404);
  const earliest = Date.now();
  const etag = etagOf(await put(relay, 'one', NEW));
  const response = await get(relay);
  assert.deepEqual([await response.text(), etagOf(response)], ['one', etag]);
  assert.ok(Number(response.headers.get('Keyclick-Time')) >= earliest);
  assert.equal((await get(relay, { 'If-None-Match': etag })).status, 304);
  assert.equal(statSync(relay.blobPath()).mode & 0o077, 0);
});

test('of writes that race from one ETag, one wins', async (t) => {
  const relay = await syncServer(t);
  const headers = { 'If-Match': etagOf(await put(relay, 'start', NEW)) };
  const answers = await Promise.all(['0', '1', '2', '3'].map((body) => put(relay, body, headers)));
  const statuses = answers.map(({ status }) => status);
  assert.deepEqual(statuses.toSorted(), [200, 412, 412, 412]);
  assert.equal(await (await get(relay)).text(), String(statuses.indexOf(200)));
  assert.equal((await put(relay, 'again', NEW)).status, 412);
  assert.equal((await put(relay, 'blind')).status, 428);
});

test('a waiting read ends with the next write', async (t) => {
  const relay = await syncServer(t);
  const etag = etagOf(await put(relay, 'one', NEW));
  const waiting = get(relay, { 'If-None-Match': etag }, `${GROUP}?wait`);
  await put(relay, 'two', { 'If-Match': etag });
  assert.equal(await (await waiting).text(), 'two');
});

test('the size limit is enforced and stated, and the blob stays', async (t) => {
  const relay = await syncServer(t);
  const etag = etagOf(await put(relay, Buffer.alloc(2 ** 21), NEW));
  const refused = await put(relay, Buffer.alloc(2 ** 21 + 1), { 'If-Match': etag });
  assert.equal(refused.status, 413);
  assert.match(await refused.text(), /2097152 bytes/);
  assert.equal((await get(relay, { 'If-None-Match': etag })).status, 304);
});

test('the 101st group is refused', async (t) => {
  const relay = await syncServer(t);
  mkdirSync(relay.folder);
  for (let i = 0; i < 99; i++) writeFileSync(join(relay.folder, `${i}.blob`), 'x');
  assert.equal((await put(relay, 'x', NEW)).status, 200);
  const refused = await put(relay, 'x', NEW, 'b'.repeat(32));
  assert.deepEqual(
    [refused.status, (await refused.json()).error],
    [507, 'it holds 100 groups already'],
  );
});

test('a wrong group id or method, or an empty blob, writes nothing', async (t) => {
  const relay = await syncServer(t);
  for (const path of ['', 'abc', `${GROUP}/x`, `..%2f${GROUP}`, GROUP.toUpperCase()]) {
    assert.equal((await put(relay, 'x', NEW, path)).status, 400, path);
  }
  assert.equal((await put(relay, '', NEW)).status, 400);
  assert.equal((await fetch(`${relay.url}/sync/${GROUP}`, { method: 'DELETE' })).status, 405);
  assert.deepEqual(readdirSync(dirname(relay.folder)), []);
});

test('a folder that cannot be written is reported, with no path', async (t) => {
  const relay = await syncServer(t);
  symlinkSync(join(relay.folder, '../unmounted/disk'), relay.folder);
  const response = await put(relay, 'x', NEW);
  assert.equal(response.status, 500);
  assert.match((await response.json()).error, /^it cannot use its sync folder, because a file/);
});
