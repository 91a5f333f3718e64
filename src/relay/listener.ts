import * as http from 'node:http';
import * as https from 'node:https';
import type { RelayConfig } from './config.ts';
import type { DataFolder } from './data-folder.ts';
import { OriginCheck } from './origin-check.ts';
import { listen } from './http.ts';
import type { Log } from './log.ts';
import {
  addressOf,
  hostOf,
  isWildcardAddress,
  isLoopback,
  LOOPBACK_NAMES,
  localNetworkNames,
} from './addresses.ts';
import { identityFromFiles, keepRenewed, localIdentity, type Identity } from './tls/identity.ts';
import { fingerprintOf, serveTrustPage } from './tls/trust-page.ts';

const DEFAULT_PORT = 7101;
/** Sockets allowed for the app's files and for sync, besides the WebSockets. */
const HTTP_SOCKETS = 1024;
const REQUEST_MS = 60_000;

/** The relay's HTTP or HTTPS server, and the plain HTTP server for the trust page if there is one. */
export interface Listener {
  /** Where to open the app. */
  address: string;
  /** The other names and addresses of this machine that its certificate covers. */
  otherNames: string[];
  /** Where the relay itself listens, if it is behind a proxy. */
  behindProxy?: string;
  /** The page that offers the local authority's certificate, if that authority is in use. */
  trust?: { address: string; fingerprint: string };
  warning?: string;
  ports: number[];
  close(): void;
}

/** Listens as the config asks: plain, with the owner's certificate, or with the local authority. */
export async function startListener(
  config: RelayConfig,
  folder: DataFolder,
  log: Log,
  serve: (server: http.Server, originCheck: OriginCheck) => void,
): Promise<Listener> {
  const names = namesOf(config);
  const identity = await identityOf(config, folder, names);
  const scheme = identity ? 'https' : 'http';
  const proxy = config.proxy ? new URL(config.proxy.replace(/\/*$/, '/')) : undefined;
  const isOwnName = (name: string): boolean =>
    names.includes(name) || !!identity?.covers(name) || (!!proxy && name === hostOf(proxy));
  const origins = [...config.origins, ...(proxy ? [proxy.origin] : [])];
  const originCheck = new OriginCheck({ scheme, isOwnName, origins }, log);

  const servers: http.Server[] = [];
  const ports: number[] = [];
  const close = (): void => servers.forEach((server) => server.close().closeAllConnections());
  const start = async (
    server: http.Server,
    port: number | undefined,
    firstPort: number,
  ): Promise<number> => {
    const { connections, waitingSockets } = config.limits;
    server.maxConnections = connections + waitingSockets + HTTP_SOCKETS;
    servers.push(server);
    const bound = await listen(server, config.listen, port, firstPort);
    // An error in accepting a socket, such as running out of descriptors, is temporary.
    server.on('error', (error) => log.refusal(`a socket: ${error.message}`));
    ports.push(bound);
    return bound;
  };

  try {
    const server = await createServer(config, identity, log);
    serve(server, originCheck);
    const port = await start(server, config.port, DEFAULT_PORT);
    const name = preferredName(config, names, identity);
    const own = addressOf(scheme, name, port);
    const address = proxy?.href ?? own;
    const isOffered = (other: string): boolean =>
      isWildcardAddress(config.listen) &&
      other !== name &&
      !isLoopback(other) &&
      !!identity?.covers(other);
    const listener = {
      address,
      ports,
      otherNames: names.filter(isOffered),
      behindProxy: proxy && own,
      warning: identity?.warning,
      close,
    };
    if (!identity?.authority) return listener;

    const trustServer = await createServer(config, undefined, log);
    trustServer.on('request', serveTrustPage(identity.authority, own, originCheck));
    const wantedPort = config.trustPort ?? (config.port === 0 ? 0 : undefined);
    const trustPort = await start(trustServer, wantedPort, port < 65_000 ? port + 1 : DEFAULT_PORT);
    const fingerprint = fingerprintOf(identity.authority);
    return { ...listener, trust: { address: addressOf('http', name, trustPort), fingerprint } };
  } catch (error) {
    close();
    throw error;
  }
}

/** The names under which the relay can be reached, the best first. */
function namesOf({ names, listen }: RelayConfig): string[] {
  const found = isWildcardAddress(listen)
    ? localNetworkNames()
    : [listen, ...(isLoopback(listen) ? [] : localNetworkNames())];
  return [...new Set([...names, ...found, ...LOOPBACK_NAMES])];
}

function preferredName(
  { listen, cert }: RelayConfig,
  names: string[],
  identity?: Identity,
): string {
  if (!identity) return isWildcardAddress(listen) ? names[0] : listen;
  const covered = [...names, ...(cert ? identity.names : [])].filter(identity.covers);
  return covered.find((name) => isLoopback(listen) || !isLoopback(name)) ?? covered[0] ?? names[0];
}

async function identityOf(
  config: RelayConfig,
  folder: DataFolder,
  names: string[],
): Promise<Identity | undefined> {
  if (config.cert && config.key) return identityFromFiles(config.cert, config.key);
  return config.lan && !config.proxy ? localIdentity(folder, names) : undefined;
}

async function createServer(
  { limits }: RelayConfig,
  identity: Identity | undefined,
  log: Log,
): Promise<http.Server> {
  const ms = limits.authSeconds * 1000;
  const timeouts = {
    headersTimeout: ms,
    requestTimeout: ms + REQUEST_MS,
    connectionsCheckingInterval: 1000,
  };
  if (!identity) return http.createServer(timeouts);
  const server = https.createServer({
    ...timeouts,
    handshakeTimeout: ms,
    ...(await identity.credentials()),
  });
  keepRenewed(server, identity, log);
  return server;
}
