// What a paired device may ask of the relay, besides sync.
import type { IncomingMessage } from 'node:http';
import { hostname } from 'node:os';
import * as v from 'valibot';
import { newName, newTarget } from '../protocol/app-messages.ts';
import type { DeviceInfo, RelayInfo } from '../protocol/relay-messages.ts';
import { ALLOW_SERIAL } from './added/allow.ts';
import { listSerialPorts } from './added/serial-ports.ts';
import type { TargetList } from './added/target-list.ts';
import type { ConnectionManager } from './connection-manager.ts';
import type { Device, Devices } from './devices.ts';
import { quoted } from './errors.ts';
import { allowOnly, HttpError, readBody, sendJson, type MountedHandler } from './http.ts';
import type { Log } from './log.ts';
import type { Pairing } from './pairing.ts';
import { isRestricted, mayReach } from './rights.ts';

const MAX_BODY = 2048;

export interface DeviceRouteOptions {
  targets: TargetList;
  devices: Devices;
  connections: ConnectionManager;
  log: Log;
}

export function infoFor(device: Device, { all }: TargetList): RelayInfo {
  const targets = all.filter((target) => mayReach(device, target));
  return {
    name: hostname(),
    targets: targets.map(({ name, kind, wire, modern, shared, isAdded }) => ({
      name,
      kind,
      wire,
      modern,
      shared,
      isAdded,
    })),
  };
}

async function readJson<Body>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, Body>,
): Promise<Body> {
  const result = v.safeParse(
    v.pipe(v.string(), v.parseJson(), schema),
    (await readBody(request, MAX_BODY)).toString(),
  );
  if (result.success) return result.output;
  throw new HttpError(
    400,
    `The relay cannot use that ${quoted(v.getDotPath(result.issues[0]) ?? 'request')}.`,
  );
}

function nameIn(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw new HttpError(400, 'That is not the name of a target.');
  }
}

/** `GET` and `POST targets`, and `PUT` and `DELETE targets/NAME`. Each answers with the list. */
export function targetsHandler({ targets, log }: DeviceRouteOptions): MountedHandler {
  return async (request, response, path, access) => {
    const { method } = request;
    const { device } = access;
    allowOnly(request, response, ...(path ? ['PUT', 'DELETE'] : ['GET', 'POST']));
    if (method !== 'GET') {
      access.verifyUnrestricted();
      const name = nameIn(path);
      const added = method === 'POST' ? await readJson(request, newTarget) : undefined;
      const renamed = method === 'PUT' ? await readJson(request, newName) : undefined;
      access.verifyUnrestricted();
      if (added) await targets.add(added);
      else if (renamed) targets.rename(name, renamed.name);
      else targets.remove(name);
      log.event(
        `${quoted(device.name)} (${device.id}) ${added ? 'added' : renamed ? 'renamed' : 'removed'} the target ${quoted(added?.name ?? name)}`,
      );
    }
    sendJson(response, 200, infoFor(device, targets));
  };
}

/** `GET device`, and `PUT device` to name it. */
export function deviceHandler({
  targets,
  devices,
  connections,
}: DeviceRouteOptions): MountedHandler {
  return async (request, response, _path, { device }) => {
    allowOnly(request, response, 'GET', 'PUT');
    if (request.method === 'PUT') devices.change(device.id, await readJson(request, newName));
    const allowed = isRestricted(device) ? [] : [...targets.allowance.rules];
    const ports = allowed.includes(ALLOW_SERIAL) ? await listSerialPorts() : [];
    const info: DeviceInfo = {
      name: devices.get(device.id)?.name ?? device.name,
      isRestricted: isRestricted(device),
      allowed,
      serialPorts: ports.map(({ id, label }) => ({ id, label })),
      elsewhere: connections.elsewhere(device).map(({ id, target, device, terminal }) => ({
        id,
        target: target.name,
        device: device.name,
        model: terminal.model,
      })),
    };
    sendJson(response, 200, info);
  };
}

/** `POST invitations`. */
export const invitationsHandler =
  (pairing: Pairing): MountedHandler =>
  async (request, response, _path, { device }) => {
    allowOnly(request, response, 'POST');
    request.resume();
    sendJson(response, 200, pairing.invite(device));
  };

export const unrestricted =
  (handler: MountedHandler): MountedHandler =>
  (request, response, path, access) => {
    access.verifyUnrestricted();
    return handler(request, response, path, { ...access, verify: access.verifyUnrestricted });
  };
