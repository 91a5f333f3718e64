import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'vite';
import { scratchFolder } from '../../store/sync/support.ts';

const KILLS = 50;
const GROUPS = ['a', 'b', 'c'].map((digit) => digit.repeat(32));

/** The sync handler alone, as plain JavaScript, so that it starts fifty times in a few seconds. */
async function buildServer(outDir) {
  await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: {
      ssr: join(import.meta.dirname, 'serve.ts'),
      outDir,
      rollupOptions: { output: { entryFileNames: 'server.mjs' } },
    },
  });
  return join(outDir, 'server.mjs');
}

/** Large enough for a kill to land inside its write, and whole only if every line is there. */
const blobOf = (number) => `${number}\n`.repeat(50_000);

/** Checks what the last kill left, and then writes until the next. */
async function write(url, writer, onAcknowledged) {
  const found = await fetch(url);
  const text = await found.text();
  let number = found.ok ? parseInt(text) : 0;
  assert.ok(!found.ok || text === blobOf(number), 'the blob is torn');
  assert.ok(number >= writer.acknowledged, `write ${writer.acknowledged} was lost`);
  let etag = found.headers.get('ETag');
  for (;;) {
    const headers = etag ? { 'If-Match': etag } : { 'If-None-Match': '*' };
    const body = blobOf(++number);
    const answer = await fetch(url, { method: 'PUT', headers, body }).catch(() => undefined);
    if (!answer) return;
    assert.equal(answer.status, 200);
    etag = answer.headers.get('ETag');
    writer.acknowledged = number;
    onAcknowledged();
  }
}

test('killing the relay in the middle of writes, 50 times, loses no acknowledged write', async (t) => {
  const program = await buildServer(scratchFolder(t));
  const data = scratchFolder(t);
  const writers = GROUPS.map((group) => ({ group, acknowledged: 0 }));

  for (let round = 0; round <= KILLS; round++) {
    const server = spawn(process.execPath, [program, data], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    try {
      const url = `http://127.0.0.1:${parseInt(await once(server.stdout, 'data'))}/sync/`;
      const running = [];
      const begun = writers.map(
        (writer) =>
          new Promise((resolve) => running.push(write(url + writer.group, writer, resolve))),
      );
      await Promise.race([Promise.all(begun), Promise.all(running)]);
      await sleep(round % 10);
      server.kill('SIGKILL');
      await Promise.all(running);
    } finally {
      server.kill('SIGKILL');
      await ended;
    }
  }
  for (const { acknowledged } of writers) assert.ok(acknowledged > KILLS);
});
