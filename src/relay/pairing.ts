import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';
import { pairRequest } from '../protocol/app-messages.ts';
import type { Device, Devices } from './devices.ts';
import { quoted } from './errors.ts';
import { HttpError, readBody, tokenOf } from './http.ts';
import { isLinkSecret, type Invitations } from './invitations.ts';
import type { Limits } from './limits.ts';
import type { Log } from './log.ts';
import { RateLimit } from './rate-limit.ts';
import { isRestricted, type Rights } from './rights.ts';

const MAX_BODY = 1024;
/**
 * The limit on all wrong codes, as a multiple of the limit for one address. One guesser then cannot
 * lock everyone out, and many cannot guess without bound.
 */
const TOTAL_GUESSES_FACTOR = 6;

const jsonRequest = v.pipe(v.string(), v.parseJson(), pairRequest);

/** Exchanges a link's secret or a code for a token, and gives links to paired devices. */
export class Pairing {
  private readonly guesses: RateLimit;

  constructor(
    private readonly invitations: Invitations,
    private readonly devices: Devices,
    private readonly limits: Limits,
    private readonly log: Log,
  ) {
    const { guessesPerMinute } = limits;
    this.guesses = new RateLimit(guessesPerMinute, guessesPerMinute * TOTAL_GUESSES_FACTOR);
  }

  async pair(request: IncomingMessage): Promise<{ token: string; wasUnchanged?: true }> {
    const source = request.socket.remoteAddress;
    const body = v.safeParse(jsonRequest, (await readBody(request, MAX_BODY)).toString());
    if (!body.success) throw new HttpError(400, 'That is not a pairing request.');
    const { secret, name } = body.output;

    const paired = this.devices.withToken(tokenOf(request));
    if (!this.mayTry(secret, source)) {
      throw new HttpError(429, 'Too many wrong codes. Wait a minute, then try again.');
    }
    if (!paired && this.devices.list().length >= this.limits.devices) {
      const advice = 'Revoke one with “keyclick devices”.';
      throw new HttpError(409, `The relay has reached its limit of paired devices. ${advice}`);
    }
    const rights = this.check(secret, source);
    // A paired device keeps its token, also when it opens an old link again.
    if (paired && rights && this.invitations.consume(secret))
      this.devices.change(paired.id, rights);
    if (paired && rights) return { token: tokenOf(request) };
    if (paired && isLinkSecret(secret)) return { token: tokenOf(request), wasUnchanged: true };
    const token = rights && this.addDevice(name, secret, rights);
    if (!token) {
      this.log.refusal(`${source}: a wrong, used or expired pairing code`);
      const advice =
        'Run “keyclick pair” on the relay for a new one, or show the code under Sync again.';
      throw new HttpError(403, `That link or code is wrong, used or expired. ${advice}`);
    }
    this.log.event(`paired ${quoted(name)} from ${source}`);
    return { token };
  }

  /** A link for `POST invitations`, with which a paired device brings in another. */
  invite({ id, name }: Device): { link: string; seconds: number } {
    const limit = this.limits.invitationsPerDevice;
    const invitation = limit > 0 ? this.invitations.createLink(id, limit) : undefined;
    if (!invitation) throw new HttpError(403, 'Only the relay’s owner can pair a device here.');
    this.log.event(`${quoted(name)} (${id}) made a pairing link`);
    return invitation;
  }

  /** The device is stored first, so that a failed write leaves the link or code usable. */
  private addDevice(name: string, secret: string, rights: Rights): string | undefined {
    const { id, token } = this.devices.add(name, rights);
    let isConsumed = false;
    try {
      isConsumed = this.invitations.consume(secret);
    } finally {
      if (!isConsumed) this.devices.revoke(id);
    }
    return isConsumed ? token : undefined;
  }

  /** A link is too long to guess, so it works even while a guesser keeps codes locked out. */
  private mayTry(secret: string, source: string | undefined): boolean {
    return isLinkSecret(secret) || this.guesses.allows(source);
  }

  /** Counts a wrong secret as a guess. */
  private check(secret: string, source: string | undefined): Rights | undefined {
    const rights = this.invitations.rightsFor(secret, (id) => {
      const issuer = this.devices.get(id);
      return issuer !== undefined && !isRestricted(issuer) && this.limits.invitationsPerDevice > 0;
    });
    if (!rights && this.guesses.allows(source)) this.guesses.count(source);
    return rights;
  }
}
