import { joinBytes } from '../core/bytes.ts';
import type { Display } from '../core/display.ts';
import type { Hint } from '../core/hint.ts';
import type { Stroke } from '../core/keyboard.ts';
import { HEALTHY_MODEM, NO_MODEM, type LineError } from '../core/line/types.ts';
import type { LinkStatus, TerminalInfo } from '../core/link.ts';
import type { Look } from '../core/look.ts';
import type { Model } from '../core/model.ts';
import type { Row } from '../core/screen.ts';
import type { Values } from '../core/settings.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { Station, type StationOptions, type StationOutput } from '../core/station.ts';
import { Connection, type Consumer } from './connection.ts';
import { Emitter } from './emitter.ts';
import { RealTime } from './real-time.ts';

/** Input is parsed in slices of this many milliseconds, so that keys and frames get a turn. */
const SLICE_MS = 6;

export interface TerminalEvents {
  /** Anything that can be seen may have changed. */
  change: undefined;
  /** The station is about to get these bytes: the host's, without those of a file transfer. */
  input: Uint8Array;
  /** A key is about to act. */
  stroke: Stroke;
  /** These settings in use are about to be changed from outside the emulator. */
  configure: Values;
  /** That key has acted, or those settings are changed. */
  operatorDone: undefined;
  /** The emulator has stored these settings. */
  store: Values;
  print: string;
  /** Rows that are about to leave the screen. They are reused afterwards. */
  scrolledOff: Row;
  cleared: readonly Row[];
  sound: { name: 'click' | 'bell'; volume: number };
  notice: string;
  /** A key raised DTR again after the terminal had hung up, which would make a modem dial. */
  redialWanted: undefined;
  /** It is about to be switched off, and then it has been switched on with a new `station`. */
  powerOff: undefined;
  powerOn: undefined;
}

type Start = Omit<StationOptions, 'output'>;

/** Runs a station in real time, on a connection. */
export class Terminal extends Emitter<TerminalEvents> implements Consumer {
  station!: Station;
  /** For hints. `wasInMenu` is also set if a lock took the key. */
  lastKey: { stroke: Stroke; wasInMenu: boolean; hasStored: boolean } | undefined;

  /** Set while it shows another device's screen in place of its own. Its keys then do nothing. */
  remoteDisplay: Display | undefined;
  /** The diskette to use from the next power-on. */
  diskette: Start['diskette'];

  private time!: RealTime;
  private isActing = false;
  private isReplaying = false;
  private isBlocked = false;
  private sliceEnd = 0;
  /** Set while `finishPendingWork` collects the output that would go to the connection. */
  private collected: Uint8Array[] | undefined;

  constructor(
    readonly model: Model,
    start: Start,
    readonly connection = new Connection(),
  ) {
    super();
    this.diskette = start.diskette;
    this.powerOn({ modem: NO_MODEM, ...start });
    connection.setTerminal(this);
    connection.on('attached', ({ wire }) => (this.station.line.wire = wire));
    connection.on('detached', () => this.dropLine());
    connection.on('hint', () => this.refresh());
    connection.on('modem', (signals) => this.act((station) => station.setModem(signals, true)));
    connection.on('status', (status) => this.followStatus(status));
  }

  get backlog(): number {
    return this.station.line.backlog;
  }

  /** Brings the station's clock up to now, runs `action`, and then tells of the change. */
  act<Result>(action: (station: Station) => Result): Result {
    if (this.isActing) return action(this.station);
    this.isActing = true;
    // Input that waits gets its slice when the clock wakes, and not again with each key.
    if (this.backlog === 0) this.startSlice();
    try {
      this.time.advanceToNow();
      return action(this.station);
    } finally {
      this.isActing = false;
      this.time.schedule();
      this.connection.setTerminalInfo(this.info());
      this.connection.updateBackpressure();
      this.emit('change', undefined);
    }
  }

  /** Runs the timers that are due, and has the terminal drawn again. */
  refresh(): void {
    this.act(() => undefined);
  }

  receive(bytes: Uint8Array, isReplay = false): void {
    this.emit('input', bytes);
    this.act((station) => {
      this.isReplaying = isReplay;
      try {
        station.receive(bytes);
        if (isReplay) this.settle();
      } finally {
        this.isReplaying = false;
      }
    });
  }

  lineError(error: LineError): void {
    this.act((station) => station.receive(error));
  }

  setBlocked(isBlocked: boolean): void {
    this.isBlocked = isBlocked;
    this.act((station) => station.setCongested(isBlocked));
  }

  press(stroke: Stroke): void {
    if (this.remoteDisplay) return;
    const wasInMenu = this.station.emulator.takesText?.() === false;
    const key = { stroke, wasInMenu, hasStored: false };
    this.lastKey = key;
    const wasReady = this.station.line.signals.dtr;
    const stopListening = this.on('store', () => (key.hasStored = true));
    this.act((station) => station.press(stroke));
    stopListening();
    const { status } = this.connection;
    const hasHungUp = status?.state === 'closed' && status.reason === 'hung-up';
    if (hasHungUp && !wasReady && this.station.line.signals.dtr) {
      this.emit('redialWanted', undefined);
    }
  }

  release(key: string): void {
    // Before the clock moves: on a busy device a short tap must not become a long one, and repeat.
    this.station.release(key);
    this.refresh();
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
      this.emit('operatorDone', undefined);
    });
  }

  notify(text: string): void {
    this.emit('notice', text);
  }

  display(): Display {
    return this.remoteDisplay ?? this.station.emulator.display();
  }

  hint(): Hint | undefined {
    return this.station.emulator.hint(this.lastKey?.wasInMenu ? undefined : this.lastKey?.stroke);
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

  /**
   * Switches off and on, with the stored settings or with these. The link stays up. `cold` goes
   * through the self-test, as the power switch does.
   */
  restart(start: 'ready' | 'cold', settings = this.station.stored): void {
    const { line } = this.station;
    this.emit('powerOff', undefined);
    this.time.stop();
    const modem = start === 'ready' ? line.modem : undefined;
    this.powerOn({ diskette: this.diskette, settings, start, modem });
    Object.assign(this.station.line, { wire: line.wire, isModern: line.isModern });
    this.emit('powerOn', undefined);
    this.setBlocked(this.isBlocked);
    this.act((station) => station.setModem(line.modem, line.hasModemLines));
  }

  /** Goes on as the terminal that this snapshot is of. The stored settings stay its own. */
  becomeCopyOf(snapshot: Snapshot): void {
    const { line, stored } = this.station;
    this.time.stop();
    this.powerOn({ diskette: this.diskette, settings: stored, snapshot });
    this.station.line.wire = line.wire;
    this.emit('powerOn', undefined);
    this.setBlocked(this.isBlocked);
    this.act((station) => station.releaseAll());
  }

  /**
   * Processes at once all the input and output that waits. Returns the output instead of sending it:
   * after a restore, the earlier page may have sent some of it.
   */
  finishPendingWork(): Uint8Array {
    const collected: Uint8Array[] = (this.collected = []);
    this.act((station) => {
      station.releaseAll();
      this.settle();
    });
    this.collected = undefined;
    return joinBytes(collected);
  }

  close(): void {
    this.connection.detach();
    this.time.stop();
  }

  private powerOn(start: Start): void {
    this.station = new Station(this.model, { ...start, watched: true, output: this.output() });
    this.time = new RealTime(this.station.clock, () => {
      this.startSlice();
      this.refresh();
    });
    this.station.line.setTimeSliceCheck(() => performance.now() > this.sliceEnd);
    this.connection.setTerminalInfo(this.info());
    this.connection.setSignals(this.station.line.signals);
  }

  private startSlice(): void {
    this.sliceEnd = performance.now() + SLICE_MS;
  }

  private settle(): void {
    this.sliceEnd = Infinity;
    this.station.settle();
    this.startSlice();
  }

  private output(): StationOutput {
    const { connection } = this;
    // A replay redoes the screen and paper, but not the output, signals and sound of the earlier page.
    const unlessReplaying =
      <Values extends unknown[]>(action: (...values: Values) => void) =>
      (...values: Values): void =>
        this.isReplaying ? undefined : action(...values);
    const hangUp = (): void => {
      if (connection.isOpen) connection.close('hung-up', 'The terminal hung up.');
    };
    return {
      write: unlessReplaying((bytes) => this.collected?.push(bytes) ?? connection.write(bytes)),
      sendBreak: unlessReplaying((ms, kind) => connection.sendBreak(ms, kind)),
      setSignals: unlessReplaying((signals) => connection.setSignals(signals)),
      sound: unlessReplaying((name, volume) => this.emit('sound', { name, volume })),
      // Afterwards, since the emulator is in the middle of an event.
      hangUp: unlessReplaying(() => queueMicrotask(hangUp)),
      print: (text) => this.emit('print', text),
      stroke: (stroke) => this.emit('stroke', stroke),
      strokeDone: () => this.emit('operatorDone', undefined),
      store: (changes) => this.emit('store', changes),
      scrolledOff: (row) => this.emit('scrolledOff', row),
      cleared: (rows) => this.emit('cleared', rows),
    };
  }

  private followStatus(status: LinkStatus | undefined): void {
    const { line } = this.station;
    if (status?.state === 'connecting') this.act((station) => station.setHold('xoff', false));
    // A link with no modem lines counts as a healthy modem while it is on line.
    if (status?.state === 'online' && !line.hasModemLines && !line.modem.dcd) {
      this.act((station) => station.setModem(HEALTHY_MODEM, false));
    }
    this.emit('change', undefined);
  }

  /** What one host left behind must not stop or reach the next. */
  private dropLine(): void {
    this.act((station) => {
      station.setModem(NO_MODEM, false);
      station.line.discardOutput();
      station.setHold('xoff', false);
      station.line.wire = 'network';
    });
  }

  private info(): TerminalInfo {
    const { model, station } = this;
    const { screen, dataArea } = station.emulator.display();
    return {
      model: model.id,
      characters: model.nationalCharacters?.(station.emulator.settings),
      type: model.terminalType?.(station.emulator.settings) ?? model.id,
      rows: dataArea.rows,
      cols: screen.cols,
      frame: station.emulator.lineSettings().frame,
      showsTyping: model.showsTyping(station.emulator.settings),
    };
  }
}
