import { Monitor } from '../tools/monitor/monitor.ts';
import type { Session } from './session.ts';

export const MAX_ENTRIES = 5000;

const monitors = new WeakMap<Session, Monitoring>();

/** The first call starts it. It goes on while its panel is shut, until it is paused. */
export function monitoringFor(session: Session): Monitoring {
  const monitoring = monitors.get(session) ?? new Monitoring(session);
  monitors.set(session, monitoring);
  return monitoring;
}

/** A monitor on a live terminal's line. */
export class Monitoring {
  readonly monitor: Monitor;
  isRunning = false;

  constructor(private readonly session: Session) {
    const start = performance.now();
    this.monitor = new Monitor(() => performance.now() - start, MAX_ENTRIES);
    session.on('power', () => this.setRunning(this.isRunning));
    session.on('stroke', (stroke) => this.isRunning && this.monitor.pressed(stroke));
    this.setRunning(true);
  }

  setRunning(isRunning: boolean): void {
    this.isRunning = isRunning;
    this.monitor.end();
    this.session.station.setObserver(isRunning ? this.monitor : undefined);
  }
}
