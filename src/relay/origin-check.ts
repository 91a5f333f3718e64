import type { IncomingMessage } from 'node:http';
import { quoted } from './errors.ts';
import type { Log } from './log.ts';

export interface OriginRules {
  scheme: 'http' | 'https';
  /** Whether a name or address, in lower case and with no brackets, is the relay's. */
  isOwnName(name: string): boolean;
  /** The origins that may use the relay, besides its own. */
  origins: readonly string[];
}

const HOST = /^(?:([a-z0-9._-]+)|\[([0-9a-f:.]+)\])(?::\d{1,5})?$/;

/**
 * Refuses requests that another site makes a browser send. The Origin header stops cross-site
 * requests, and the Host header stops DNS rebinding. A client that is not a browser sends no Origin
 * and passes, but it still needs a token.
 */
export class OriginCheck {
  constructor(
    private readonly rules: OriginRules,
    private readonly log: Log,
  ) {}

  /** Why the request is refused, if it is. */
  refusalFor({ headers, socket }: IncomingMessage): string | undefined {
    const refusal = this.check(headers.host?.toLowerCase() ?? '', headers.origin);
    if (refusal) this.log.refusal(`${socket.remoteAddress}: ${refusal}`);
    return refusal;
  }

  private check(host: string, origin: string | undefined): string | undefined {
    const { scheme, isOwnName, origins } = this.rules;
    const [, name, address] = HOST.exec(host) ?? [];
    if (!(name ?? address) || !isOwnName(name ?? address)) {
      return `the Host ${quoted(host)} is not a name of this relay; --name adds one`;
    }
    if (origin === undefined || origin === `${scheme}://${host}` || origins.includes(origin)) {
      return undefined;
    }
    return `the Origin ${quoted(origin)} is not listed; --origin adds one`;
  }
}
