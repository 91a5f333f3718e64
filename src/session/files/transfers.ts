import { NAK } from '../../core/ascii.ts';
import { joinBytes } from '../../core/bytes.ts';
import { InputError } from '../../core/input-error.ts';
import { characterTime } from '../../core/line/framing.ts';
import type { LineSettings } from '../../core/line/types.ts';
import { counted } from '../../tools/quantities.ts';
import {
  TransferError,
  type Channel,
  type Task,
  type TransferProgress,
} from '../../transfer/channel.ts';
import { safeName, type OpenIncoming } from '../../transfer/files.ts';
import { protocolNamed, PROTOCOLS, type ProtocolName } from '../../transfer/protocols.ts';
import type { Start } from '../../transfer/starts.ts';
import { WANT_CRC } from '../../transfer/xmodem/blocks.ts';
import { Emitter } from '../emitter.ts';
import type { Session } from '../session.ts';
import { FileWriter } from './file-writer.ts';
import { outgoingFile } from './outgoing.ts';
import { RunningTransfer, type TransferJob } from './running-transfer.ts';
import { StartWatcher } from './start-watcher.ts';
import { MAX_FILES, type StoredFiles } from './stored-files.ts';

/** A start that the host does not follow up within this time, or with this much text, was only text. */
const CONFIRM_MS = 4000;
const MAX_UNCONFIRMED = 1000;
const XMODEM_REQUESTS = [NAK, WANT_CRC];

/** A session's file transfers: those that the user starts, and those that the host does. */
export class Transfers extends Emitter<{ change: undefined }> {
  running: RunningTransfer | undefined;
  /** Set while the host waits for files. Only the user can give it any. */
  wanted: ProtocolName | undefined;
  /** The ids of the files that have come since the user last looked. */
  received: readonly string[] = [];

  private readonly watcher: StartWatcher;
  private lastByte = 0;

  constructor(
    private readonly session: Session,
    readonly list: StoredFiles,
  ) {
    super();
    const { connection, terminal } = session;
    this.watcher = new StartWatcher({
      text: (bytes) => this.passOn(bytes),
      start: (start, bytes) => this.follow(start, bytes),
      byteTime: () => characterTime(this.lineSettings.frame, this.lineSettings.frame.receiveSpeed),
    });
    connection.filter = (bytes) =>
      this.problem ? terminal.receive(bytes) : this.watcher.receive(bytes);
    connection.on('status', (status) =>
      status?.state === 'closed' ? this.dropHost() : this.running?.step(),
    );
    connection.on('detached', () => this.dropHost());
  }

  /** Why no transfer can start just now, if none can. */
  get problem(): string | undefined {
    if (!this.session.isOnRealHost) return 'connect to a host first';
    if (this.session.isLocked || this.session.shared.isWatching)
      return 'this device may not send or receive files just now';
    if (this.lineSettings.characterBits < 7) return 'this mode does not speak ASCII';
    return this.running && 'a transfer is running';
  }

  /** `msPerByte` paces a raw send. */
  send(protocol: ProtocolName, files: readonly File[], msPerByte = 0): void {
    const { label, hasBatches, send } = protocolNamed(protocol);
    if (files.length > (hasBatches ? MAX_FILES : 1))
      throw new InputError(
        `${label} sends ${counted(hasBatches ? MAX_FILES : 1, 'file')} at a time`,
      );
    for (const { size } of files) this.list.checkRoom(size, -Infinity);
    // An XMODEM receiver has asked already, and would wait ten seconds to ask again.
    const request =
      XMODEM_REQUESTS.includes(this.lastByte) && /^[xy]modem/.test(protocol) ? [this.lastByte] : [];
    const start: TransferJob['start'] = (channel, wake) =>
      send(
        channel,
        files.map((file) => outgoingFile(file, wake)),
        msPerByte,
      );
    this.begin({ protocol, isSending: true, start }, Uint8Array.from(request));
  }

  /** `name` is for XMODEM, which sends none. */
  receive(protocol: ProtocolName, name = ''): void {
    this.begin(this.jobToReceive(protocol, name));
  }

  /** Also refuses a host that waits for files. */
  cancel(): void {
    const { running, wanted } = this;
    if (running) return running.abort('you cancelled it');
    if (wanted) this.stopHost(wanted, 'you cancelled it');
  }

  forgetReceived(): void {
    if (this.received.length === 0) return;
    this.received = [];
    this.emit('change', undefined);
  }

  /** For a transfer that an earlier page left: the host may still be sending. */
  endInterrupted(protocol: string): void {
    if (Object.hasOwn(PROTOCOLS, protocol))
      this.stopHost(protocol as ProtocolName, 'the page was closed');
  }

  save(): string | undefined {
    return this.running?.job.protocol;
  }

  private get lineSettings(): LineSettings {
    return this.session.terminal.station.emulator.lineSettings();
  }

  private dropHost(): void {
    this.watcher.clear();
    this.wanted = undefined;
    this.running?.abort('the connection ended', true);
    this.running?.end();
    this.emit('change', undefined);
  }

  private stopHost(protocol: ProtocolName, reason: string): void {
    const { abandon = [] } = protocolNamed(protocol);
    const { connection } = this.session;
    function* start(channel: Channel): Task {
      yield* channel.until(() => connection.status?.state === 'online');
      channel.send(abandon);
      throw new TransferError(reason);
    }
    this.run({ protocol, isSending: false, start });
  }

  private jobToReceive(protocol: ProtocolName, name: string): TransferJob {
    const { list } = this;
    const { receive } = protocolNamed(protocol);
    const open: OpenIncoming = (info, mayResume) => {
      const running = this.running as RunningTransfer;
      const record = list.recordFor(info, mayResume);
      running.writer?.close();
      this.received = [...this.received.filter((id) => id !== record.id), record.id];
      return (running.writer = new FileWriter(list, record, () => running.step()));
    };
    function* start(channel: Channel, wake: () => void): Task {
      let isLoaded = false;
      // If this fails the user is told, and so does the first write.
      void Promise.allSettled([list.load()]).then(() => ((isLoaded = true), wake()));
      yield* channel.until(() => isLoaded);
      if (receive) yield* receive(channel, open, name);
    }
    return { protocol, isSending: false, start };
  }

  private begin(job: TransferJob, first?: Uint8Array): void {
    if (this.problem) throw new InputError(this.problem);
    this.run(job, first);
  }

  private run(job: TransferJob, first?: Uint8Array, isByHost = false): void {
    const { session } = this;
    const startedAt = performance.now();
    let state: 'running' | 'reported' | 'only-text' = 'running';
    const stepped = (): void => {
      const { channel, failure } = running.transfer;
      if (state !== 'running') return;
      const isOverdue = performance.now() - startedAt > CONFIRM_MS + 200 * channel.line.byteTime;
      if (
        isByHost &&
        !channel.isConfirmed &&
        !failure &&
        (isOverdue || joinBytes(running.unconfirmed).length > MAX_UNCONFIRMED)
      ) {
        state = 'only-text';
        running.end();
      } else if (failure) {
        state = 'reported';
        session.notify(describeFailure(running, failure));
        this.emit('change', undefined);
      }
    };
    const ended = (): void => {
      const { rest, channel } = running.transfer;
      this.running = undefined;
      if (state === 'running') session.notify(describeSuccess(job, channel.progress));
      if (state === 'only-text') session.terminal.receive(joinBytes(running.unconfirmed));
      else if (rest.length > 0) session.connection.receiveAgain(rest);
      this.emit('change', undefined);
    };
    session.paste.stop('a file transfer began');
    const running: RunningTransfer = new RunningTransfer(session.terminal, job, { stepped, ended });
    [this.running, this.wanted, this.lastByte] = [running, undefined, 0];
    this.emit('change', undefined);
    if (first?.length) running.receive(first);
    else running.step();
  }

  private passOn(bytes: Uint8Array): void {
    this.lastByte = bytes[bytes.length - 1];
    this.session.terminal.receive(bytes);
    if (!this.wanted) return;
    this.wanted = undefined;
    this.emit('change', undefined);
  }

  private follow({ protocol, wants }: Start, bytes: Uint8Array): void {
    if (this.running) return this.running.receive(bytes);
    // A ZMODEM receiver answers first, and a second answer would have the first file offered twice.
    if (wants === 'to-send')
      return this.run(
        this.jobToReceive(protocol, ''),
        protocol === 'kermit' ? bytes : undefined,
        true,
      );
    this.wanted = protocol;
    this.emit('change', undefined);
  }
}

function describeFailure({ writer }: RunningTransfer, failure: string): string {
  const hasPart = failure === 'the page was closed' || (writer && !writer.record.isWhole);
  return `The transfer stopped: ${failure}.${hasPart ? ' What had come is kept under Files.' : ''}`;
}

function describeSuccess({ isSending }: TransferJob, { done, skipped }: TransferProgress): string {
  const others =
    skipped.length > 0
      ? ` The host skipped ${skipped.slice(0, 5).map(safeName).join(', ')}${isSending ? ', which it may have already' : ''}.`
      : '';
  return `${isSending ? 'Sent' : 'Received'} ${counted(done.length, 'file')}.${others}`;
}
