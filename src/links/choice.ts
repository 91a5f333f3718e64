import * as v from 'valibot';

export interface Cable {
  rtsCts?: boolean;
  /** The cable has no modem lines, so the terminal is to see a healthy modem. */
  threeWire?: boolean;
}

/** What to connect to. It is stored in setups and synced, so it holds no token and no port grant. */
export type LinkChoice =
  | { kind: 'local' }
  | { kind: 'practice' }
  /** With no `relay`, the one that served the app. */
  | { kind: 'relay'; target: string; relay?: string }
  /** The port that was last chosen on this device. */
  | ({ kind: 'serial' } & Cable)
  | { kind: 'websocket'; url: string };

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
  v.object({ kind: v.literal('relay'), target: Text, relay: v.optional(address(/^https?:$/)) }),
  v.object({ kind: v.literal('serial'), rtsCts: Flag, threeWire: Flag }),
  v.object({ kind: v.literal('websocket'), url: address(/^wss?:$/) }),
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
