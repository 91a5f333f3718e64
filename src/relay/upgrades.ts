import { STATUS_CODES, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { MAX_MESSAGE } from '../protocol/wire.ts';
import { AppSocket, type AppSocketOptions } from './app-socket.ts';
import type { OriginCheck } from './origin-check.ts';
import { pathOf } from './http.ts';

/** Each fragment has its own buffer, so a message sent a byte at a time would take megabytes. */
const MAX_FRAGMENTS = 512;

/** Accepts WebSockets at `/link`. */
export function acceptUpgrades(
  server: Server,
  originCheck: OriginCheck,
  options: AppSocketOptions,
): void {
  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_MESSAGE,
    maxFragments: MAX_FRAGMENTS,
    maxBufferedChunks: MAX_FRAGMENTS,
    perMessageDeflate: false,
  });
  /** Sockets that have not sent a valid token yet, oldest first. */
  const waiting = new Set<Duplex>();

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (originCheck.refusalFor(request)) return rejectUpgrade(socket, 403);
    if (pathOf(request) !== '/link') return rejectUpgrade(socket, 404);

    // Drop the oldest, so that idle sockets cannot lock out a device that sends its token at once.
    if (waiting.size >= options.limits.waitingSockets) {
      const [oldest] = waiting;
      waiting.delete(oldest);
      oldest.destroy();
    }
    const stopWaiting = (): void => void waiting.delete(socket);
    waiting.add(socket.once('close', stopWaiting));
    webSockets.handleUpgrade(request, socket, head, (webSocket) => {
      new AppSocket(webSocket, request.socket.remoteAddress, options, stopWaiting);
    });
  });
}

function rejectUpgrade(socket: Duplex, status: number): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n`;
  socket.end(`${head}Content-Length: 0\r\n\r\n`, () => socket.destroy());
}
