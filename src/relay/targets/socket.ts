import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { causeOf } from '../errors.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';
import { onClose, type TargetContext, type TargetServices, type Host } from './target.ts';

const KEEP_ALIVE_MS = 60_000;
/** How long the last bytes may take to leave after a hang-up. */
const LINGER_MS = 2000;
/** The app's window limits data, so only telnet commands to a host that never reads reach this. */
const MAX_UNSENT = 262_144;

export const HOST_CLOSED = 'The host closed the connection.';
export const lostHost = (error: unknown): string =>
  `The connection to the host was lost: ${causeOf(error)}.`;

/** Opens a TCP socket that is closed with the connection. */
export async function openSocket(
  endpoint: Endpoint,
  context: TargetContext,
  services: TargetServices,
): Promise<Socket> {
  const host = services.checkedAddress ? await services.checkedAddress(endpoint) : endpoint.host;
  context.signal.throwIfAborted();
  const options = { noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS };
  const socket = connect({ host, port: endpoint.port, ...options }).on('error', () => {});
  onClose(context, () => {
    if (socket.connecting) return void socket.destroy(new Error('the connection was cancelled'));
    // The protocol on top may have a last message to write first.
    setImmediate(() => socket.resume().end());
    setTimeout(() => socket.destroy(), LINGER_MS).unref();
  });
  const giveUp = (): void => void socket.destroy(new Error('it does not answer'));
  const timer = setTimeout(giveUp, services.dialSeconds * 1000);
  try {
    await once(socket, 'connect');
    return socket;
  } catch (cause) {
    throw new Error(`Cannot reach ${describeEndpoint(endpoint)}: ${causeOf(cause)}.`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** The part of a `Host` that all TCP targets share. It ends the connection when the socket ends. */
export function socketHost(
  socket: Socket,
  context: TargetContext,
  encode = (bytes: Uint8Array): Uint8Array => bytes,
): Pick<Host, 'write' | 'setPaused'> {
  socket.on('error', (error) => context.end(lostHost(error)));
  socket.on('end', () => context.end(HOST_CLOSED));
  return {
    write: (bytes, onWritten) => void socket.write(encode(bytes), onWritten),
    setPaused: (paused) => void (paused ? socket.pause() : socket.resume()),
  };
}

export function sendCommand(socket: Socket, bytes: Uint8Array): void {
  if (socket.writableLength > MAX_UNSENT) socket.destroy(new Error('it has stopped reading'));
  else if (socket.writable) socket.write(bytes);
}
