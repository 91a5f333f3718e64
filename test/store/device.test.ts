import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { findRelay } from '../../src/links/relays.ts';
import { rememberedPort } from '../../src/links/serial/ports.ts';
import { preferences } from '../../src/session/preferences.ts';

const V1 = JSON.parse(readFileSync(new URL('fixtures/device-v1.json', import.meta.url), 'utf8'));
const RELAY = 'https://pi.local:7101/';

describe("a device's database of version 1", () => {
  before(async () => {
    const database = await openDB('keyclick-device', 1, {
      upgrade(db) {
        const values = db.createObjectStore('values');
        for (const [key, value] of Object.entries(V1)) values.put(value, key);
      },
    });
    database.close();
  });

  test('gives its preferences', async () => {
    await preferences.load();
    const { keyboard, volume, glow } = preferences.values;
    assert.deepEqual([keyboard, volume, glow], ['hidden', 20, true]);
  });

  test('gives its paired relay', async () => {
    const { token, targets } = await findRelay(RELAY);
    assert.deepEqual([token, targets[0].name], ['made-up', 'vax']);
  });

  test('gives its serial port, among two that look alike', async () => {
    const ports = [1, 2].map(() => ({ getInfo: () => V1['serial-port'].info }));
    const value = { userAgent: '', serial: { getPorts: async () => ports } };
    Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
    assert.equal(await (await rememberedPort()).find(), ports[1]);
  });
});
