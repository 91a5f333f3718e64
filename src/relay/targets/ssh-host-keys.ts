import { createHash } from 'node:crypto';
import type { DataFolder } from '../data-folder.ts';
import { causeOf } from '../errors.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';

/** As `ssh-keygen -l` prints it. */
function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** Pins a host's key at first sight. After that, says why any other key is refused. */
export function checkHostKey(
  folder: DataFolder,
  endpoint: Endpoint,
  key: Buffer,
  notice: (text: string) => void,
): string | undefined {
  const record = `host-keys/${encodeURIComponent(endpoint.host.toLowerCase())}_${endpoint.port}`;
  const host = describeEndpoint(endpoint);
  const fingerprint = fingerprintOf(key);
  try {
    const pinned = folder.read<{ fingerprint: string }>(record);
    if (!pinned) {
      folder.write(record, { fingerprint });
      notice(`First connection to ${host}. Its key, ${fingerprint}, is now pinned.`);
    }
    if (!pinned || pinned.fingerprint === fingerprint) return undefined;
  } catch (error) {
    return `The relay cannot pin the key of ${host}: ${causeOf(error)}.`;
  }
  const advice = `If you expected that, delete ${folder.fileOf(record)} on the relay.`;
  return `The host key of ${host} has changed, to ${fingerprint}, so it is refused. ${advice}`;
}
