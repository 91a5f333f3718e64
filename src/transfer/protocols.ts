import type { Channel, Task } from './channel.ts';
import type { OpenIncoming, OutgoingFile } from './files.ts';
import { receiveKermit } from './kermit/receive.ts';
import { sendKermit } from './kermit/send.ts';
import { sendRaw } from './raw.ts';
import { CANCEL } from './xmodem/blocks.ts';
import { receiveXmodem, receiveYmodem } from './xmodem/receive.ts';
import { sendXmodem, sendYmodem } from './xmodem/send.ts';
import { receiveZmodem } from './zmodem/receive.ts';
import { sendZmodem } from './zmodem/send.ts';

export interface Protocol {
  label: string;
  /** It names its files, and so can move several. */
  hasBatches: boolean;
  /** It works on a line of seven bits, so the port can stay as it is. */
  fitsSevenBits?: boolean;
  send(channel: Channel, files: readonly OutgoingFile[], msPerByte: number): Task;
  /** `name` is for a protocol that sends none. */
  receive?(channel: Channel, open: OpenIncoming, name: string): Task;
  /** What stops the far end from outside the protocol. */
  cancel: number[];
  /** The same for a transfer whose state is lost, where that differs. */
  abandon?: number[];
}

const xmodem = (label: string, isLong: boolean, hasCrc: boolean): Protocol => ({
  label,
  hasBatches: false,
  send: (channel, files) => sendXmodem(channel, files, isLong),
  receive: (channel, open, name) => receiveXmodem(channel, open, name, hasCrc),
  cancel: CANCEL,
});

const kermit = (label: string, isText: boolean): Protocol => ({
  label,
  hasBatches: true,
  fitsSevenBits: true,
  send: (channel, files) => sendKermit(channel, files, isText),
  receive: receiveKermit,
  cancel: [],
  // Three Ctrl+C take a Kermit out of packet mode.
  abandon: [3, 3, 3],
});

export const PROTOCOLS = {
  zmodem: {
    label: 'ZMODEM',
    hasBatches: true,
    send: sendZmodem,
    receive: receiveZmodem,
    cancel: CANCEL,
  },
  ymodem: {
    label: 'YMODEM',
    hasBatches: true,
    send: sendYmodem,
    receive: receiveYmodem,
    cancel: CANCEL,
  },
  xmodem: xmodem('XMODEM', false, true),
  'xmodem-1k': xmodem('XMODEM-1K', true, true),
  'xmodem-checksum': xmodem('XMODEM, checksum', false, false),
  kermit: kermit('Kermit', false),
  'kermit-text': kermit('Kermit, as text', true),
  raw: { label: 'Raw bytes', hasBatches: true, send: sendRaw, cancel: [] },
} satisfies Record<string, Protocol>;

export type ProtocolName = keyof typeof PROTOCOLS;

export const protocolNamed = (name: ProtocolName): Protocol => PROTOCOLS[name];
