import type { CreateMirror } from '../protocol/mirror.ts';
import { Allowance } from './added/allow.ts';
import { TargetList } from './added/target-list.ts';
import { serveAppFiles } from './app-files.ts';
import type { RelayConfig } from './config.ts';
import { ConnectionManager } from './connection-manager.ts';
import { Consoles } from './console/consoles.ts';
import {
  deviceHandler,
  invitationsHandler,
  targetsHandler,
  unrestricted,
} from './device-routes.ts';
import { Devices } from './devices.ts';
import { Invitations, type Invitation } from './invitations.ts';
import { startListener, type Listener } from './listener.ts';
import type { Log } from './log.ts';
import { openDataFolder } from './open-data-folder.ts';
import { Pairing } from './pairing.ts';
import { RevocationWatcher } from './revocations.ts';
import { handleRequests } from './routes.ts';
import { createSyncHandler } from './sync/handler.ts';
import { cachedShellSetup } from './targets/shell-setup.ts';
import type { TargetServices } from './targets/target.ts';
import { acceptUpgrades } from './upgrades.ts';

export interface RelayOptions {
  appFolder: string;
  /** The source of every model's terminfo entries. */
  terminfo(): Promise<string>;
  loadMirrors(): Promise<CreateMirror>;
  log: Log;
}

export interface Relay extends Omit<Listener, 'close'> {
  invitation: Invitation;
  /** Takes up new targets, rules and limits. No ordinary connection is dropped. */
  reconfigure(config: RelayConfig): void;
  /** Hangs up every connection and stops listening. Resolves once the shells' programs have ended. */
  stop(): Promise<void>;
}

/** If this rejects, nothing is left listening. */
export async function startRelay(config: RelayConfig, options: RelayOptions): Promise<Relay> {
  const { limits } = config;
  const { log } = options;
  const appFiles = serveAppFiles(options.appFolder);
  const folder = openDataFolder(config.data, log.event);
  const devices = new Devices(folder);
  const invitations = new Invitations(folder);
  const revocations = new RevocationWatcher(devices);

  const cleanUps = new Set<Promise<unknown>>();
  const services: TargetServices = {
    folder,
    get dialSeconds() {
      return limits.dialSeconds;
    },
    shellSetup: cachedShellSetup(folder, options.terminfo, log),
    delayExit(work) {
      cleanUps.add(work);
      void work.finally(() => cleanUps.delete(work));
    },
  };
  const shared = { devices, revocations, log };
  const consoles = new Consoles({
    services,
    limits,
    log,
    createMirror: await options.loadMirrors(),
  });
  const allowance = new Allowance(config.allow);
  const targets = new TargetList(config.targets, allowance, folder, log, (all) =>
    consoles.follow(all),
  );
  const connections = new ConnectionManager({ ...shared, targets, consoles, services, limits });
  const forDevices = { ...shared, targets, connections };
  const pairing = new Pairing(invitations, devices, limits, log);
  const routes = {
    ...shared,
    appFiles,
    pairing,
    mounts: new Map([
      ['sync', unrestricted(createSyncHandler(folder, log))],
      ['targets', targetsHandler(forDevices)],
      ['device', deviceHandler(forDevices)],
      ['invitations', unrestricted(invitationsHandler(pairing))],
    ]),
    targets,
  };

  const listener = await startListener(config, folder, log, (server, originCheck) => {
    server.on('request', handleRequests({ ...routes, originCheck }));
    acceptUpgrades(server, originCheck, { connections, limits, log });
  });
  const stop = async (): Promise<void> => {
    connections.close();
    consoles.follow([]);
    listener.close();
    await Promise.all(cleanUps);
  };
  const reconfigure = (changed: RelayConfig): void => {
    Object.assign(limits, changed.limits);
    allowance.rules = changed.allow;
    targets.setNamed(changed.targets);
  };
  try {
    allowance.ownPorts = listener.ports;
    targets.setNamed();
    // The address is known only now, since the system may have chosen the port.
    invitations.saveSettings({ address: listener.address, pairingSeconds: limits.pairingSeconds });
    return { ...listener, invitation: invitations.create(), reconfigure, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
