import { clamp, toBytes, toText } from '../../core/bytes.ts';
import { TransferError, type Channel, type Task } from '../channel.ts';
import { CONTROL_PREFIX, decodeData } from './encoding.ts';
import {
  BASE,
  encodePacket,
  fromChar,
  MAX_SHORT,
  readPacket,
  toChar,
  type Agreement,
  type Packet,
} from './packets.ts';

const OUR_MAX_LENGTH = 4000;
const TIMEOUT_SECONDS = 8;
const [LONG_PACKETS, ATTRIBUTES] = [2, 8];
const [YES, AMPERSAND, TILDE, CR] = toBytes('Y&~\r');
/** The places of the fields in a Send-Init packet and in its answer. */
const [MAXL, , NPAD, PADC, EOL, QCTL, QBIN, CHKT, REPT, CAPAS] = Array(10).keys();

const isPrefix = (code: number): boolean => (code > 32 && code < 63) || (code > 95 && code < 127);

/** What the two ends share: agreeing on parameters, and exchanging packets under them. */
export class KermitPeer {
  agreed: Agreement = {
    maxLength: 80,
    checkType: 1,
    padding: [],
    endOfLine: CR,
    theirControlPrefix: CONTROL_PREFIX,
    hasAttributes: false,
  };
  private isAgreed = false;
  private lastNumber = 0;

  constructor(private readonly channel: Channel) {}

  /** As the answer to `theirs`, it takes up their block check and repeat prefix. It offers no window. */
  offer(theirs?: number[]): number[] {
    const check = !theirs ? 3 : clamp((theirs[CHKT] ?? 0) - 0x30, 1, 4);
    const wantsPrefix = this.channel.line.isSevenBit && !isPrefix(theirs?.[QBIN] ?? 0);
    return [
      ...[MAX_SHORT, TIMEOUT_SECONDS, 0].map(toChar),
      0x40,
      toChar(CR),
      CONTROL_PREFIX,
      wantsPrefix ? AMPERSAND : YES,
      0x30 + (check > 3 ? 1 : check),
      theirs ? (theirs[REPT] ?? 0x20) : TILDE,
      ...[
        LONG_PACKETS | ATTRIBUTES,
        1,
        Math.floor(OUR_MAX_LENGTH / BASE),
        OUR_MAX_LENGTH % BASE,
      ].map(toChar),
    ];
  }

  agree(ours: number[], theirs: number[]): void {
    const number = (at: number): number => fromChar(theirs[at] ?? 0x20);
    let lastCapas = CAPAS;
    while (number(lastCapas) & 1) lastCapas++;
    const longLength = number(lastCapas + 2) * BASE + number(lastCapas + 3) || 500;
    const [prefix] = [ours[QBIN], theirs[QBIN]].filter(isPrefix);
    const isPrefixAgreed = [ours[QBIN], theirs[QBIN]].every(
      (code) => code === prefix || code === YES,
    );
    this.isAgreed = true;
    this.agreed = {
      maxLength: clamp(
        number(CAPAS) & LONG_PACKETS ? longLength : number(MAXL) || 80,
        20,
        OUR_MAX_LENGTH,
      ),
      checkType: ours[CHKT] === theirs[CHKT] ? ours[CHKT] - 0x30 : 1,
      padding: Array<number>(clamp(number(NPAD), 0, MAX_SHORT)).fill((theirs[PADC] ?? 0x40) ^ 0x40),
      endOfLine: number(EOL) || CR,
      theirControlPrefix: isPrefix(theirs[QCTL]) ? theirs[QCTL] : CONTROL_PREFIX,
      eighthBitPrefix: isPrefixAgreed ? prefix : undefined,
      repeatPrefix: ours[REPT] === theirs[REPT] && isPrefix(ours[REPT]) ? ours[REPT] : undefined,
      hasAttributes: (number(CAPAS) & ATTRIBUTES) !== 0,
    };
  }

  encode(type: string, number: number, data: number[] = []): number[] {
    return encodePacket({ type, number, data }, this.agreed);
  }

  /** An error packet ends the transfer. */
  *read(ms = TIMEOUT_SECONDS * 1000): Task<Packet | undefined> {
    const { agreed, channel } = this;
    const mayHaveParity = !this.isAgreed || agreed.eighthBitPrefix || channel.line.isSevenBit;
    const packet = yield* readPacket(channel, agreed.checkType, mayHaveParity ? 0x7f : 0xff, ms);
    this.lastNumber = packet?.number ?? this.lastNumber;
    if (packet?.type !== 'E') return packet;
    const message = toText(decodeData(packet.data, agreed))
      .replace(/[^ -~]/g, ' ')
      .slice(0, 200);
    throw new TransferError(`the host says: ${message.trim()}`, true);
  }

  /**
   * Runs a transfer, and tells the other end if it fails or is cancelled. Not at once: a Kermit
   * empties its input before it sends, and would lose a packet that came right behind another.
   */
  *reportingErrors(task: Task): Task {
    try {
      yield* task;
    } catch (error) {
      if (!(error as TransferError).isByHost && this.channel.isConfirmed)
        this.channel.errorPacket = this.encode('E', this.lastNumber + 1, [...toBytes('Cancelled')]);
      throw error;
    }
  }
}
