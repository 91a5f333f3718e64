import type { AppMessage } from '../../protocol/app-messages.ts';
import type { CreateMirror } from '../../protocol/mirror.ts';
import type { Audience, Grant, Modem } from '../../protocol/relay-messages.ts';
import { causeOf } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { Log } from '../log.ts';
import {
  onClose,
  type Host,
  type Target,
  type TargetContext,
  type TargetServices,
} from '../targets/target.ts';
import { consoleLog } from './console-log.ts';
import { ConsoleScreen } from './console-screen.ts';
import { ReconnectingHost } from './reconnecting-host.ts';
import { Seat } from './seat.ts';

const UPDATE_MS = 80;
/** How long the holder has to hand over its state, before the console's own copy serves. */
const YIELD_MS = 1000;
/** A holder that keeps the host waiting this long is asleep, and loses the keyboard. */
const MAX_PAUSE_MS = 5000;
const MAX_NAMES = 8;

export interface ConsoleOptions {
  services: TargetServices;
  limits: Limits;
  log: Log;
}

/**
 * A target's one connection, and the devices at it. The one that has the keyboard gets the host's
 * bytes, as on any connection. The others get pictures, and never make the host wait.
 */
export class SharedConsole {
  readonly screen: ConsoleScreen;

  private readonly line: ReconnectingHost;
  private readonly seats = new Set<Seat>();
  private holder: Seat | undefined;
  private handover: { to: Seat; timer: NodeJS.Timeout } | undefined;
  private term = 0;
  private modem: Modem | undefined;
  private pauseTimer: NodeJS.Timeout | undefined;
  private updateTimer: NodeJS.Timeout | undefined;

  constructor(
    target: Target,
    private readonly options: ConsoleOptions,
  ) {
    const { services, limits, log } = options;
    const writeLog = target.logFile ? consoleLog(target.logFile, limits, log) : undefined;
    this.screen = new ConsoleScreen(limits, target.modern === true);
    this.line = new ReconnectingHost(target, services, log, {
      data: (bytes) => {
        writeLog?.(bytes);
        this.screen.receive(bytes, this.holder?.terminal.isBinary === true);
        this.holder?.give(bytes);
        this.updateSoon();
      },
      modem: (modem) => {
        this.modem = modem;
        for (const { context } of this.seats) context.modem(modem);
      },
      lineError: (error) => this.holder?.context.lineError(error),
      notice: (text) => this.holder?.context.notice(text),
      hint: (text) => {
        for (const { context } of this.seats) context.hint?.(text);
      },
      askPassword: (prompt) =>
        this.holder?.context.askPassword(prompt) ??
        Promise.reject(new Error('The host wants a password, and nobody has the keyboard.')),
      changed: () => this.updateSoon(),
    });
  }

  /** `bytesDelivered` is how many of the host's bytes the device's connection has already. */
  join(
    context: TargetContext,
    createMirror: CreateMirror,
    mayType: boolean,
    bytesDelivered: number,
  ): Host {
    const seat = new Seat(context, mayType, bytesDelivered);
    this.screen.startMirror(createMirror, seat.terminal.model ?? seat.terminal.type);
    this.seats.add(seat);
    if (this.modem) context.modem(this.modem);
    if (!seat.canWatch || (mayType && !this.holder?.isAttached)) this.moveKeyboard(seat);
    else this.setAttached(seat, true);
    onClose(context, () => this.leave(seat));
    const hostOf = (): Host | undefined => (seat === this.holder ? this.line.host : undefined);
    return {
      write: (bytes, onWritten) => (hostOf() ? hostOf()?.write(bytes, onWritten) : onWritten()),
      setPaused: (paused) => seat === this.holder && this.setPaused(paused),
      sendBreak: (ms, isInterrupt) => hostOf()?.sendBreak(ms, isInterrupt),
      setSignals: (signals) => hostOf()?.setSignals?.(signals),
      terminalChanged: (terminal) => {
        seat.terminal = terminal;
        if (seat === this.holder) this.line.setTerminal(terminal);
      },
      setAttached: (isAttached) => this.setAttached(seat, isAttached),
      handleMessage: (message) => this.handleMessage(seat, message),
    };
  }

  close(reason: string): void {
    for (const { context } of this.seats) context.end(reason);
    for (const timer of [this.handover?.timer, this.pauseTimer, this.updateTimer])
      clearTimeout(timer);
    this.line.close();
  }

  private leave(seat: Seat): void {
    this.seats.delete(seat);
    if (seat === this.holder) this.moveKeyboard(this.handover?.to);
    this.updateSoon();
  }

  /** Messages may have been lost with the last socket, so the seat is told everything again. */
  private setAttached(seat: Seat, isAttached: boolean): void {
    Object.assign(seat, {
      isAttached,
      lastAudience: '',
      shown: { ...seat.shown, version: -1, isSeen: true },
    });
    if (isAttached && !this.holder && seat.wantsKeyboard && seat.mayType) this.moveKeyboard(seat);
    else if (isAttached && seat.keyboard) seat.tell(seat.keyboard.grant);
    else if (seat === this.holder && this.pauseTimer) this.moveKeyboard(this.handover?.to);
    if (isAttached) this.update(seat);
    this.updateSoon();
  }

  private setPaused(paused: boolean): void {
    clearTimeout(this.pauseTimer);
    this.pauseTimer = undefined;
    if (paused && !this.holder?.isAttached) return this.moveKeyboard(this.handover?.to);
    if (paused)
      this.pauseTimer = setTimeout(() => this.moveKeyboard(this.handover?.to), MAX_PAUSE_MS);
    this.line.host?.setPaused(paused);
  }

  private handleMessage(seat: Seat, message: AppMessage): void {
    if (message.type === 'take') this.take(seat);
    if (message.type === 'seen') seat.shown.isSeen = true;
    const state = message.type === 'state' && seat.keyboard && seat.collect(message);
    if (state && seat.keyboard)
      this.takeState(state, seat.keyboard.base + message.received, message.isFinal);
    this.updateSoon();
  }

  private takeState(state: string, offset: number, isFinal: boolean): void {
    const model = this.holder?.terminal.model;
    const next = this.handover?.to;
    try {
      this.screen.restore(state, offset);
    } catch (error) {
      return this.options.log.refusal(`a terminal's state: ${causeOf(error)}`);
    }
    // The next holder goes on from that very byte, so that each query gets one answer.
    if (isFinal)
      this.moveKeyboard(next, next?.terminal.model === model ? { state, offset } : undefined);
  }

  private take(seat: Seat): void {
    const { holder } = this;
    if (!seat.mayType) return seat.context.notice('This device may only watch.');
    if (seat === holder) return;
    if (this.handover) return void (this.handover.to = seat);
    if (!holder?.isAttached || !holder.canWatch) return this.moveKeyboard(seat);
    this.handover = {
      to: seat,
      timer: setTimeout(() => this.moveKeyboard(this.handover?.to), YIELD_MS),
    };
    holder.tell({ type: 'yield' });
  }

  /** The one place where the holder changes. */
  private moveKeyboard(wanted: Seat | undefined, final?: { state: string; offset: number }): void {
    const old = this.holder;
    const next = wanted && this.seats.has(wanted) ? wanted : undefined;
    clearTimeout(this.handover?.timer);
    this.handover = this.holder = undefined;
    this.setPaused(false);
    if (old) this.takeFrom(old, next);
    if (next) this.giveTo(next, final);
    this.updateSoon();
  }

  private takeFrom(seat: Seat, next: Seat | undefined): void {
    const why = next
      ? `${next.name} has taken the keyboard.`
      : 'This device fell behind the host, and gave up the keyboard.';
    seat.keyboard = undefined;
    seat.shown = { version: -1, lineCount: this.screen.lineCount, isSeen: true };
    this.line.setTerminal({ ...seat.terminal, isBinary: undefined });
    if (!seat.canWatch) return seat.context.end(why);
    seat.context.notice(why);
    this.update(seat);
  }

  private giveTo(seat: Seat, final?: { state: string; offset: number }): void {
    const { screen } = this;
    const state = final?.state ?? screen.stateFor(seat.terminal.model);
    // With no state to go on from, the terminal makes its screen from the last output.
    const bytes = screen.bytesSince(
      final?.offset ?? (state || !seat.canWatch ? screen.history.end : 0),
    );
    const from = seat.bytesDelivered;
    const grant: Grant = {
      type: 'keyboard',
      term: ++this.term,
      state,
      from,
      answered: state ? from : from + bytes.length,
    };
    for (const other of this.seats) other.wantsKeyboard = other === seat;
    this.holder = seat;
    seat.keyboard = { grant, base: screen.history.end - bytes.length - from };
    if (state) seat.tell({ type: 'picture', lines: screen.linesSince(seat.shown.lineCount) });
    seat.tell(grant);
    this.update(seat);
    seat.give(bytes);
    this.line.setTerminal(seat.terminal);
    this.line.redialNow();
  }

  private updateSoon(): void {
    if (this.seats.size === 0) return;
    this.updateTimer ??= setTimeout(() => {
      const watchers = this.watchers();
      this.updateTimer = undefined;
      for (const seat of this.seats) this.update(seat, watchers);
    }, UPDATE_MS);
  }

  private watchers(): Seat[] {
    return [...this.seats].filter((seat) => seat.isAttached && seat !== this.holder);
  }

  /** A watcher gets a picture only when it has shown the last, so a stalled one costs nothing. */
  private update(seat: Seat, watchers = this.watchers()): void {
    const { holder, screen } = this;
    if (!seat.isAttached) return;
    const audience: Audience = {
      hasKeyboard: seat === holder,
      mayTake: seat.mayType,
      holder: seat === holder ? undefined : holder?.name,
      watchers: watchers
        .slice(0, MAX_NAMES + 1)
        .filter((other) => other !== seat)
        .slice(0, MAX_NAMES)
        .map(({ name }) => name),
      watcherCount: watchers.length - Number(seat !== holder),
      problem: this.line.problem,
    };
    if (seat.lastAudience !== JSON.stringify(audience))
      seat.tell({ type: 'audience', ...audience });
    seat.lastAudience = JSON.stringify(audience);
    if (seat === holder || !seat.shown.isSeen || seat.shown.version === screen.version) return;
    seat.tell({
      type: 'picture',
      picture: screen.picture,
      lines: screen.linesSince(seat.shown.lineCount),
    });
    seat.shown = { version: screen.version, lineCount: screen.lineCount, isSeen: false };
  }
}
