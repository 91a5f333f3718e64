import * as v from 'valibot';
import type { WebSocket } from 'ws';
import { appMessage, hello } from '../protocol/app-messages.ts';
import type { CloseCode, RelayMessage } from '../protocol/relay-messages.ts';
import { decodePiece, PROTOCOL_VERSION } from '../protocol/wire.ts';
import type { Client, RelayConnection } from './connection.ts';
import { causeOf, INTERNAL_ERROR, Refusal, StorageError } from './errors.ts';
import type { Limits } from './limits.ts';
import type { Log } from './log.ts';
import type { ConnectionManager } from './connection-manager.ts';

/** Far more than the window allows, so a socket with this much unsent is not being read. */
const MAX_UNSENT = 1_048_576;
const NORMAL_CLOSURE = 1000;
const POLICY_VIOLATION = 1008;
/** How long an app has to complete the closing handshake. */
const CLOSE_WAIT_MS = 2000;

const anyHello = v.object({ type: v.literal('hello'), version: v.number() });

export interface AppSocketOptions {
  connections: ConnectionManager;
  limits: Limits;
  log: Log;
}

/** One WebSocket from an app. It validates messages and passes them to the connection named in `hello`. */
export class AppSocket implements Client {
  private connection: RelayConnection | undefined;
  private isClosed = false;
  private isAlive = true;
  private timer: NodeJS.Timeout;

  constructor(
    private readonly socket: WebSocket,
    private readonly source: string | undefined,
    private readonly options: AppSocketOptions,
    private readonly onAuthenticated: () => void,
  ) {
    this.timer = setTimeout(() => socket.terminate(), options.limits.authSeconds * 1000);
    socket.on('message', (data, isBinary) => this.handleMessage(data as Buffer, isBinary));
    socket.on('pong', () => (this.isAlive = true));
    socket.on('ping', () => this.checkUnsent());
    // ws closes the socket itself after an error, such as a message that is too long.
    socket.on('error', (error) => options.log.refusal(`${source}: ${error.message}`));
    socket.on('close', () => this.handleClose());
  }

  send(message: RelayMessage | Uint8Array): void {
    this.socket.send(message instanceof Uint8Array ? message : JSON.stringify(message));
    this.checkUnsent();
  }

  close(code: CloseCode, reason: string, isStopping?: boolean): void {
    this.isClosed = true;
    this.send({ type: 'closed', code, reason, isStopping });
    this.socket.close(code === 'ended' ? NORMAL_CLOSURE : POLICY_VIOLATION, code);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.socket.terminate(), CLOSE_WAIT_MS);
  }

  private handleMessage(data: Buffer, isBinary: boolean): void {
    if (this.isClosed) return;
    this.isAlive = true;
    try {
      if (!this.connection) this.handleHello(isBinary ? undefined : parseJson(data));
      else if (!isBinary) this.connection.handleMessage(validate(appMessage, parseJson(data)));
      else this.connection.handleData(decodePiece(data) ?? refuse('it has no data'));
    } catch (error) {
      this.options.log.refusal(`${this.source}: ${causeOf(error)}`);
      if (error instanceof Refusal) this.close(error.code, error.message);
      else if (error instanceof StorageError) this.close('bad-message', error.forDevice);
      else this.close('bad-message', INTERNAL_ERROR);
      this.connection?.detach(this);
    }
  }

  private handleHello(message: unknown): void {
    const { version } = validate(anyHello, message);
    if (version !== PROTOCOL_VERSION) {
      const older = version < PROTOCOL_VERSION ? 'app' : 'relay';
      throw new Refusal('version', `The app and the relay do not match. Update the ${older}.`);
    }
    this.connection = this.options.connections.connect(this, validate(hello, message));
    this.onAuthenticated();
    clearTimeout(this.timer);
    this.timer = setInterval(() => this.heartbeat(), this.options.limits.heartbeatSeconds * 1000);
  }

  private heartbeat(): void {
    if (!this.isAlive) return this.socket.terminate();
    this.isAlive = false;
    this.socket.ping();
  }

  private checkUnsent(): void {
    if (this.socket.bufferedAmount > MAX_UNSENT) this.socket.terminate();
  }

  private handleClose(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.connection?.detach(this);
  }
}

function refuse(why: string): never {
  throw new Refusal('bad-message', `The relay cannot use a message from the app: ${why}.`);
}

function parseJson(data: Buffer): unknown {
  try {
    return JSON.parse(data.toString());
  } catch {
    refuse('it is not JSON');
  }
}

/** The error names the field and never its value, which may be a token or a password. */
function validate<T>(schema: v.GenericSchema<T>, message: unknown): T {
  const result = v.safeParse(schema, message, { abortEarly: true });
  if (result.success) return result.output;
  refuse(`its ${v.getDotPath(result.issues[0]) ?? 'form'} is wrong`);
}
