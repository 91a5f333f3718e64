import type { TerminalDescription } from '../../protocol/app-messages.ts';
import { causeOf } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Host, Target, TargetContext, TargetServices } from '../targets/target.ts';

/** The wait before each further try. The last one repeats. */
const REDIAL_MS = [500, 1000, 2000, 4000, 8000, 15_000];
/** A connection that lasts this long was a success, and the waits start again. */
const STEADY_MS = 10_000;

export interface KeptHostEvents extends Pick<
  TargetContext,
  'data' | 'modem' | 'lineError' | 'notice' | 'hint' | 'askPassword'
> {
  changed(): void;
}

/** One connection to a target, dialled again whenever it ends. */
export class ReconnectingHost {
  /** Undefined while it is not connected. */
  host: Host | undefined;
  problem: string | undefined = 'The relay is dialling the host.';
  terminal: TerminalDescription;

  private call = new AbortController();
  private failures = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly target: Target,
    private readonly services: TargetServices,
    private readonly log: Log,
    private readonly events: KeptHostEvents,
  ) {
    const port = { baudRate: 9600, dataBits: 8, parity: 'none', stopBits: 1 } as const;
    this.terminal = { type: target.initialTerminalType ?? 'vt101', rows: 24, cols: 80, port };
    void this.dial();
  }

  setTerminal(terminal: TerminalDescription): void {
    this.terminal = terminal;
    this.host?.terminalChanged?.(terminal);
  }

  /** Cuts a wait short. */
  redialNow(): void {
    if (this.timer) void this.dial();
  }

  close(): void {
    clearTimeout(this.timer);
    this.call.abort();
  }

  private async dial(): Promise<void> {
    const { target, events, terminal } = this;
    const call = (this.call = new AbortController());
    const { signal } = call;
    const startedAt = Date.now();
    clearTimeout(this.timer);
    this.timer = undefined;
    const end = (reason: string): void => {
      if (signal.aborted) return;
      call.abort();
      if (reason !== this.problem) this.log.event(`lost the shared ${target.name}: ${reason}`);
      if (Date.now() - startedAt > STEADY_MS) this.failures = 0;
      [this.host, this.problem] = [undefined, reason];
      this.timer = setTimeout(
        () => void this.dial(),
        REDIAL_MS[Math.min(this.failures++, REDIAL_MS.length - 1)],
      );
      events.changed();
    };
    try {
      const data = (bytes: Uint8Array): void => void (signal.aborted || events.data(bytes));
      const host = await target.dial(
        { ...events, data, terminal, deviceName: `the shared ${target.name}`, signal, end },
        this.services,
      );
      if (signal.aborted) return;
      [this.host, this.problem] = [host, undefined];
      if (this.terminal !== terminal) host.terminalChanged?.(this.terminal);
      this.log.event(`connected the shared ${target.name}`);
      events.changed();
    } catch (error) {
      end(causeOf(error));
    }
  }
}
