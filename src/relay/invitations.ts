import { randomBytes, randomInt } from 'node:crypto';
import * as v from 'valibot';
import type { DataFolder } from './data-folder.ts';
import { sha256 } from './devices.ts';
import { SetupError } from './errors.ts';
import { LIMITS } from './limits.ts';
import { Records } from './records.ts';
import { RIGHTS, rightsOf, type Rights } from './rights.ts';

/** Crockford's base 32, which has no letters that look like digits. */
const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 8;
const SETTINGS_KEY = 'whereabouts';

/** The link and the code each work once, so that Safari can use one and the installed app the other. */
export interface Invitation {
  /** Absent if the relay's address is not known. */
  link?: string;
  code: string;
  seconds: number;
}

const { min, max } = LIMITS.pairingSeconds;
const settingsSchema = v.object({
  address: v.pipe(v.string(), v.regex(/^https?:\/\/[!-~]{1,1000}$/)),
  pairingSeconds: v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
});

/** What `keyclick pair` needs to know of the relay that last started on a data folder. */
export type PairingSettings = v.InferOutput<typeof settingsSchema>;

/** The hash of a secret, whatever its case, spaces, hyphens and look-alike letters. */
function keyOf(secret: string): string {
  const plain = secret
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
  return sha256(plain.replace(/O/g, '0').replace(/[IL]/g, '1'));
}

const newLinkSecret = (): string => randomBytes(16).toString('hex');
const linkTo = ({ address }: PairingSettings, secret: string): string =>
  `${address}#pair=${secret}`;

export const isLinkSecret = (secret: string): boolean => /^[0-9a-f]{32}$/.test(secret);

/** The pairing links and codes that have not been used yet. */
export class Invitations {
  private readonly secrets: Records<{ expiresAt: number; issuer?: string } & Rights>;
  private readonly settings: Records<PairingSettings>;

  constructor(private readonly folder: DataFolder) {
    this.secrets = new Records(folder, 'invitations', () =>
      v.object({ expiresAt: v.number(), issuer: v.optional(v.string()), ...RIGHTS }),
    );
    this.settings = new Records(folder, '.', () => settingsSchema);
  }

  lastSettings(): PairingSettings | undefined {
    return this.settings.read(SETTINGS_KEY);
  }

  saveSettings(settings: PairingSettings): void {
    this.settings.write(SETTINGS_KEY, settings);
  }

  /** Makes an invitation with the saved settings. If those were damaged, it has only a code. */
  create(rights: Rights = {}): Invitation {
    const settings = this.lastSettings();
    if (!settings && !this.settings.wasSetAside(SETTINGS_KEY)) {
      throw new SetupError(`no relay has started with ${this.folder.path} yet`);
    }
    this.removeExpired();
    const seconds = settings?.pairingSeconds ?? LIMITS.pairingSeconds.default;
    const record = { expiresAt: Date.now() + seconds * 1000, ...rightsOf(rights) };
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(32)]).join('');
    const invitation = { code: `${code.slice(0, 4)}-${code.slice(4)}`, seconds };
    this.secrets.write(keyOf(code), record);
    if (!settings) return invitation;

    const secret = newLinkSecret();
    try {
      this.secrets.write(keyOf(secret), record);
    } catch (error) {
      this.secrets.remove(keyOf(code));
      throw error;
    }
    return { ...invitation, link: linkTo(settings, secret) };
  }

  /** A link that a device passes on. Only the newest `limit` of that device's stay open. */
  createLink(issuer: string, limit: number): { link: string; seconds: number } | undefined {
    const settings = this.lastSettings();
    if (!settings) return undefined;
    this.removeExpired();
    const own = [...this.secrets.readAll()].filter(([, record]) => record.issuer === issuer);
    const newestFirst = own.sort(([, a], [, b]) => b.expiresAt - a.expiresAt);
    for (const [key] of newestFirst.slice(limit - 1)) this.secrets.remove(key);
    const [secret, seconds] = [newLinkSecret(), settings.pairingSeconds];
    this.secrets.write(keyOf(secret), { expiresAt: Date.now() + seconds * 1000, issuer });
    return { link: linkTo(settings, secret), seconds };
  }

  /**
   * What a link's secret or a code gives. Undefined if it is wrong, used or expired, or if the
   * device that issued it has lost that right.
   */
  rightsFor(secret: string, mayInvite: (device: string) => boolean): Rights | undefined {
    const record = this.secrets.read(keyOf(secret));
    if (!record || record.expiresAt <= Date.now()) return undefined;
    return record.issuer === undefined || mayInvite(record.issuer) ? rightsOf(record) : undefined;
  }

  /** Marks a secret as used. False if another process did so first. */
  consume(secret: string): boolean {
    return this.secrets.remove(keyOf(secret));
  }

  private removeExpired(): void {
    for (const [key, { expiresAt }] of this.secrets.readAll()) {
      if (expiresAt <= Date.now()) this.folder.tolerating(() => this.secrets.remove(key));
    }
  }
}
