import type { Ports } from '../../core/model.ts';
import type { LineControl } from '../ibm/line-control.ts';
import type { Pointer } from '../ibm/page.ts';
import type { Ibm3101Mode } from './ibm3101-mode.ts';
import { addressOf } from './page/geometry.ts';
import type { Page, Partition } from './page/viewports.ts';
import type { Settings } from './settings.ts';
import type {
  CommandError,
  OperatorError,
  Origin,
  Pause,
  State,
  Stream,
  TimerName,
} from './state.ts';

/** What the 3164's functions work on. */
export interface Context {
  readonly state: State;
  readonly ports: Ports<Settings, TimerName>;
  readonly lineControl: LineControl;
  readonly ibm3101: Ibm3101Mode;
  /** Where the event came from. The host and the operator each have their own page and address. */
  readonly origin: Origin;
  /** A page and an address to work on instead of the origin's own. */
  readonly target: { page: Page; pointer: Pointer } | undefined;
  /** Set to end `receive` after the current character, because the line must act before the next. */
  stopsReceiving: boolean;
}

/** Why a command failed, if it did. `refused` means that a field or the page's edge forbids it. */
export type Fault = CommandError | 'refused' | undefined;

export const refusedUnless = (done: boolean): Fault => (done ? undefined : 'refused');

export const isFromHost = ({ origin }: Context): boolean => origin === 'host';

export const asOperator = (context: Context): Context => ({ ...context, origin: 'keyboard' });

/** For work that ends later than it began, when another page may have been selected. */
export function withTarget(context: Context, page: Page, pointer: Pointer): Context {
  return { ...context, target: { page, pointer } };
}

/** The host partition for the host, and the active partition for the operator. */
export function partitionOf({ state: { layout }, origin }: Context): Partition {
  return layout.partitions[origin === 'host' ? layout.hostPartition : layout.activePartition];
}

/** The page that the event works on. */
export function pageOf(context: Context): Page {
  if (context.target) return context.target.page;
  const partition = partitionOf(context);
  return partition.pages[context.origin === 'host' ? partition.hostPage : partition.activePage];
}

/** Which of that page's two addresses the event uses. Pass the page if it is at hand. */
export function pointerOf(context: Context, page = pageOf(context)): Pointer {
  if (context.target) return context.target.pointer;
  return context.origin === 'host' ? page.hostPointer : 'cursor';
}

export function addressInUse(context: Context, page = pageOf(context)): number {
  return addressOf(page, pointerOf(context, page));
}

export function streamOf({ state: { streams }, origin }: Context): Stream {
  return origin === 'host' ? streams.host : streams.keyboard;
}

/** Changes settings in use and stores them, as the non-volatile memory did. */
export function storeSettings(context: Context, changes: Partial<Settings>): void {
  const { state, ports } = context;
  state.settings = { ...state.settings, ...changes } as Settings;
  ports.store(changes);
  context.stopsReceiving = true;
}

/** With `error`, the status line also says what was wrong. */
export function soundAlarm({ state, ports }: Context, error?: OperatorError): void {
  ports.sound('bell', state.settings.alarmVolume / 10);
  if (error) state.faults.operator = error;
}

/** The operator hears the alarm. The host learns of its fault through Read Status. */
export function reportFault(context: Context, fault: Fault): void {
  if (!fault) return;
  if (!isFromHost(context)) {
    return soundAlarm(context, fault === 'refused' ? 'WRONG PLACE' : 'INVALID KEY');
  }
  const { faults } = context.state;
  faults.command = fault === 'refused' ? 'inapplicable' : fault;
  faults.hostProgram ||= faults.command !== 'inapplicable';
}

/** Keeps the host's characters waiting for a time. */
export function pauseInput(context: Context, ms: number, pause: Pause): void {
  context.state.pause = pause;
  context.ports.timers.startWork('pause', ms);
  context.stopsReceiving = true;
}
