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

/** A host's key that is not pinned yet. */
export interface NewHostKey {
  /** For the user to compare, before a password is typed. */
  warning: string;
  /** Gives a notice for the user. */
  pin(): string;
}

/** Undefined if the key is the pinned one. Throws, with a sentence for the user, if it is refused. */
export function checkHostKey(
  folder: DataFolder,
  endpoint: Endpoint,
  key: Buffer,
): NewHostKey | undefined {
  const records = hostKeyRecords(folder);
  const name = `${encodeURIComponent(endpoint.host.toLowerCase())}_${endpoint.port}`;
  const host = describeEndpoint(endpoint);
  const fingerprint = fingerprintOf(key);
  const inFolder = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      throw new Error(`The relay cannot pin the key of ${host}: ${causeOf(cause)}.`, { cause });
    }
  };
  const pinned = inFolder(() => records.read(name));
  if (pinned?.fingerprint === fingerprint) return undefined;
  if (pinned) {
    const advice = `If you expected that, delete ${records.pathOf(name)} on the relay.`;
    throw new Error(
      `The host key of ${host} has changed, to ${fingerprint}, so it is refused. ${advice}`,
    );
  }
  const why = inFolder(() => records.wasSetAside(name))
    ? `The stored key of ${host} was damaged, so the host could not be verified.`
    : `First connection to ${host}.`;
  return {
    warning: `${why} Before you type a password, check that its key is ${fingerprint}`,
    pin() {
      inFolder(() => records.write(name, { fingerprint }));
      return `${why} Its key, ${fingerprint}, is now pinned.`;
    },
  };
}
