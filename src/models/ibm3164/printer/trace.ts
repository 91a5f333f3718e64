import type { Fault, Machine } from '../context.ts';
import { toPrinter } from './output.ts';
import { canPace, lineControlOf } from '../settings.ts';

export function setTrace({ state, settings }: Machine, tracing: boolean): Fault {
  const canTrace = settings.online && settings.speed === settings.auxSpeed;
  if (tracing && !canTrace) return 'inapplicable';
  state.tracing = tracing;
  return undefined;
}

/** Copies characters of the main port to the printer, if their direction is traced. */
export function trace(machine: Machine, direction: 'receive' | 'send', text: string): void {
  const { settings, state } = machine;
  if (!state.tracing) return;
  const pacesBothWays =
    canPace(settings) &&
    lineControlOf(settings) === 'prts' &&
    settings.inboundPacing &&
    settings.outboundPacing;
  const traced = settings.trace === 'all' && pacesBothWays ? 'receive' : settings.trace;
  if (traced === 'all' || traced === direction) toPrinter(machine, text);
}
