import { randomBytes, randomInt } from 'node:crypto';
import type { DataFolder } from './data-folder.ts';
import { sha256 } from './devices.ts';

/** Crockford's base 32, which has no letters that look like digits. */
const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 8;

/** The link and the code each work once, so that Safari can use one and the installed app the other. */
export interface Invitation {
  link: string;
  code: string;
  seconds: number;
}

/** What `keyclick pair` needs to know of the relay that last ran on a data folder. */
export interface PairingSettings {
  address: string;
  pairingSeconds: number;
}

interface Offer {
  expiresAt: number;
}

/** Forgives case, spaces, hyphens and look-alike letters. */
function recordOf(secret: string): string {
  const plain = secret
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
  return `invitations/${sha256(plain.replace(/O/g, '0').replace(/[IL]/g, '1'))}`;
}

export function invite(
  folder: DataFolder,
  { address, pairingSeconds }: PairingSettings,
): Invitation {
  for (const record of folder.list('invitations')) {
    if (!isOpen(folder.read<Offer>(record))) folder.remove(record);
  }
  const secret = randomBytes(16).toString('hex');
  const code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(32)]).join('');
  const offer: Offer = { expiresAt: Date.now() + pairingSeconds * 1000 };
  folder.write(recordOf(secret), offer);
  folder.write(recordOf(code), offer);
  return {
    link: `${address}#pair=${secret}`,
    code: `${code.slice(0, 4)}-${code.slice(4)}`,
    seconds: pairingSeconds,
  };
}

export const isLinkSecret = (secret: string): boolean => /^[0-9a-f]{32}$/.test(secret);

/** Uses up a link's secret or a code. False if it is wrong, used or too old. */
export function redeem(folder: DataFolder, secret: string): boolean {
  const record = recordOf(secret);
  return isOpen(folder.read<Offer>(record)) && folder.remove(record);
}

const isOpen = (offer: Offer | undefined): boolean => !!offer && offer.expiresAt > Date.now();
