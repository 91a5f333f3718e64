import ssh2, { type ClientChannel } from 'ssh2';
import { causeOf } from '../errors.ts';
import { HOST_CLOSED, lostHost, openSocket } from './socket.ts';
import { credentials, type SshLogin } from './ssh-credentials.ts';
import { checkHostKey } from './ssh-host-keys.ts';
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
}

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
      reject(new Error(`ssh to ${describeEndpoint(target)} failed: ${causeOf(error)}.`));
    });
    client.on('close', () => reject(new Error(HOST_CLOSED)));
  });
  // Deferred, because the close may come from inside ssh2's handling of a packet.
  onClose(context, () => queueMicrotask(() => client.end()));
  await Promise.race([logIn(client, target, context, services), failed]);
  const channel = await Promise.race([openShell(client, target, context), failed]);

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

async function logIn(
  client: ssh2.Client,
  target: SshTarget,
  context: TargetContext,
  services: TargetServices,
): Promise<void> {
  const sock = await openSocket(target, context, services);
  const nextCredential = credentials(target, context);
  return new Promise((resolve, reject) => {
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
      keepaliveInterval: KEEP_ALIVE_MS,
      hostVerifier(key: Buffer) {
        const refusal = checkHostKey(services.folder, target, key, context.notice);
        if (refusal) context.end(refusal);
        return refusal === undefined;
      },
      authHandler: (methods, isPartial, attempt) =>
        void nextCredential(methods, isPartial).then(attempt).catch(reject),
    });
  });
}

function openShell(
  client: ssh2.Client,
  target: SshTarget,
  context: TargetContext,
): Promise<ClientChannel> {
  const { type, rows, cols } = context.terminal;
  const pty = { term: target.term ?? type, rows, cols, width: 0, height: 0 };
  return new Promise((resolve, reject) =>
    client.shell(pty, { env: { LC_ALL: 'C' } }, (error, channel) =>
      error
        ? reject(new Error(`The host did not start a shell: ${error.message}.`))
        : resolve(channel),
    ),
  );
}
