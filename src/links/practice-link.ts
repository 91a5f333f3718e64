import * as v from 'valibot';
import { clamp, toBytes, toText } from '../core/bytes.ts';
import { MAX_DELIVERY, type Link, type LinkEvents } from '../core/link.ts';
import type { Values } from '../core/settings.ts';
import type { HostContext, PracticeHost } from '../hosts/host.ts';
import { entryFor } from '../registry.ts';

/** What a host may send to a terminal that is not reading. A real host would block here. */
const MAX_WAITING = 262_144;
/** Longer than any timer of a practice host. */
const MAX_TIMER_MS = 60_000;

const CHECKPOINT_VERSION = 1;

/** The host and the line to it at one moment. */
interface Checkpoint {
  version: typeof CHECKPOINT_VERSION;
  modelId: string;
  stateVersion: number;
  state: unknown;
  /** The milliseconds left on each running timer. */
  timers: Record<string, number>;
  /** What the host has not yet read, in order. Null is a break. */
  toHost: (string | null)[];
  /** What the terminal has not yet been given. */
  toTerminal: string;
}

/** Undefined unless `value` is a checkpoint from which this host can go on. */
function readCheckpoint(
  modelId: string,
  host: PracticeHost,
  value: unknown,
): Checkpoint | undefined {
  const schema = v.object({
    version: v.literal(CHECKPOINT_VERSION),
    modelId: v.literal(modelId),
    stateVersion: v.literal(host.stateVersion),
    state: host.stateSchema,
    timers: v.record(
      v.picklist(host.timerNames ?? []),
      v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_TIMER_MS)),
    ),
    toHost: v.array(v.nullable(v.string())),
    toTerminal: v.string(),
  });
  const result = v.safeParse(schema, value);
  return result.success ? result.output : undefined;
}

interface RunningTimer {
  ms: number;
  due: number;
  /** None until the link is open. */
  handle?: ReturnType<typeof setTimeout>;
}

/** A line to a host that runs in the page. */
class PracticeLink implements Link {
  readonly wire = 'network';
  /** False if the host starts afresh, so that a restored screen no longer matches it. */
  readonly isResumed: boolean;

  private readonly context: HostContext<unknown, string>;
  private readonly timers = new Map<string, RunningTimer>();
  private readonly toHost: Checkpoint['toHost'];
  private toTerminal: string;
  private events: LinkEvents | undefined;
  private hasGreeted: boolean;
  private isPaused = false;
  private nextExchange: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly modelId: string,
    private readonly host: PracticeHost,
    settings: Values,
    saved: Checkpoint | undefined,
  ) {
    this.isResumed = this.hasGreeted = saved !== undefined;
    this.toHost = saved?.toHost ?? [];
    this.toTerminal = saved?.toTerminal ?? '';
    this.context = {
      state: saved ? saved.state : host.initialState(settings),
      timers: {
        start: (name, ms) => this.startTimer(name, ms),
        stop: (name) => this.stopTimer(name),
      },
      send: (text) => {
        if (this.toTerminal.length < MAX_WAITING) this.toTerminal += text;
        this.scheduleExchange();
      },
    };
    for (const [name, ms] of Object.entries(saved?.timers ?? {})) this.startTimer(name, ms);
  }

  open(events: LinkEvents): void {
    this.events = events;
    for (const [name, { ms }] of [...this.timers]) this.startTimer(name, ms);
    if (!this.hasGreeted) this.host.greet(this.context);
    this.hasGreeted = true;
    this.scheduleExchange();
    events.status({ state: 'online' });
  }

  write(bytes: Uint8Array): void {
    this.toHost.push(toText(bytes));
    this.scheduleExchange();
  }

  /** The checkpoint is of the same moment as the terminal's state, so the host has none of these. */
  resend(bytes: Uint8Array): void {
    if (this.isResumed) this.write(bytes);
  }

  sendBreak(): void {
    this.toHost.push(null);
    this.scheduleExchange();
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    this.scheduleExchange();
  }

  checkpoint(): Checkpoint | undefined {
    if (!this.hasGreeted) return undefined;
    const msLeft = ({ ms, due, handle }: RunningTimer): number =>
      handle === undefined ? ms : clamp(due - Date.now(), 0, ms);
    return {
      version: CHECKPOINT_VERSION,
      modelId: this.modelId,
      stateVersion: this.host.stateVersion,
      state: structuredClone(this.context.state),
      timers: Object.fromEntries([...this.timers].map(([name, timer]) => [name, msLeft(timer)])),
      toHost: [...this.toHost],
      toTerminal: this.toTerminal,
    };
  }

  close(): void {
    this.events = undefined;
    clearTimeout(this.nextExchange);
    for (const { handle } of this.timers.values()) clearTimeout(handle);
  }

  private startTimer(name: string, ms: number): void {
    this.stopTimer(name);
    const onDue = (): void => {
      this.timers.delete(name);
      this.host.timerDue?.(this.context, name);
    };
    this.timers.set(name, {
      ms,
      due: Date.now() + ms,
      handle: this.events && setTimeout(onDue, ms),
    });
  }

  private stopTimer(name: string): void {
    clearTimeout(this.timers.get(name)?.handle);
    this.timers.delete(name);
  }

  /** Bytes move in a later task, so that neither end is called from inside its own send. */
  private scheduleExchange(): void {
    if (this.events) this.nextExchange ??= setTimeout(() => this.exchange());
  }

  private exchange(): void {
    for (const text of this.toHost.splice(0)) {
      if (text === null) this.host.receiveBreak?.(this.context);
      else for (const character of text) this.host.receive(this.context, character);
    }
    this.nextExchange = undefined;
    while (this.events && this.toTerminal !== '' && !this.isPaused) {
      const text = this.toTerminal.slice(0, MAX_DELIVERY);
      this.toTerminal = this.toTerminal.slice(text.length);
      this.events.data(toBytes(text));
    }
  }
}

/**
 * Connects to a model's practice host. From a valid checkpoint the host goes on silently. With none,
 * or a damaged one, it starts afresh and `isResumed` is false.
 */
export async function createPracticeLink(
  modelId: string,
  settings: Values,
  checkpoint?: unknown,
): Promise<Link & { readonly isResumed: boolean }> {
  const { default: host } = await entryFor(modelId).loadHost();
  return new PracticeLink(modelId, host, settings, readCheckpoint(modelId, host, checkpoint));
}
