import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { causeOf } from '../errors.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';
import { onClose, type TargetContext, type TargetServices, type Host } from './target.ts';

const KEEP_ALIVE_MS = 60_000;
/** How long the last bytes may take to leave after a hang-up. */
const LINGER_MS = 2000;
/** Data is held back by the app's window. Only commands to a host that never reads get this far. */
const MAX_UNSENT = 262_144;

export const HOST_CLOSED = 'The host closed the connection.';
export const lostHost = (error: unknown): string => `The host was lost: ${causeOf(error)}.`;

/** A TCP connection that lasts no longer than the call. */
export async function openSocket(
  endpoint: Endpoint,
  context: TargetContext,
  services: TargetServices,
): Promise<Socket> {
  context.signal.throwIfAborted();
  const options = { noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS };
  const socket = connect({ host: endpoint.host, port: endpoint.port, ...options }).on(
    'error',
    () => {},
  );
  onClose(context, () => {
    if (socket.connecting) return void socket.destroy(new Error('the call was given up'));
    // The protocol on top may have a farewell to write first.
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

/** Ends the call with the socket, and carries data through `encode`. */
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
