import { createHash } from 'node:crypto';
import * as v from 'valibot';
import type { DataFolder } from '../data-folder.ts';
import { causeOf } from '../errors.ts';
import { Records } from '../records.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';

const hostKeySchema = v.object({
  fingerprint: v.pipe(v.string(), v.regex(/^SHA256:[A-Za-z0-9+/]{43}$/)),
});

export const hostKeyRecords = (folder: DataFolder): Records<{ fingerprint: string }> =>
  new Records(folder, 'host-keys', () => hostKeySchema);

/** As `ssh-keygen -l` prints it. */
function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** Pins a host's key on first use. Returns why the key is refused, if it is. */
export function checkHostKey(
  folder: DataFolder,
  endpoint: Endpoint,
  key: Buffer,
  notice: (text: string) => void,
): string | undefined {
  const records = hostKeyRecords(folder);
  const name = `${encodeURIComponent(endpoint.host.toLowerCase())}_${endpoint.port}`;
  const host = describeEndpoint(endpoint);
  const fingerprint = fingerprintOf(key);
  try {
    const pinned = records.read(name);
    if (!pinned) {
      const why = records.wasSetAside(name)
        ? `The stored key of ${host} was damaged, so the host could not be verified.`
        : `First connection to ${host}.`;
      records.write(name, { fingerprint });
      notice(`${why} Its key, ${fingerprint}, is now pinned.`);
    }
    if (!pinned || pinned.fingerprint === fingerprint) return undefined;
  } catch (error) {
    return `The relay cannot pin the key of ${host}: ${causeOf(error)}.`;
  }
  const advice = `If you expected that, delete ${records.pathOf(name)} on the relay.`;
  return `The host key of ${host} has changed, to ${fingerprint}, so it is refused. ${advice}`;
}
