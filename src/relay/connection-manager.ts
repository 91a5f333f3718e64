import type { Hello } from '../protocol/app-messages.ts';
import { Connection, type Client } from './connection.ts';
import type { Device, Devices } from './devices.ts';
import { NOT_PAIRED, quoted, Refusal } from './errors.ts';
import type { Limits } from './limits.ts';
import type { Log } from './log.ts';
import type { RevocationWatcher } from './revocations.ts';
import type { TargetServices, Target } from './targets/target.ts';

export interface ConnectionManagerOptions {
  targets: readonly Target[];
  devices: Devices;
  revocations: RevocationWatcher;
  services: TargetServices;
  limits: Limits;
  log: Log;
}

/** Owns every connection. It checks a device's token and limits before it opens or resumes one. */
export class ConnectionManager {
  private readonly connections = new Map<string, Connection>();

  constructor(private readonly options: ConnectionManagerOptions) {}

  /** Throws a `Refusal` before anything is dialled. */
  connect(client: Client, hello: Hello): Connection {
    const device = this.options.devices.withToken(hello.token);
    if (!device) throw new Refusal('unpaired', NOT_PAIRED);
    const key = `${device.id} ${hello.connection}`;
    const held = this.connections.get(key);
    if (held) {
      held.attach(client, hello);
      return held;
    }
    if (hello.mode !== 'open') {
      const why = 'the app was away too long, or the relay was restarted';
      throw new Refusal('gone', `The relay no longer holds this connection: ${why}.`);
    }
    return this.open(key, device, client, hello);
  }

  close(): void {
    for (const connection of this.all()) connection.release('ended', 'The relay was stopped.');
  }

  private open(key: string, device: Device, client: Client, hello: Hello): Connection {
    const { services, revocations, limits, log } = this.options;
    const target = this.targetNamed(hello.target);
    this.enforceLimits(device, target);
    const label = `${quoted(device.name)} (${device.id}) to ${target.name}`;
    const connection = new Connection(device, target, hello, limits, (reason) => {
      stopWatching();
      if (this.connections.delete(key)) log.event(`closed ${label}: ${reason}`);
    });
    connection.attach(client, hello);
    const stopWatching = revocations.watch(device.id, () =>
      connection.release('unpaired', 'The relay’s owner revoked this device.'),
    );
    this.connections.set(key, connection);
    log.event(`connecting ${label}`);
    void connection.dial(services);
    return connection;
  }

  private targetNamed(name: string): Target {
    const { targets } = this.options;
    const target = targets.find((candidate) => candidate.name === name);
    if (target) return target;
    const names = targets.map((candidate) => candidate.name).join(', ') || 'none';
    throw new Refusal(
      'unknown-target',
      `The relay has no target ${quoted(name)}. It has ${names}.`,
    );
  }

  private enforceLimits(device: Device, target: Target): void {
    const own = (): Connection[] => this.all().filter((other) => other.device.id === device.id);
    // A serial port has one user, so a connection held for a lost page would lock its device out.
    for (const other of target.wire === 'serial' ? own() : []) {
      if (other.target === target && !other.isAttached) {
        other.release('gone', 'The same device connected to this port again.');
      }
    }
    const { connections, connectionsPerDevice } = this.options.limits;
    if (own().length >= connectionsPerDevice) {
      const limit = `${connectionsPerDevice} connections (connectionsPerDevice)`;
      throw new Refusal('limit', `This device is at its limit of ${limit}.`);
    }
    if (this.connections.size >= connections) {
      throw new Refusal('limit', `The relay is at its limit of ${connections} connections.`);
    }
  }

  private all(): Connection[] {
    return [...this.connections.values()];
  }
}
