import { Clock } from './clock.ts';
import { MemoryDiskette, type Diskette } from './diskette.ts';
import { HeldKeys } from './held-keys.ts';
import { keyNamed, strokeForCharacter } from './key-names.ts';
import type { Modifiers, Stroke } from './keyboard.ts';
import type { Input } from './line/input-queue.ts';
import { createLineState, Line, type LineOutput } from './line/line.ts';
import type { LineObserver } from './line/observer.ts';
import { LINK_HOLDS, type LinkHold, type ModemSignals } from './line/types.ts';
import type { Model, Ports, Emulator } from './model.ts';
import type { Row } from './screen.ts';
import { usableValues, type Values } from './settings.ts';
import { SNAPSHOT_VERSION, type Snapshot } from './snapshot.ts';

export type { Snapshot };

export interface StationOutput extends LineOutput {
  sound?(name: 'click' | 'bell', volume: number): void;
  print?(text: string): void;
  /** The emulator stored these settings, and each differs from what was stored before. */
  store?(changes: Values): void;
  /** The emulator goes on to change the rows that these two are given, so copy what is kept. */
  scrolledOff?(row: Row): void;
  cleared?(rows: readonly Row[]): void;
  /** A key is about to act, or to repeat. */
  stroke?(stroke: Stroke): void;
  /** That key has acted. Any input that it released follows. */
  strokeDone?(): void;
}

export interface StationOptions {
  output: StationOutput;
  /** The stored settings, over the defaults. */
  settings?: Values;
  /** Carries on from here instead of switching on. One from storage goes through `readSnapshot`. */
  snapshot?: Snapshot;
  start?: 'ready' | 'cold';
  /** The modem's signals at power-on. The default is a healthy modem. */
  modem?: ModemSignals;
  watched?: boolean;
  diskette?: Diskette;
}

/** Stops `settle` where each timer starts another for ever. Far beyond what any real input needs. */
const MAX_SETTLE_ROUNDS = 10_000_000;

/** An emulator with its line, clock and held keys, in virtual time. */
export class Station {
  readonly clock: Clock;
  readonly line: Line;
  readonly emulator: Emulator;

  private readonly keys: HeldKeys;
  private readonly ports: { -readonly [Name in keyof Ports]: Ports[Name] };
  private storedValues: Values;

  constructor(
    readonly model: Model,
    options: StationOptions,
  ) {
    const { output } = options;
    const saved = options.snapshot && structuredClone(options.snapshot);
    const emulator = (): Emulator => this.emulator;
    const handle = (event: () => void): void => {
      event();
      this.line.processPending();
    };

    this.storedValues = usableValues(model.settings, options.settings ?? saved?.stored ?? {});
    this.clock = new Clock(saved?.clock);
    this.line = new Line(
      saved?.line ?? createLineState(options.modem),
      this.clock,
      emulator,
      output,
    );
    this.keys = new HeldKeys(
      saved?.keys ?? { acted: [], waiting: [] },
      this.clock.timersFor('keys', () => handle(() => this.keys.repeatDue())),
      emulator,
      (stroke, repeated) => {
        output.stroke?.(stroke);
        const suspendsLock = stroke.isLiteral && this.emulator.hasCaseLock;
        if (suspendsLock) this.emulator.hasCaseLock = false;
        this.emulator.press(stroke, repeated);
        if (suspendsLock) this.emulator.hasCaseLock = true;
        output.strokeDone?.();
      },
      model.rollover,
    );
    this.ports = {
      line: this.line,
      timers: this.clock.timersFor('model', (name) => handle(() => emulator().timerDue(name))),
      diskette: options.diskette ?? new MemoryDiskette(),
      watched: options.watched ?? false,
      stored: () => ({ ...this.storedValues }),
      store: (values: Values) => {
        const changes = Object.entries(values).filter(([k, v]) => this.storedValues[k] !== v);
        if (changes.length === 0) return;
        this.storedValues = { ...this.storedValues, ...values };
        output.store?.(Object.fromEntries(changes));
      },
      sound: (name, volume = 1) => output.sound?.(name, volume),
      print: (text) => output.print?.(text),
      scrolledOff: output.scrolledOff?.bind(output),
      cleared: output.cleared?.bind(output),
      explain: undefined,
    };
    this.emulator = saved
      ? model.restore(this.ports, saved.terminal)
      : model.powerOn(this.ports, options.start ?? 'ready');
  }

  get stored(): Values {
    return this.storedValues;
  }

  /** The emulator sees these at its next recall or reset. The settings in use stay. */
  replaceStored(values: Values): void {
    this.storedValues = usableValues(this.model.settings, values);
  }

  /** Changes settings in use. */
  configure(changes: Values): void {
    this.emulator.configure(changes);
    this.line.processPending();
  }

  receive(input: Input): void {
    this.line.receive(input);
    this.line.processPending();
  }

  receiveAuxiliary(text: string): void {
    this.emulator.receiveAuxiliary?.(text);
    this.line.processPending();
  }

  setModem(modem: ModemSignals, hasModemLines: boolean): void {
    Object.assign(this.line.state, { modem, hasModemLines });
    this.emulator.modemChanged?.(modem);
    this.line.processPending();
  }

  /**
   * Holds output on the link's behalf, or releases that hold. Release `xoff` when a link ends, as
   * the XON will never come.
   */
  setHold(reason: LinkHold | 'xoff', isHeld: boolean): void {
    this.line.setHold(reason, isHeld);
    this.line.processPending();
  }

  setCongested(congested: boolean): void {
    this.setHold('congested', congested);
  }

  setObserver(observer: LineObserver | undefined): void {
    this.line.observer = observer;
    this.ports.explain = observer?.explain.bind(observer);
  }

  press(stroke: Stroke): void {
    if (keyNamed(this.emulator.keyboard(), stroke.key)?.modifier) return;
    this.keys.press(stroke);
    this.line.processPending();
  }

  release(key: string): void {
    this.keys.release(key);
    this.line.processPending();
  }

  releaseAll(): void {
    this.keys.releaseAll();
    this.line.processPending();
  }

  setModifiers(modifiers: Modifiers): void {
    this.emulator.modifiersChanged?.(modifiers);
  }

  /** The keys that give a character just now, or undefined if none do. */
  strokesFor(character: string): Stroke[] | undefined {
    const special = this.emulator.strokesFor?.(character);
    if (special) return special;
    const stroke = strokeForCharacter(this.emulator.keyboard(), character);
    return stroke && [stroke];
  }

  advance(ms: number): void {
    this.clock.advanceTo(this.clock.state.now + ms);
  }

  /** Moves the clock as far as it takes to process all input and output. */
  settle(): void {
    for (let round = 0; this.clock.hasWork && round < MAX_SETTLE_ROUNDS; round++) {
      this.clock.advanceTo(this.clock.nextDue);
    }
  }

  save(): Snapshot {
    const snapshot = structuredClone({
      version: SNAPSHOT_VERSION,
      model: this.model.id,
      stateVersion: this.model.stateVersion,
      stored: this.storedValues,
      clock: this.clock.state,
      line: this.line.state,
      keys: this.keys.state,
      terminal: this.emulator.state,
    });
    for (const hold of LINK_HOLDS) snapshot.line.transmitter.holds.delete(hold);
    return snapshot;
  }
}
