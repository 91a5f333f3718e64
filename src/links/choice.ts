import * as v from 'valibot';

export interface Cable {
  rtsCts?: boolean;
  /** The cable has no modem lines, so the terminal is to see a healthy modem. */
  threeWire?: boolean;
}

/** Unset, the modern-host adapter is on only for a relay target that asks for it. */
export interface HostOptions {
  modern?: boolean;
}

/** What to connect to. It is stored in setups and synced, so it holds no token and no port grant. */
export type LinkChoice =
  | { kind: 'local' }
  | { kind: 'practice' }
  /** With no `relay`, the one that served the app. */
  | ({ kind: 'relay'; target: string; relay?: string } & HostOptions)
  /** The port that was last chosen on this device. */
  | ({ kind: 'serial' } & Cable & HostOptions)
  | ({ kind: 'websocket'; url: string } & HostOptions);

const MAX_TEXT = 2000;

const Text = v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_TEXT));
const Flag = v.optional(v.boolean());

const address = (protocol: RegExp): v.GenericSchema<string> =>
  v.config(
    v.pipe(
      Text,
      v.url(),
      v.check((url) => protocol.test(new URL(url).protocol)),
    ),
    { abortPipeEarly: true },
  );

const Choice: v.GenericSchema<LinkChoice> = v.variant('kind', [
  v.object({ kind: v.literal('local') }),
  v.object({ kind: v.literal('practice') }),
  v.object({
    kind: v.literal('relay'),
    target: Text,
    relay: v.optional(address(/^https?:$/)),
    modern: Flag,
  }),
  v.object({ kind: v.literal('serial'), rtsCts: Flag, threeWire: Flag, modern: Flag }),
  v.object({ kind: v.literal('websocket'), url: address(/^wss?:$/), modern: Flag }),
]);

export function describeLink(choice: LinkChoice): string {
  switch (choice.kind) {
    case 'local':
      return 'Local';
    case 'practice':
      return 'Practice host';
    case 'relay':
      return choice.relay ? `${choice.target} on ${new URL(choice.relay).host}` : choice.target;
    case 'serial':
      return 'Serial port';
    case 'websocket':
      return new URL(choice.url).host;
  }
}

export const isLinkChoice = (value: unknown): value is LinkChoice => v.is(Choice, value);

/** Whether two choices lead to one host, whatever their adapter setting. */
export function isSameHost(one: LinkChoice, other: LinkChoice | undefined): boolean {
  const [a, b] = [one, other].map((choice) => JSON.stringify({ ...choice, modern: undefined }));
  return a === b;
}
