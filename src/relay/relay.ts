import { hostname } from 'node:os';
import { acceptUpgrades } from './upgrades.ts';
import { serveAppFiles } from './app-files.ts';
import type { RelayConfig } from './config.ts';
import { DataFolder } from './data-folder.ts';
import { Devices } from './devices.ts';
import { startListener, type Listener } from './listener.ts';
import type { MountedHandler } from './http.ts';
import { invite, type Invitation, type PairingSettings } from './invitations.ts';
import type { Log } from './log.ts';
import { Pairing } from './pairing.ts';
import { handleRequests } from './routes.ts';
import { ConnectionManager } from './connection-manager.ts';
import { createSyncHandler } from './sync/handler.ts';
import { setUpShell, type ShellSetup } from './targets/shell-setup.ts';

export interface RelayParts {
  appFolder: string;
  /** The source of every model's terminfo entries. */
  terminfo(): Promise<string>;
  log: Log;
}

export interface Relay extends Omit<Listener, 'close'> {
  invitation: Invitation;
  /** Hangs up every connection and stops listening. */
  stop(): void;
}

export async function startRelay(config: RelayConfig, parts: RelayParts): Promise<Relay> {
  const { limits, targets } = config;
  const { log } = parts;
  const appFiles = serveAppFiles(parts.appFolder);
  const folder = new DataFolder(config.data);
  const devices = new Devices(folder);
  const mounts = new Map<string, MountedHandler>([['sync', createSyncHandler(folder.path)]]);

  let shellSetup: Promise<ShellSetup> | undefined;
  const services = {
    folder,
    dialSeconds: limits.dialSeconds,
    shellSetup: () => (shellSetup ??= parts.terminfo().then((text) => setUpShell(folder, text))),
  };
  const connections = new ConnectionManager({ targets, devices, services, limits, log });
  const pairing = new Pairing(folder, devices, limits, log);
  const info = {
    name: hostname(),
    targets: targets.map(({ name, kind, wire }) => ({ name, kind, wire })),
  };

  const listener = await startListener(config, folder, log, (server, originCheck) => {
    server.on(
      'request',
      handleRequests({ originCheck, devices, pairing, info, mounts, appFiles, log }),
    );
    acceptUpgrades(server, originCheck, { connections, limits, log });
  });
  const whereabouts: PairingSettings = {
    address: listener.address,
    pairingSeconds: limits.pairingSeconds,
  };
  folder.write('whereabouts', whereabouts);
  return {
    ...listener,
    invitation: invite(folder, whereabouts),
    stop() {
      connections.close();
      listener.close();
    },
  };
}
