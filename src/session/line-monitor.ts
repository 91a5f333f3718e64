import { Monitor } from '../tools/monitor/monitor.ts';
import type { Terminal } from './terminal.ts';

export const MAX_ENTRIES = 5000;

/** A monitor on a terminal's line. Once started, it goes on while its panel is shut. */
export class LineMonitor {
  readonly log: Monitor;
  isRunning = false;

  private startedAt: number | undefined;

  constructor(private readonly terminal: Terminal) {
    this.log = new Monitor(() => performance.now() - (this.startedAt ?? 0), MAX_ENTRIES);
    terminal.on('powerOn', () => this.isRunning && this.setRunning(true));
    terminal.on('stroke', (stroke) => this.isRunning && this.log.pressed(stroke));
  }

  /** Starts it, unless it has been started before and paused. */
  startOnce(): void {
    if (this.startedAt === undefined) this.setRunning(true);
  }

  setRunning(isRunning: boolean): void {
    this.startedAt ??= performance.now();
    this.isRunning = isRunning;
    this.log.end();
    this.terminal.station.setObserver(isRunning ? this.log : undefined);
  }
}
