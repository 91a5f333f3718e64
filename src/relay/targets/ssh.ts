import ssh2 from 'ssh2';
import { causeOf } from '../errors.ts';
import { HOST_CLOSED, lostHost, openSocket } from './socket.ts';
import { credentials, type SshLogin } from './ssh-credentials.ts';
import { checkHostKey, type NewHostKey } from './ssh-host-keys.ts';
import { openShell } from './ssh-shell.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';
import {
  INTERRUPT,
  onClose,
  type TargetContext,
  type TargetServices,
  type Host,
} from './target.ts';

const KEEP_ALIVE_MS = 30_000;
const MAX_BANNER = 500;

export interface SshTarget extends Endpoint, SshLogin {
  /** The terminal type to report, in place of the terminal's own. */
  term?: string;
  isLegacy: boolean;
}

/** Offered after ssh2's own choices, so a host that has better ones still uses those. */
const LEGACY_ALGORITHMS = {
  kex: {
    append: [
      'diffie-hellman-group14-sha1',
      'diffie-hellman-group-exchange-sha1',
      'diffie-hellman-group1-sha1',
    ],
  },
  cipher: { append: ['aes256-cbc', 'aes192-cbc', 'aes128-cbc', '3des-cbc'] },
  hmac: { append: ['hmac-sha1-96', 'hmac-md5', 'hmac-md5-96'] },
  serverHostKey: { append: ['ssh-dss'] },
} as ssh2.Algorithms;

const LEGACY_ADVICE =
  ' It may be an old server. The relay’s owner can add legacy=true to its target.';

export async function dialSsh(
  target: SshTarget,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  const client = new ssh2.Client();
  let reason = HOST_CLOSED;

  const failed = new Promise<never>((_, reject) => {
    client.on('error', (error) => {
      // ssh2 goes on to the next login method.
      if (error.level === 'agent') return;
      reason = lostHost(error);
      const advice = !target.isLegacy && /no matching/i.test(error.message) ? LEGACY_ADVICE : '';
      reject(new Error(`ssh to ${describeEndpoint(target)} failed: ${causeOf(error)}.${advice}`));
    });
    client.on('close', () => reject(new Error(HOST_CLOSED)));
  });
  // Deferred, because the close may come from inside ssh2's handling of a packet.
  onClose(context, () => queueMicrotask(() => client.end()));
  const software = await Promise.race([logIn(client, target, context, services), failed]);
  const opening = openShell(client, { term: target.term, software }, context, services);
  const channel = await Promise.race([opening, failed]);

  channel.on('data', context.data).stderr.on('data', context.data);
  channel.on('error', (error: Error) => context.end(lostHost(error)));
  // This comes after the last of the data, also when the whole connection is lost.
  channel.on('close', () => context.end(reason));
  return {
    write: (bytes, onWritten) => void channel.write(bytes, onWritten),
    setPaused(paused) {
      for (const stream of [channel, channel.stderr]) stream[paused ? 'pause' : 'resume']();
    },
    // ssh2 cannot make the break request of RFC 4335.
    sendBreak: () => void (channel.writableNeedDrain || channel.write(INTERRUPT)),
    terminalChanged: ({ rows, cols }) => channel.setWindow(rows, cols, 0, 0),
  };
}

/** Gives the name of the server's software. A new key is pinned once the login has succeeded. */
async function logIn(
  client: ssh2.Client,
  target: SshTarget,
  context: TargetContext,
  services: TargetServices,
): Promise<string> {
  const sock = await openSocket(target, context, services);
  let newKey: NewHostKey | undefined;
  let greeting = '';
  const askPassword = (prompt: string): Promise<string> =>
    context.askPassword(prompt.replace(/\s+/g, ' ') + (newKey ? `\n${newKey.warning}` : ''));
  const nextCredential = credentials(target, { ...context, askPassword });
  await new Promise<void>((resolve, reject) => {
    // ssh2's own limit would also count the time that a person takes to type a password.
    const giveUp = (): void =>
      reject(new Error(`${describeEndpoint(target)} did not complete an ssh handshake in time.`));
    const timer = setTimeout(giveUp, services.dialSeconds * 1000).unref();
    client.once('handshake', () => clearTimeout(timer)).once('ready', resolve);
    client.once('banner', (text) => {
      if (text.trim()) context.notice(`${target.host} says: ${text.trim().slice(0, MAX_BANNER)}`);
    });
    // The host waits for a new password, which ssh2 cannot send after an authHandler's old one.
    client.once('change password', () =>
      reject(new Error(`${target.host} wants a new password. Set one with another ssh client.`)),
    );
    client.connect({
      sock,
      username: target.user,
      readyTimeout: 0,
      algorithms: target.isLegacy ? LEGACY_ALGORITHMS : undefined,
      keepaliveInterval: KEEP_ALIVE_MS,
      hostVerifier(key: Buffer) {
        try {
          newKey = checkHostKey(services.folder, target, key);
          return true;
        } catch (error) {
          context.end(causeOf(error));
          return false;
        }
      },
      authHandler: (methods, isPartial, attempt) =>
        void nextCredential(methods, isPartial).then(attempt).catch(reject),
    });
    sock.once('data', (bytes) => (greeting = bytes.toString('latin1')));
  });
  if (newKey) context.notice(newKey.pin());
  return /^SSH-[\d.]+-(.*)/m.exec(greeting)?.[1] ?? '';
}
