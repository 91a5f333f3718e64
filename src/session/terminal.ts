import type { Display } from '../core/display.ts';
import type { Stroke } from '../core/keyboard.ts';
import { HEALTHY_MODEM, NO_MODEM } from '../core/line/types.ts';
import type { Link, LinkEvents, LinkStatus, TerminalInfo } from '../core/link.ts';
import type { Look } from '../core/look.ts';
import type { Model } from '../core/model.ts';
import type { Row } from '../core/screen.ts';
import type { Values } from '../core/settings.ts';
import { Station, type StationOptions, type StationOutput } from '../core/station.ts';
import { Emitter } from './emitter.ts';
import { RealTime } from './real-time.ts';

/** The link is asked to pause with this much input waiting, and to go on once it is down to that. */
const PAUSE_AT = 16_384;
const RESUME_AT = 1024;
/** Input is worked off for this many milliseconds at a time, so that keys and frames get a turn. */
const SLICE_TIME = 6;

const HUNG_UP = 'The terminal hung up.';

export interface PasswordRequest {
  prompt: string;
  signal: AbortSignal;
  answer(password: string | undefined): void;
}

export interface TerminalEvents {
  /** Anything that can be seen may have changed. */
  change: undefined;
  /** Raw bytes from and to the link. */
  received: Uint8Array;
  sent: Uint8Array;
  stroke: Stroke;
  /** The operator is about to change these settings in use. */
  configure: Values;
  print: string;
  /** The row is reused afterwards. */
  scrolledOff: Row;
  sound: { name: 'click' | 'bell'; volume: number };
  store: Values;
  notice: string;
  status: LinkStatus | undefined;
  password: PasswordRequest;
  checkpointWanted: undefined;
  /** A key made it ready for a call again after it had hung up, as would make a modem dial. */
  callWanted: undefined;
  /** It was switched off and on, so `station` is a new one. */
  power: undefined;
  close: undefined;
}

type Start = Omit<StationOptions, 'output'>;

/** A station in real time, with a link or none. */
export class Terminal extends Emitter<TerminalEvents> {
  station!: Station;
  link: Link | undefined;
  /** Undefined while no link is wanted. */
  status: LinkStatus | undefined;

  private time!: RealTime;
  private isActing = false;
  private isReplaying = false;
  private isPaused = false;
  private sliceEnd = 0;
  private toldInfo = '';
  /** Gathers the output from power-on, for `finishSavedWork`, until a link is first asked for. */
  private earlyOutput: number[] | undefined;

  constructor(
    readonly model: Model,
    private readonly start: Start,
  ) {
    super();
    this.earlyOutput = start.snapshot && [];
    this.powerOn({ modem: NO_MODEM, ...start });
    this.act((station) => station.releaseAll());
  }

  /** The one way to change the station: it brings the clock up to now, and then has it redrawn. */
  act<Result>(action: (station: Station) => Result): Result {
    if (this.isActing) return action(this.station);
    this.isActing = true;
    // Input that waits gets its time when the clock wakes, and not again with each key.
    if (this.station.line.backlog === 0) this.startSlice();
    try {
      this.time.catchUp();
      return action(this.station);
    } finally {
      this.isActing = false;
      this.time.schedule();
      this.updateLink();
      this.emit('change', undefined);
    }
  }

  press(stroke: Stroke): void {
    const wasReady = this.station.line.signals.dtr;
    this.act((station) => station.press(stroke));
    if (!wasReady && this.station.line.signals.dtr && this.status?.detail === HUNG_UP) {
      this.emit('callWanted', undefined);
    }
  }

  release(key: string): void {
    // Before the clock moves: on a busy device a short tap must not become a long one, and repeat.
    this.station.release(key);
    this.act(() => undefined);
  }

  tap(stroke: Stroke): void {
    this.press(stroke);
    this.release(stroke.key);
  }

  /** Presses the keys for each character at once. Returns the characters that no key gives. */
  type(text: string): string[] {
    return Array.from(text).filter((character) => {
      const strokes = this.station.strokesFor(character);
      strokes?.forEach((stroke) => this.tap(stroke));
      return !strokes;
    });
  }

  /** Changes settings in use. */
  configure(changes: Values): void {
    this.act((station) => {
      this.emit('configure', changes);
      station.configure(changes);
    });
  }

  /** Changes settings in use and stores them, as moving a real switch does. */
  setSwitches(changes: Values): void {
    this.station.replaceStored({ ...this.station.stored, ...changes });
    this.emit('store', changes);
    this.configure(changes);
  }

  notify(text: string): void {
    this.emit('notice', text);
  }

  display(): Display {
    return this.station.emulator.display();
  }

  look(): Look {
    return this.station.emulator.look();
  }

  now(): number {
    return this.time.now();
  }

  onChange(listener: () => void): () => void {
    return this.on('change', listener);
  }

  /** Switches off and on. The link stays up. */
  powerCycle(): void {
    const { stored, line } = this.station;
    this.time.stop();
    this.powerOn({ diskette: this.start.diskette, settings: stored, start: 'cold' });
    this.station.line.wire = line.wire;
    this.emit('power', undefined);
    this.act((station) => station.setModem(line.modem, line.hasModemLines));
    this.link?.setSignals?.(this.station.line.signals);
  }

  attach(link: Link): void {
    this.detach({ state: 'connecting' });
    const info = this.info();
    this.link = link;
    this.toldInfo = JSON.stringify(info);
    this.isPaused = false;
    this.station.line.wire = link.wire;
    link.open(this.eventsFor(link), info);
    link.setSignals?.(this.station.line.signals);
  }

  /** Hangs up, if there is a link. */
  detach(status?: LinkStatus): void {
    const { link } = this;
    this.link = this.earlyOutput = undefined;
    link?.close();
    if (link) this.dropLine();
    this.setStatus(status);
  }

  close(): void {
    this.detach();
    this.time.stop();
    this.emit('close', undefined);
  }

  /** Works off the input and output that waited when the terminal was saved. Gives what it sent. */
  protected finishSavedWork(): Uint8Array {
    this.act(() => this.settle());
    return Uint8Array.from(this.earlyOutput ?? []);
  }

  private powerOn(start: Start): void {
    this.station = new Station(this.model, { ...start, watched: true, output: this.output() });
    this.time = new RealTime(this.station.clock, () => {
      this.startSlice();
      this.act(() => undefined);
    });
    this.station.line.rationTime(() => performance.now() > this.sliceEnd);
  }

  private startSlice(): void {
    this.sliceEnd = performance.now() + SLICE_TIME;
  }

  private settle(): void {
    this.sliceEnd = Infinity;
    this.station.settle();
    this.startSlice();
  }

  private output(): StationOutput {
    const unlessReplaying =
      <Values extends unknown[]>(action: (...values: Values) => void) =>
      (...values: Values): void =>
        this.isReplaying ? undefined : action(...values);
    return {
      write: unlessReplaying((bytes) => {
        this.link?.write(bytes);
        if (this.earlyOutput) for (const byte of bytes) this.earlyOutput.push(byte);
        this.emit('sent', bytes);
      }),
      sendBreak: unlessReplaying((ms, kind) => this.link?.sendBreak?.(ms, kind)),
      setSignals: unlessReplaying((signals) => this.link?.setSignals?.(signals)),
      sound: unlessReplaying((name, volume) => this.emit('sound', { name, volume })),
      print: unlessReplaying((text) => this.emit('print', text)),
      // Afterwards, since the terminal is in the middle of an event.
      hangUp: unlessReplaying(() =>
        queueMicrotask(() => this.link && this.detach({ state: 'closed', detail: HUNG_UP })),
      ),
      stroke: (stroke) => this.emit('stroke', stroke),
      store: (changes) => this.emit('store', changes),
      scrolledOff: (row) => this.emit('scrolledOff', row),
    };
  }

  private eventsFor(link: Link): LinkEvents {
    return {
      data: (bytes) =>
        this.act((station) => {
          this.emit('received', bytes);
          station.receive(bytes);
        }),
      replay: (bytes) => this.act(() => this.replay(bytes)),
      lineError: (error) => this.act((station) => station.receive(error)),
      modem: (signals) => this.act((station) => station.setModem(signals, true)),
      congested: (congested) => this.act((station) => station.setCongested(congested)),
      notice: (text) => this.notify(text),
      backlog: () => this.station.line.backlog,
      checkpointWanted: () => this.emit('checkpointWanted', undefined),
      askPassword: (prompt, signal) =>
        new Promise((answer) => this.emit('password', { prompt, signal, answer })),
      status: (status) => {
        if (link !== this.link) return;
        if (status.state === 'closed') return this.detach(status);
        const { line } = this.station;
        if (status.state === 'online' && !line.hasModemLines && !line.modem.dcd) {
          this.act((station) => station.setModem(HEALTHY_MODEM, false));
        }
        this.setStatus(status);
      },
    };
  }

  private replay(bytes: Uint8Array): void {
    this.isReplaying = true;
    this.station.receive(bytes);
    this.settle();
    this.isReplaying = false;
  }

  /** What one host left behind must not stop or reach the next. */
  private dropLine(): void {
    this.act((station) => {
      station.line.discardOutput();
      station.setHold('xoff', false);
      station.line.wire = 'network';
      station.setCongested(false);
      station.setModem(NO_MODEM, false);
    });
  }

  private setStatus(status: LinkStatus | undefined): void {
    this.status = status;
    this.emit('status', status);
    this.emit('change', undefined);
  }

  private updateLink(): void {
    const { link, station } = this;
    if (!link) return;
    const shouldPause = station.line.backlog > (this.isPaused ? RESUME_AT : PAUSE_AT);
    if (shouldPause !== this.isPaused) link.setPaused?.((this.isPaused = shouldPause));
    if (!link.terminalChanged) return;
    const info = this.info();
    if (this.toldInfo === JSON.stringify(info)) return;
    this.toldInfo = JSON.stringify(info);
    link.terminalChanged(info);
  }

  private info(): TerminalInfo {
    const { model, station } = this;
    const { screen, dataArea } = this.display();
    return {
      type: model.terminalType?.(station.emulator.settings) ?? model.id,
      rows: dataArea.rows,
      cols: screen.cols,
      frame: station.emulator.lineSettings().frame,
    };
  }
}
