import type { Context, Fault } from '../context.ts';
import { canPace, lineControlOf } from '../settings.ts';
import { toPrinter } from './output.ts';

export function setTrace(context: Context, tracing: boolean): Fault {
  const { state } = context;
  const { settings } = state;
  const canTrace = settings.online && settings.speed === settings.auxSpeed;
  if (tracing && !canTrace) return 'inapplicable';
  state.tracing = tracing;
  return undefined;
}

/** Copies characters of the main port to the printer, if their direction is traced. */
export function trace(context: Context, direction: 'receive' | 'send', text: string): void {
  const { state } = context;
  const { settings } = state;
  if (!state.tracing) return;
  const pacesBothWays =
    canPace(settings) &&
    lineControlOf(settings) === 'prts' &&
    settings.inboundPacing &&
    settings.outboundPacing;
  const traced = settings.trace === 'all' && pacesBothWays ? 'receive' : settings.trace;
  if (traced === 'all' || traced === direction) toPrinter(context, text);
}
