// The VT101's side of the line: its frame, its signals and its disconnect (ch. 5).
import { DEL, NUL } from '../../core/ascii.ts';
import type { LineSettings } from '../../core/line/types.ts';
import { frameOf, INPUT_MARKS } from '../ansi/port.ts';
import { LONG_BREAK_TIME } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import type { Settings } from './settings.ts';

export function lineSettingsOf(settings: Settings, isTesting: boolean): LineSettings {
  return {
    frame: frameOf(settings, settings.speed === 110 ? 2 : 1),
    characterBits: 7,
    checksParity: settings.receiveParity === 'check',
    paced: settings.timing === 'period',
    obeysXoff: settings.online,
    // During a self-test the host is to assume an XOFF, and none is sent.
    inputMarks: settings.autoXonXoff && !isTesting ? INPUT_MARKS : undefined,
    fill: [NUL, DEL],
  };
}

export function raiseSignals({ state, ports }: Context): void {
  const { settings } = state;
  ports.line.setSignals({ dtr: settings.online, rts: true });
}

/** No characters pass meanwhile, in either direction. */
export const isDisconnecting = ({ ports }: Context): boolean =>
  ports.timers.isRunning('disconnect');

/** Drops Data Terminal Ready for a while, which makes a modem hang up. */
export function disconnect({ ports }: Context): void {
  ports.line.setSignals({ dtr: false });
  ports.timers.start('disconnect', LONG_BREAK_TIME);
}

export function endDisconnect(context: Context): void {
  context.ports.line.hangUp();
  if (!context.state.selfTest) raiseSignals(context);
}

/** Losing the carrier of a real modem disconnects. */
export function updateCarrier(context: Context, dcd: boolean): void {
  const { state, ports } = context;
  const wasLost = state.carrier && !dcd && ports.line.hasModemLines;
  state.carrier = dcd && ports.line.hasModemLines;
  if (wasLost) disconnect(context);
}
