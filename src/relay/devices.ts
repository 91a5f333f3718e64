import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync } from 'node:fs';
import * as v from 'valibot';
import type { DataFolder } from './data-folder.ts';
import { Records } from './records.ts';
import { RIGHTS, rightsOf, type Rights } from './rights.ts';

export interface Device extends Rights {
  id: string;
  name: string;
  pairedAt: string;
  tokenHash: string;
}

const TOKEN = /^([0-9a-f]{8})\.[\w-]{43}$/;

/** The id must be that of the file, or revoking the device would delete another file. */
const deviceSchema = (id: string): v.GenericSchema<Device> =>
  v.object({
    id: v.literal(id),
    name: v.pipe(v.string(), v.transform(printableName)),
    pairedAt: v.pipe(v.string(), v.isoTimestamp()),
    tokenHash: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)),
    ...RIGHTS,
  });

function printableName(name: string): string {
  return name.replace(/[\p{C}\s]+/gu, ' ').trim() || 'Unnamed device';
}

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The paired devices. A token is its device's id and 256 random bits, and only its hash is kept. */
export class Devices {
  private readonly records: Records<Device>;

  constructor(folder: DataFolder) {
    this.records = new Records(folder, 'devices', deviceSchema);
  }

  add(name: string, rights: Rights = {}): { id: string; token: string } {
    let id: string;
    do id = randomBytes(4).toString('hex');
    while (this.has(id));
    const token = `${id}.${randomBytes(32).toString('base64url')}`;
    this.records.write(id, {
      id,
      name: printableName(name),
      pairedAt: new Date().toISOString(),
      tokenHash: sha256(token),
      ...rightsOf(rights),
    });
    return { id, token };
  }

  withToken(token: string): Device | undefined {
    const id = TOKEN.exec(token)?.[1];
    const device = id ? this.records.read(id) : undefined;
    if (!device) return undefined;
    const matches = timingSafeEqual(Buffer.from(device.tokenHash), Buffer.from(sha256(token)));
    return matches ? device : undefined;
  }

  get(id: string): Device | undefined {
    return this.records.read(id);
  }

  change(id: string, changes: Rights & { name?: string }): void {
    const device = this.get(id);
    if (device)
      this.records.write(id, {
        ...device,
        ...changes,
        name: printableName(changes.name ?? device.name),
      });
  }

  has(id: string): boolean {
    return existsSync(this.records.pathOf(id));
  }

  /** Oldest first. */
  list(): Device[] {
    return this.records
      .readAll()
      .map(([, device]) => device)
      .sort((a, b) => a.pairedAt.localeCompare(b.pairedAt));
  }

  revoke(id: string): void {
    this.records.remove(id);
  }
}
