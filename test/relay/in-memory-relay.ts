import { EventEmitter } from 'node:events';
import { AppSocket } from '../../src/relay/app-socket.ts';
import { Consoles } from '../../src/relay/console/consoles.ts';
import { DEFAULT_LIMITS } from '../../src/relay/limits.ts';
import { RevocationWatcher } from '../../src/relay/revocations.ts';
import { ConnectionManager } from '../../src/relay/connection-manager.ts';

export const BUFFER_BYTES = 65_536;

/**
 * The relay's own protocol code with one host, and WebSockets in memory whose every message waits
 * until the test carries it across.
 */
export function inMemoryRelay(createMirror) {
  const relay = { dials: 0, faults: [], toHost: [], writes: [], isHostPaused: false, sockets: [] };
  const host = {
    write: (bytes, taken) => (relay.toHost.push(Buffer.from(bytes)), relay.writes.push(taken)),
    setPaused: (paused) => (relay.isHostPaused = paused),
    sendBreak() {},
  };
  const dial = async (call) => (relay.dials++, (relay.call = call), host);
  const limits = { ...DEFAULT_LIMITS, bufferBytes: BUFFER_BYTES };
  const log = { event() {}, refusal: (line) => relay.faults.push(line) };
  const devices = {
    withToken: (token) => token === 'token' && { id: 'a', name: 'A' },
    get: () => ({}),
  };
  const targets = {
    all: [{ name: 'host', wire: 'network', dial, url: '', ...(createMirror && { shared: true }) }],
  };
  const revocations = new RevocationWatcher(devices);
  const consoles = new Consoles({ limits, log, createMirror });
  const connections = new ConnectionManager({
    targets,
    consoles,
    devices,
    revocations,
    limits,
    log,
  });
  consoles.follow(targets.all);
  relay.stop = () => (connections.close(), consoles.follow([]));

  relay.WebSocket = class {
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
      relay.sockets.push(this);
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
        new AppSocket(this.far, 'relay', { connections, limits, log }, () => {});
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
      relay.sockets = relay.sockets.filter((socket) => socket !== this);
      if (isNoticed) this.far.emit('close');
      this.onclose?.();
    }
  };
  return relay;
}
