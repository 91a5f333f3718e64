import * as v from 'valibot';
import type { Registers } from '../state.ts';
import { SyncError } from './sync-error.ts';

const BLOB_VERSION = 1;
const NONCE_LENGTH = 12;

const Integer = v.pipe(v.number(), v.safeInteger());
const Contents = v.object({
  version: v.literal(BLOB_VERSION),
  registers: v.record(
    v.pipe(v.string(), v.includes('/')),
    v.tuple([Integer, Integer, v.unknown()]),
  ),
});
const NewerContents = v.object({ version: v.pipe(v.number(), v.gtValue(BLOB_VERSION)) });

export interface GroupKeys {
  /** The group's name on the relay. */
  id: string;
  key: CryptoKey;
}

const encode = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export async function deriveKeys(code: string): Promise<GroupKeys> {
  const { subtle } = crypto;
  if (!subtle) throw new SyncError('failed', 'Sync needs the app to be served over HTTPS.');
  const secret = await subtle.importKey('raw', encode(code), 'HKDF', false, [
    'deriveBits',
    'deriveKey',
  ]);
  const use = (info: string): HkdfParams => ({
    name: 'HKDF',
    hash: 'SHA-256',
    salt: encode('keyclick sync'),
    info: encode(info),
  });
  const id = new Uint8Array(await subtle.deriveBits(use('group id'), secret, 128));
  return {
    id: Array.from(id, (byte) => byte.toString(16).padStart(2, '0')).join(''),
    key: await subtle.deriveKey(use('blob key'), secret, { name: 'AES-GCM', length: 256 }, false, [
      'encrypt',
      'decrypt',
    ]),
  };
}

export async function encryptBlob({ key }: GroupKeys, registers: Registers): Promise<Blob> {
  const rows = Object.entries(registers).map(([name, { stamp, value }]) => [
    name,
    [...stamp, value],
  ]);
  const plain = JSON.stringify({ version: BLOB_VERSION, registers: Object.fromEntries(rows) });
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_LENGTH));
  return new Blob([iv, await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, key, encode(plain))]);
}

export async function decryptBlob({ key }: GroupKeys, blob: ArrayBuffer): Promise<Registers> {
  let contents: unknown;
  try {
    const cipher = { name: 'AES-GCM', iv: blob.slice(0, NONCE_LENGTH) };
    const plain = await crypto.subtle.decrypt(cipher, key, blob.slice(NONCE_LENGTH));
    contents = JSON.parse(new TextDecoder().decode(plain));
  } catch {
    throw new SyncError('damaged', "The relay's copy cannot be decrypted, so it was not used.");
  }
  // The version is authenticated with the rest, so that damage cannot pass for a newer format.
  if (v.is(NewerContents, contents)) {
    throw new SyncError('failed', 'A newer Keyclick wrote to this group. Update this device.');
  }
  if (!v.is(Contents, contents)) {
    throw new SyncError('damaged', "The relay's copy holds no valid setups, so it was not used.");
  }
  const rows = Object.entries(contents.registers);
  return Object.fromEntries(
    rows.map(([name, [time, count, value]]) => [name, { stamp: [time, count], value }]),
  );
}
