// The commands of the 3270 data stream. Each has two codes: SNA's, and a channel's.
import { AIDS, type ScreenBuffer } from './buffer.ts';
import { queryReplies, readBuffer, readModified, type Abilities } from './inbound.ts';
import { OrderReader, Rejection } from './orders.ts';

const WCC = { resetModified: 0x01, unlock: 0x02, alarm: 0x04 };
const STRUCTURED = { readPartition: 0x01, eraseReset: 0x03, setReplyMode: 0x09, outbound: 0x40 };
const [QUERY, QUERY_LIST] = [0x02, 0x03];
const QUERY_ALL = 0xc0;

export interface CommandContext {
  buffer: ScreenBuffer;
  abilities: Abilities;
  reply(record: number[]): void;
  alarm(): void;
}

type Command = (context: CommandContext, data: Uint8Array) => void;

function restoreKeyboard(buffer: ScreenBuffer): void {
  buffer.aid = AIDS.none;
  buffer.unlock();
}

const write: Command = ({ buffer, alarm }, data) => {
  const [control = 0] = data;
  if (control & WCC.resetModified) for (const at of buffer.fields) buffer.setModified(at, false);
  try {
    new OrderReader(buffer, data.subarray(1)).run();
  } finally {
    if (control & WCC.unlock) restoreKeyboard(buffer);
  }
  if (control & WCC.alarm) alarm();
};

const eraseWrite: Command = (context, data) => {
  context.buffer.clear();
  write(context, data);
};

const eraseAllUnprotected: Command = ({ buffer }) => {
  buffer.eraseInput();
  buffer.erasures++;
  restoreKeyboard(buffer);
};

const writeStructuredFields: Command = (context, data) => {
  for (let at = 0; at < data.length;) {
    const length = (data[at] << 8) | data[at + 1] || data.length - at;
    if (length < 3 || at + length > data.length) throw new Rejection('operation check');
    performStructuredField(context, data[at + 2], data.subarray(at + 3, at + length));
    at += length;
  }
};

function performStructuredField(context: CommandContext, id: number, data: Uint8Array): void {
  const [, type, request] = data;
  const isQuery = id === STRUCTURED.readPartition && (type === QUERY || type === QUERY_LIST);
  if (isQuery) {
    const wanted =
      type === QUERY_LIST && !(request & QUERY_ALL) ? [...data.subarray(3)] : undefined;
    context.reply(queryReplies(context.abilities, wanted));
  } else if (id === STRUCTURED.eraseReset) {
    context.buffer.clear();
  } else if (
    (id === STRUCTURED.readPartition || id === STRUCTURED.outbound) &&
    COMMANDS.get(type) !== writeStructuredFields
  ) {
    performRecord(context, data.subarray(1));
  } else if (id !== STRUCTURED.setReplyMode) {
    throw new Rejection('command reject');
  }
}

const TABLE: [codes: number[], command: Command][] = [
  [[0xf1, 0x01], write],
  [[0xf5, 0x05, 0x7e, 0x0d], eraseWrite],
  [[0x6f, 0x0f], eraseAllUnprotected],
  [[0xf2, 0x02], ({ buffer, reply }) => reply(readBuffer(buffer))],
  [[0xf6, 0x06], ({ buffer, reply }) => reply(readModified(buffer))],
  [[0x6e, 0x0e], ({ buffer, reply }) => reply(readModified(buffer, true))],
  [[0xf3, 0x11], writeStructuredFields],
  [[0x03], () => {}],
];

const COMMANDS = new Map(
  TABLE.flatMap(([codes, command]) => codes.map((code) => [code, command] as const)),
);

/** Throws a `Rejection` for a malformed record. */
export function performRecord(context: CommandContext, record: Uint8Array): void {
  const command = COMMANDS.get(record[0]);
  if (!command) throw new Rejection('command reject');
  command(context, record.subarray(1));
}
