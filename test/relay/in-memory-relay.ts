import { EventEmitter } from 'node:events';
import { AppSocket } from '../../src/relay/app-socket.ts';
import { DEFAULT_LIMITS } from '../../src/relay/limits.ts';
import { ConnectionManager } from '../../src/relay/connection-manager.ts';

export const BUFFER_BYTES = 65_536;

/**
 * The relay's own protocol code with one host, and WebSockets in memory whose every message waits
 * until the test carries it across.
 */
export function inMemoryRelay() {
  const bench = { dials: 0, faults: [], toHost: [], writes: [], isHostPaused: false, sockets: [] };
  const host = {
    write: (bytes, taken) => (bench.toHost.push(Buffer.from(bytes)), bench.writes.push(taken)),
    setPaused: (paused) => (bench.isHostPaused = paused),
    sendBreak() {},
  };
  const dial = async (call) => (bench.dials++, (bench.call = call), host);
  const limits = { ...DEFAULT_LIMITS, bufferBytes: BUFFER_BYTES };
  const log = { event() {}, refusal: (line) => bench.faults.push(line) };
  const devices = {
    withToken: (token) => token === 'token' && { id: 'a', name: 'A' },
    has: () => true,
  };
  const targets = [{ name: 'host', wire: 'network', dial }];
  const connections = new ConnectionManager({ targets, devices, limits, log });
  bench.stop = () => connections.close();

  bench.WebSocket = class {
    static OPEN = 1;
    readyState = 0;
    up = [];
    down = [];
    far = Object.assign(new EventEmitter(), {
      bufferedAmount: 0,
      send: (data) => this.down.push(typeof data === 'string' ? data : data.slice().buffer),
      ping: () => this.far.emit('pong'),
      close: () => this.down.push(null),
      terminate: () => this.cut(),
    });

    constructor() {
      bench.sockets.push(this);
    }
    send(data) {
      this.up.push(data);
    }
    close() {
      this.up.push(null);
    }

    /** Each carries one message, and is false if none waits. `null` is a close. */
    carryUp() {
      if (this.readyState === 0) {
        this.readyState = 1;
        new AppSocket(this.far, 'bench', { connections, limits, log }, () => {});
        this.onopen?.();
        return true;
      }
      const data = this.up.shift();
      if (data === null) this.cut();
      else if (data !== undefined)
        this.far.emit('message', Buffer.from(data), typeof data !== 'string');
      return data !== undefined;
    }
    carryDown() {
      const data = this.down.shift();
      if (data === null) this.cut();
      else if (data !== undefined) this.onmessage?.({ data });
      return data !== undefined;
    }
    /** With `isNoticed` false the relay learns nothing of it, as when a tablet falls asleep. */
    cut(isNoticed = true) {
      this.readyState = 3;
      bench.sockets = bench.sockets.filter((socket) => socket !== this);
      if (isNoticed) this.far.emit('close');
      this.onclose?.();
    }
  };
  return bench;
}
