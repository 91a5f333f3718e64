import { isIPv4, isIPv6 } from 'node:net';
import { hostname, networkInterfaces, type NetworkInterfaceInfo } from 'node:os';

export const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '::1'];

export const isLoopback = (name: string): boolean =>
  LOOPBACK_NAMES.includes(name) || (isIPv4(name) && name.startsWith('127.'));

export const isWildcardAddress = (listen: string): boolean =>
  listen === '0.0.0.0' || listen === '::';

/** Interfaces that reach only containers, virtual machines or a VPN, by their names on each system. */
const VIRTUAL_INTERFACE =
  /^(docker|br-|bridge\d|veth|virbr|vmnet|vboxnet|lxc|lxd|cni|podman|u?tun|tap|wg|zt)|virtual|vmware|hyper-v|wsl|tailscale|zerotier|vpn/i;
/** The host's side of a VirtualBox, VMware or Hyper-V network, which Windows may call "Ethernet 2". */
const VIRTUAL_HARDWARE = /^(0a:00:27|00:50:56:c0|00:15:5d)/;
const HOME_NETWORK = /^(192\.168|10)\./;

/** The lower, the likelier it is that a tablet can reach this address. */
function rankOf(name: string, { address, mac }: NetworkInterfaceInfo): number {
  if (address.startsWith('169.254.')) return 3;
  if (VIRTUAL_INTERFACE.test(name) || VIRTUAL_HARDWARE.test(mac)) return 2;
  return HOME_NETWORK.test(address) ? 0 : 1;
}

/**
 * The addresses and names by which a tablet can reach this machine, the likeliest to work first.
 * IPv6 addresses are left out because they change daily. So is a bare host name, because an
 * authority for "dev" could sign for every name under ".dev".
 */
export function localNetworkNames(interfaces = networkInterfaces()): string[] {
  const addresses = Object.entries(interfaces)
    .flatMap(([name, list = []]) => list.map((info) => ({ ...info, rank: rankOf(name, info) })))
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .sort((a, b) => a.rank - b.rank)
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
