import { isIPv4, isIPv6 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';

export const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '::1'];

export const isLoopback = (name: string): boolean =>
  LOOPBACK_NAMES.includes(name) || (isIPv4(name) && name.startsWith('127.'));

export const isWildcardAddress = (listen: string): boolean =>
  listen === '0.0.0.0' || listen === '::';

/** Interfaces that reach only this machine's containers and virtual machines. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|lxc|lxd|cni|podman)/;

/**
 * The addresses and names by which a tablet can reach this machine, the likeliest to work first.
 * IPv6 addresses are left out because they change daily. So is a bare host name, because an
 * authority for "dev" could sign for every name under ".dev".
 */
export function localNetworkNames(): string[] {
  const addresses = Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL_INTERFACE.test(a)) - Number(VIRTUAL_INTERFACE.test(b)))
    .flatMap(([, list]) => list ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  const name = hostname().toLowerCase();
  const names = [`${name.split('.')[0]}.local`, name].filter((n) =>
    /^[a-z0-9-]+\.[a-z0-9.-]+$/.test(n),
  );
  return [...new Set([...addresses, ...names])];
}

export function addressOf(scheme: string, name: string, port: number): string {
  return new URL(`${scheme}://${isIPv6(name) ? `[${name}]` : name}:${port}/`).href;
}

/** A URL's host name, with no brackets around an IPv6 address. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');
