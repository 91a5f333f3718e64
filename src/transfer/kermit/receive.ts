import { toBytes, toText } from '../../core/bytes.ts';
import { TransferError, type Channel, type Task } from '../channel.ts';
import type { FileInfo, OpenIncoming } from '../files.ts';
import { decodeData } from './encoding.ts';
import { fromChar, SEQUENCE_NUMBERS, type Packet } from './packets.ts';
import { KermitPeer } from './peer.ts';

/** The values of an attribute packet, by their tags. */
function readAttributes(data: number[]): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let at = 0; at + 1 < data.length;) {
    const end = at + 2 + Math.max(0, fromChar(data[at + 1]));
    attributes.set(String.fromCharCode(data[at]), String.fromCharCode(...data.slice(at + 2, end)));
    at = end;
  }
  return attributes;
}

class Receiver {
  private expected = 0;
  private lastAnswer: number[] = [];

  constructor(
    private readonly channel: Channel,
    private readonly peer: KermitPeer,
    private readonly open: OpenIncoming,
  ) {}

  *receiveAll(): Task {
    const { channel, peer } = this;
    const { data } = yield* this.next('S');
    const offer = peer.offer(data);
    this.acknowledge(offer);
    peer.agree(offer, data);
    for (;;) {
      const packet = yield* this.next('FXB');
      channel.isConfirmed = true;
      this.acknowledge();
      if (packet.type === 'B') return;
      yield* this.receiveFile({
        name: new TextDecoder().decode(decodeData(packet.data, peer.agreed)),
      });
    }
  }

  private *receiveFile(info: FileInfo): Task {
    const { channel, peer } = this;
    let isText = false;
    channel.startFile(info);
    let packet = yield* this.next('ADZ');
    for (; packet.type === 'A'; packet = yield* this.next('ADZ')) {
      const attributes = readAttributes(packet.data);
      isText ||= attributes.get('"')?.startsWith('A') ?? false;
      if (/^\d{1,15}$/.test(attributes.get('1') ?? '')) info.size = Number(attributes.get('1'));
      this.acknowledge();
    }
    const file = this.open(info, false);
    let heldReturn = '';
    for (; packet.type === 'D'; packet = yield* this.next('DZ')) {
      const text = heldReturn + toText(decodeData(packet.data, peer.agreed));
      // A CR LF may be split between two packets.
      heldReturn = isText && text.endsWith('\r') ? '\r' : '';
      file.write(
        toBytes(
          isText ? text.slice(0, text.length - heldReturn.length).replaceAll('\r\n', '\n') : text,
        ),
      );
      channel.reach(file.length);
      this.acknowledge();
    }
    file.write(toBytes(heldReturn));
    const isDiscarded = packet.data[0] === 0x44;
    if (!isDiscarded && !isText && file.length < (info.size ?? 0))
      throw new TransferError('the host ended the file early');
    if (isDiscarded) channel.endFile('skipped');
    else yield* channel.store(file);
    this.acknowledge();
  }

  /** The next packet in order, which must be of one of these types. */
  private *next(types: string): Task<Packet> {
    const { channel, peer, expected } = this;
    for (; ; channel.retry()) {
      const packet = yield* peer.read();
      // A line that echoes gives us our own answers.
      if (packet?.type === 'Y' || packet?.type === 'N') continue;
      if (packet?.number === expected && types.includes(packet.type)) return packet;
      if (packet?.number === expected)
        throw new TransferError('the host sent a packet that has no place here');
      const isRepeat = packet && (packet.number + 1) % SEQUENCE_NUMBERS === expected;
      channel.send(isRepeat ? this.lastAnswer : peer.encode('N', expected));
    }
  }

  private acknowledge(data: number[] = []): void {
    this.lastAnswer = this.peer.encode('Y', this.expected, data);
    this.channel.send(this.lastAnswer);
    this.expected = (this.expected + 1) % SEQUENCE_NUMBERS;
  }
}

export function receiveKermit(channel: Channel, open: OpenIncoming): Task {
  const peer = new KermitPeer(channel);
  return peer.reportingErrors(new Receiver(channel, peer, open).receiveAll());
}
