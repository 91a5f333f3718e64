import * as v from 'valibot';
import type { NewTarget } from '../protocol/app-messages.ts';
import type { DeviceInfo } from '../protocol/relay-messages.ts';
import {
  findRelay,
  homeAddress,
  rememberRelay,
  Targets,
  type PairedRelay,
} from './paired-relays.ts';
import { readPairingLink } from './pairing-link.ts';

export * from './paired-relays.ts';

const ANSWER_TIMEOUT_MS = 8000;

const RelayAnswer = v.looseObject({ name: v.string(), targets: Targets });
const PairingAnswer = v.looseObject({
  ...RelayAnswer.entries,
  token: v.string(),
  wasUnchanged: v.optional(v.boolean()),
});
const Refusal = v.object({ error: v.string() });

export function notPairedWith(address = homeAddress()): string {
  return `This device is not paired with ${new URL(address).host}. Type a pairing code under Connect.`;
}

/** `fetch` with this device's token. With no address, from the relay that served the app. */
export async function relayFetch(
  address: string | undefined,
  path: string,
  init: RequestInit = {},
): Promise<Response> {
  const relay = await findRelay(address);
  if (!relay) throw new Error(notPairedWith(address));
  return request(relay.address, path, relay.token, init);
}

/** Asks a relay for its targets again, and remembers them. */
export async function refreshRelay(relay: PairedRelay): Promise<PairedRelay> {
  const { address, token } = relay;
  const response = await request(address, 'targets', token, {
    signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
  });
  const fresh = { ...(await answerOf(response, address, RelayAnswer)), address, token };
  // It may have been forgotten, or paired anew, while it answered.
  return (await findRelay(address))?.token === token ? rememberRelay(fresh) : fresh;
}

const DeviceAnswer = v.object({
  name: v.string(),
  isRestricted: v.boolean(),
  allowed: v.array(v.string()),
  serialPorts: v.array(v.object({ id: v.string(), label: v.string() })),
  elsewhere: v.array(
    v.object({
      id: v.string(),
      target: v.string(),
      device: v.string(),
      model: v.optional(v.string()),
    }),
  ),
});

async function ask<T>(
  { address, token }: PairedRelay,
  method: string,
  path: string,
  schema: v.GenericSchema<T>,
  body?: object,
): Promise<T> {
  const init = {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
  };
  return answerOf(await request(address, path, token, init), address, schema);
}

/** With `name`, it renames this device first. A relay of the first release rejects both. */
export const deviceInfo = (relay: PairedRelay, name?: string): Promise<DeviceInfo> =>
  name === undefined
    ? ask(relay, 'GET', 'device', DeviceAnswer)
    : ask(relay, 'PUT', 'device', DeviceAnswer, { name });

const Invitation = v.object({ link: v.string(), seconds: v.number() });

/** A link that pairs one more device. */
export const inviteDevice = (relay: PairedRelay): Promise<v.InferOutput<typeof Invitation>> =>
  ask(relay, 'POST', 'invitations', Invitation);

async function changeTargets(
  relay: PairedRelay,
  method: string,
  name: string,
  body?: object,
): Promise<void> {
  const path = name ? `targets/${encodeURIComponent(name)}` : 'targets';
  await rememberRelay({ ...relay, ...(await ask(relay, method, path, RelayAnswer, body)) });
}

export const addTarget = (relay: PairedRelay, target: NewTarget): Promise<void> =>
  changeTargets(relay, 'POST', '', target);
export const renameTarget = (relay: PairedRelay, old: string, name: string): Promise<void> =>
  changeTargets(relay, 'PUT', old, { name });
export const removeTarget = (relay: PairedRelay, name: string): Promise<void> =>
  changeTargets(relay, 'DELETE', name);

/** `wasUnchanged` is set if the link was used or wrong, and the device was paired already. */
export type PairingResult = PairedRelay & { wasUnchanged?: boolean };

export const describePairing = ({ name, wasUnchanged }: PairingResult): string =>
  wasUnchanged
    ? `That link is used or wrong, but this device is paired with ${name} already.`
    : `Paired with ${name}.`;

/** Pairs by a typed code, or by the secret of a link. */
export async function pairWithCode(
  secret: string,
  address = homeAddress(),
): Promise<PairingResult> {
  if (/^(\w{4}[- ]?){6}$/.test(secret.trim()))
    throw new Error(
      'That is a sync code. A pairing code has 8 characters, and “keyclick pair” prints one.',
    );
  // The old token only lets the relay replace this device's entry, so pairing can do without it.
  const old = await findRelay(address).catch(() => undefined);
  const response = await request(address, 'pair', old?.token, {
    method: 'POST',
    body: JSON.stringify({ secret, name: deviceName() }),
    signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
  });
  const answer = await answerOf(response, address, PairingAnswer);
  return { ...(await rememberRelay({ ...answer, address })), wasUnchanged: answer.wasUnchanged };
}

/** Pairs if the page was opened by a pairing link, and takes the secret out of the address bar. */
export async function adoptPairingLink(): Promise<PairingResult | undefined> {
  const link = readPairingLink(location.href);
  if (!link) return undefined;
  history.replaceState(history.state, '', location.pathname + location.search);
  return pairWithCode(link.secret);
}

async function request(
  address: string,
  path: string,
  token: string | undefined,
  init: RequestInit,
): Promise<Response> {
  const headers = new Headers(init.headers);
  if (token) headers.set('Authorization', `Bearer ${token}`);
  try {
    // Appended, so that no path can take the token to another site.
    const url = address + path.replace(/^\//, '');
    return await fetch(url, { cache: 'no-store', redirect: 'error', ...init, headers });
  } catch (cause) {
    throw new Error(cannotReach(address), { cause });
  }
}

/** A browser does not tell a page why a request failed, so this lists what it could be. */
export function cannotReach(address: string): string {
  const { host, origin } = new URL(address);
  if (globalThis.navigator?.onLine === false)
    return `Cannot reach the relay at ${host}: this device is offline.`;
  const problem = `Cannot reach the relay at ${host}. Check that it is running`;
  if (origin === location.origin) return `${problem}.`;
  return `${problem} with --origin ${location.origin}, and that this device trusts its certificate.`;
}

async function answerOf<T>(
  response: Response,
  address: string,
  schema: v.GenericSchema<T>,
): Promise<T> {
  const answer: unknown = await response.json().catch(() => undefined);
  if (response.ok && v.is(schema, answer)) return answer;
  throw new Error(
    v.is(Refusal, answer) ? answer.error : `There is no Keyclick relay at ${address}`,
  );
}

/** For the owner's list of devices. */
function deviceName(): string {
  const { userAgent, maxTouchPoints } = navigator;
  const system = /iPad|iPhone|Android|CrOS|Windows|Mac/.exec(userAgent)?.[0] ?? 'Linux';
  // An iPad calls itself a Mac.
  const kind = system === 'Mac' && maxTouchPoints > 1 ? 'iPad' : system;
  const browser = ['Firefox', 'Edg', 'Chrome', 'Safari'].find((name) => userAgent.includes(name));
  const isInstalled = globalThis.matchMedia?.('(display-mode: browser)').matches === false;
  return `${kind}, ${isInstalled ? 'installed app' : (browser?.replace('Edg', 'Edge') ?? 'browser')}`;
}
