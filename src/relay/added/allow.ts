// The addresses and ports that a device may name as a target.
import { lookup } from 'node:dns/promises';
import { BlockList, isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { causeOf } from '../errors.ts';
import { describeEndpoint, type Endpoint } from '../targets/target-url.ts';

export const ALLOW_SERIAL = 'serial';
const RULE =
  /^(?:\[([^\]/]+)(?:\/(\d+))?\](?:\/(\d+))?|([^/]+?)(?:\/(\d+))?):(\*|\d+(?:-\d+)?(?:,\d+(?:-\d+)?)*)$/;
const MAX_PORT = 65_535;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

function subnets(...ranges: [address: string, bits: number][]): BlockList {
  const list = new BlockList();
  for (const [address, bits] of ranges) list.addSubnet(address, bits, familyOf(address));
  return list;
}

/** Link-local addresses, where clouds keep their credentials, and those that stand for "this machine". */
const NEVER = subnets(
  ['169.254.0.0', 16],
  ['fe80::', 10],
  ['fd00:ec2::254', 128],
  ['0.0.0.0', 8],
  ['::', 128],
);
const LOOPBACK = subnets(['127.0.0.0', 8], ['::1', 128]);

/** Undefined unless the text is like `192.168.1.0/24:23,2000-2010`. */
export function parseRule(text: string): { range: BlockList; ports: number[][] } | undefined {
  const [, inBrackets, bitsInside, bitsAfter, bare, bareBits, list] = RULE.exec(text) ?? [];
  const address = inBrackets ?? bare ?? '';
  const most = isIP(address) === 6 ? 128 : 32;
  const bits = Number(bitsInside ?? bitsAfter ?? bareBits ?? most);
  if (!isIP(address) || bits > most) return undefined;
  const ports = list
    .replace('*', `1-${MAX_PORT}`)
    .split(',')
    .map((part) => part.split('-').map(Number));
  const isSound = ports.every(
    ([first, last = first]) => first >= 1 && first <= last && last <= MAX_PORT,
  );
  return isSound ? { range: subnets([address, bits]), ports } : undefined;
}

function isThisMachine(address: string): boolean {
  const own = Object.values(networkInterfaces()).flatMap((list = []) =>
    list.map((info): [string, number] => [info.address, info.family === 'IPv6' ? 128 : 32]),
  );
  return [LOOPBACK, subnets(...own)].some((list) => list.check(address, familyOf(address)));
}

export class Allowance {
  /** The ports that the relay itself listens on. */
  ownPorts: readonly number[] = [];

  constructor(public rules: readonly string[]) {}

  allows(address: string, port: number): boolean {
    const family = familyOf(address);
    if (!isIP(address) || NEVER.check(address, family)) return false;
    if (this.ownPorts.includes(port) && isThisMachine(address)) return false;
    return this.rules.some((text) => {
      const rule = parseRule(text);
      return (
        rule?.range.check(address, family) &&
        rule.ports.some(([first, last = first]) => port >= first && port <= last)
      );
    });
  }

  /** Looks a name up once, so that the address that is checked is the one that is dialled. */
  async checkedAddress(endpoint: Endpoint): Promise<string> {
    const found = await lookup(endpoint.host, { all: true }).catch((cause) => {
      throw new Error(`Cannot reach ${endpoint.host}: ${causeOf(cause)}.`);
    });
    const allowed = found
      .sort((a, b) => a.family - b.family)
      .find(({ address }) => this.allows(address, endpoint.port));
    if (allowed) return allowed.address;
    throw new Error(
      `The relay’s owner has not allowed ${describeEndpoint(endpoint)}. See “keyclick serve --allow”.`,
    );
  }
}
