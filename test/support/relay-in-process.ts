import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMirrors } from '../../src/headless/mirror.ts';
import { checkSettings, combine } from '../../src/relay/config.ts';
import { startRelay } from '../../src/relay/relay.ts';
import { scratchFolder } from './relay-hosts.ts';

const PAGE = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;

/**
 * A relay in the test's own process, on loopback, until the test ends. It needs no build and starts
 * in milliseconds. `settings` are those of a config file, and `log` collects the lines of its log.
 */
export async function relayInProcess(t, data, settings = {}, log = []) {
  const appFolder = scratchFolder(t);
  writeFileSync(join(appFolder, 'index.html'), PAGE);
  const given = checkSettings({ data, port: 0, listen: '127.0.0.1', ...settings }, '/');
  const record = (line) => void log.push(line);
  const relay = await startRelay(combine(given, { targets: [] }), {
    appFolder,
    terminfo: async () => 'vt101|test entry,\n\tcols#80,\n',
    loadMirrors,
    log: { event: record, refusal: record },
  });
  t.after(relay.stop);
  return { ...relay, base: relay.address, log, ...httpClient(relay.address) };
}

/** Requests to the relay at `base`. Each gives `{ status, etag, body }`, with JSON parsed. */
export function httpClient(base) {
  const request = async (token, path, { headers, ...init } = {}) => {
    const authorization = `Bearer ${token}`;
    const response = await fetch(base + path, { ...init, headers: { authorization, ...headers } });
    const isJson = response.headers.get('Content-Type') === 'application/json';
    const body = await (isJson ? response.json() : response.text());
    return { status: response.status, etag: response.headers.get('ETag'), body };
  };
  return {
    request,
    pairWith: (secret, name = 'Test') =>
      request('', 'pair', { method: 'POST', body: JSON.stringify({ secret, name }) }),
    /** Writes a sync blob over the one with that ETag, or else as a new group. */
    put: (token, group, body, etag) =>
      request(token, `sync/${group}`, {
        method: 'PUT',
        body,
        headers: etag ? { 'If-Match': etag } : { 'If-None-Match': '*' },
      }),
  };
}
