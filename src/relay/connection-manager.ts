import type { Hello } from '../protocol/app-messages.ts';
import type { TargetList } from './added/target-list.ts';
import { RelayConnection, type Client } from './connection.ts';
import type { Consoles } from './console/consoles.ts';
import type { Device, Devices } from './devices.ts';
import { NOT_PAIRED, quoted, Refusal } from './errors.ts';
import type { Limits } from './limits.ts';
import type { Log } from './log.ts';
import type { RevocationWatcher } from './revocations.ts';
import { isRestricted, mayReach } from './rights.ts';
import type { TargetServices, Target } from './targets/target.ts';

export interface ConnectionManagerOptions {
  targets: Pick<TargetList, 'all'>;
  consoles: Consoles;
  devices: Devices;
  revocations: RevocationWatcher;
  services: TargetServices;
  limits: Limits;
  log: Log;
}

const MAX_MOVED = 1000;

/** Owns every connection. It checks a device's token and limits before it opens or resumes one. */
export class ConnectionManager {
  private readonly connections = new Map<string, RelayConnection>();
  /** The keys that connections had before other devices took them over, oldest first. */
  private readonly moved = new Set<string>();

  constructor(private readonly options: ConnectionManagerOptions) {}

  /** Throws a `Refusal` before anything is dialled. */
  connect(client: Client, hello: Hello): RelayConnection {
    const device = this.options.devices.withToken(hello.token);
    if (!device) throw new Refusal('unpaired', NOT_PAIRED);
    const key = `${device.id} ${hello.connection}`;
    const held = this.connections.get(key);
    if (held) {
      held.attach(client, hello);
      return held;
    }
    if (this.moved.has(key))
      throw new Refusal('taken-over', 'Another device has taken over this connection.');
    if (hello.mode !== 'open') {
      const why = 'the app was away too long, or the relay was restarted';
      throw new Refusal('gone', `The relay no longer holds this connection: ${why}.`);
    }
    return hello.takes
      ? this.takeOver(key, device, client, hello)
      : this.open(key, device, client, hello);
  }

  /** The connections that this device could go on with. A visitor's are not the owner's to take. */
  elsewhere(device: Device): RelayConnection[] {
    const isOpenToIt = (other: RelayConnection): boolean =>
      other.device.id !== device.id &&
      !isRestricted(other.device) &&
      !other.target.shared &&
      !other.hasEnded;
    return isRestricted(device) ? [] : this.all().filter(isOpenToIt);
  }

  close(): void {
    for (const connection of this.all())
      connection.release('ended', 'The relay was stopped.', true);
  }

  private open(key: string, device: Device, client: Client, hello: Hello): RelayConnection {
    const { services, consoles, limits } = this.options;
    const target = this.targetNamed(hello.target, device);
    this.enforceLimits(device, target);
    const seat = target.shared ? consoles.seatAt(target, hello.terminal, !device.watch) : undefined;
    const connection = new RelayConnection(device, seat?.target ?? target, hello, limits);
    if (seat) connection.startWith(seat.history);
    connection.attach(client, hello);
    this.register(key, connection);
    void connection.dial(services);
    return connection;
  }

  private takeOver(key: string, device: Device, client: Client, hello: Hello): RelayConnection {
    if (isRestricted(device))
      throw new Refusal('not-allowed', 'This device may not take over connections.');
    const connection = this.elsewhere(device).find(({ id }) => id === hello.takes);
    if (!connection || hello.received > 0) throw new Refusal('ended', 'That connection has ended.');
    this.enforceLimits(device, connection.target);
    for (const [oldKey, other] of this.connections)
      if (other === connection) this.moved.add(oldKey);
    if (this.moved.size > MAX_MOVED) this.moved.delete([...this.moved][0]);
    connection.onReleased('Another device has taken it over.');
    connection.handOver(device, hello);
    connection.attach(client, hello);
    this.register(key, connection);
    return connection;
  }

  private register(key: string, connection: RelayConnection): void {
    const { revocations, log } = this.options;
    const { device, target } = connection;
    const label = `${quoted(device.name)} (${device.id}) to ${target.name}`;
    const stopWatching = revocations.watch(device, (isPaired) =>
      isPaired
        ? connection.release(
            'not-allowed',
            'The relay’s owner has changed what this device may do.',
          )
        : connection.release('unpaired', 'The relay’s owner revoked this device.'),
    );
    connection.onReleased = (reason) => {
      stopWatching();
      if (this.connections.delete(key)) log.event(`closed ${label}: ${reason}`);
    };
    this.connections.set(key, connection);
    log.event(`connecting ${label}`);
  }

  /** A device learns nothing of the targets that it may not reach. */
  private targetNamed(name: string, device: Device): Target {
    const targets = this.options.targets.all.filter((target) => mayReach(device, target));
    const target = targets.find((candidate) => candidate.name === name);
    if (target) return target;
    const names = targets.map((candidate) => candidate.name).join(', ') || 'none';
    if (isRestricted(device))
      throw new Refusal(
        'not-allowed',
        `This device may not use ${quoted(name)}. Its targets are ${names}.`,
      );
    throw new Refusal(
      'unknown-target',
      `The relay has no target ${quoted(name)}. It has ${names}.`,
    );
  }

  private enforceLimits(device: Device, target: Target): void {
    const own = (): RelayConnection[] =>
      this.all().filter((other) => other.device.id === device.id);
    // A serial port has one user, so a connection held for a lost page would lock its device out.
    for (const other of target.wire === 'serial' && !target.shared ? own() : []) {
      if (other.target.url === target.url && !other.isAttached) {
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

  private all(): RelayConnection[] {
    return [...this.connections.values()];
  }
}
