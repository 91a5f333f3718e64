import * as v from 'valibot';
import type { RelayInfo, TargetInfo } from '../protocol/relay-messages.ts';
import { smallRecords } from '../store/small-records.ts';

export interface PairedRelay extends RelayInfo {
  /** Ends in a slash. */
  address: string;
  token: string;
}

const KEY = 'relay:';
const FORMAT_VERSION = 1;
const WHAT = 'the pairing with a relay';

/** A later relay may have other kinds of target, and may say more about each. */
export const Targets = v.array(
  v.custom<TargetInfo>((target) => v.is(v.object({ name: v.string() }), target)),
);

const StoredRelay = v.looseObject({
  version: v.literal(FORMAT_VERSION),
  address: v.pipe(v.string(), v.url()),
  token: v.pipe(v.string(), v.nonEmpty()),
  // The relay gives these two again, so damage to them must not cost the token.
  name: v.fallback(v.string(), ''),
  targets: v.fallback(Targets, () => []),
});

/** Where the app came from, which may be a relay or a static host. */
export const homeAddress = (): string => new URL('.', location.href).href;

export const listRelays = (): Promise<PairedRelay[]> => smallRecords.list(KEY, StoredRelay, WHAT);

export const findRelay = (address = homeAddress()): Promise<PairedRelay | undefined> =>
  smallRecords.read(KEY + address, StoredRelay, WHAT);

export const forgetRelay = (address: string): Promise<void> => smallRecords.remove(KEY + address);

/** Never fails: a token that cannot be stored yet is used from memory. */
export async function rememberRelay({
  address,
  token,
  name,
  targets,
}: PairedRelay): Promise<PairedRelay> {
  const relay = { address, token, name, targets };
  await smallRecords.replace(KEY + address, { version: FORMAT_VERSION, ...relay });
  return relay;
}
