import type { Ports } from '../../core/model.ts';
import type { LineControl } from '../ibm/line-control.ts';
import type { Pointer } from '../ibm/page.ts';
import { addressOf } from './page/geometry.ts';
import type { Settings } from './settings.ts';
import type { CommandError, OperatorError, Pause, Source, State, Stream } from './state.ts';
import type { Page, Partition } from './page/viewports.ts';

/** Why a command did nothing, if so. `refused` is where the page's format or edge forbids it. */
export type Fault = CommandError | 'refused' | undefined;

export const refusedUnless = (done: boolean): Fault => (done ? undefined : 'refused');

/** The terminal as the host or the operator works it: each has a page and an address of its own. */
export class Machine {
  /** Set when the line must act before the host's next character. */
  yields = false;
  readonly isHost: boolean;

  constructor(
    private readonly source: Source,
    readonly state: State,
    readonly ports: Ports,
    readonly line: LineControl,
    private readonly fixed?: { page: Page; pointer: Pointer },
  ) {
    this.isHost = source === 'host';
  }

  /** The same machine at work on a page and an address that may no longer be its own. */
  on(page: Page, pointer: Pointer): Machine {
    return new Machine(this.source, this.state, this.ports, this.line, { page, pointer });
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get partition(): Partition {
    const { partitions, hostPartition, activePartition } = this.state.layout;
    return partitions[this.isHost ? hostPartition : activePartition];
  }

  get page(): Page {
    if (this.fixed) return this.fixed.page;
    const { pages, hostPage, activePage } = this.partition;
    return pages[this.isHost ? hostPage : activePage];
  }

  get pointer(): Pointer {
    return this.pointerOn(this.page);
  }

  get at(): number {
    const { page } = this;
    return addressOf(page, this.pointerOn(page));
  }

  get stream(): Stream {
    return this.isHost ? this.state.streams.host : this.state.streams.keyboard;
  }

  /** Changes settings in use and keeps them, as the non-volatile memory did. */
  store(changes: Partial<Settings>): void {
    this.state.settings = { ...this.settings, ...changes } as Settings;
    this.ports.store(changes as Settings);
    this.yields = true;
  }

  alarm(error?: OperatorError): void {
    this.ports.sound('bell', this.settings.alarmVolume / 10);
    if (error) this.state.faults.operator = error;
  }

  report(fault: Fault): void {
    if (!fault) return;
    if (!this.isHost) return this.alarm(fault === 'refused' ? 'WRONG PLACE' : 'INVALID KEY');
    const { faults } = this.state;
    faults.command = fault === 'refused' ? 'inapplicable' : fault;
    faults.hostProgram ||= faults.command !== 'inapplicable';
  }

  /** Keeps the host's characters waiting for a time. */
  pause(ms: number, pause: Pause): void {
    this.state.pause = pause;
    this.ports.timers.startWork('pause', ms);
    this.yields = true;
  }

  pointerOn(page: Page): Pointer {
    if (this.fixed) return this.fixed.pointer;
    return this.isHost ? page.hostPointer : 'cursor';
  }
}
