import type { ModemSignals } from '../../../core/line/types.ts';
import type { Context } from '../context.ts';
import { stopDocumentSend } from '../documents/document-send.ts';
import { refuse } from '../messages.ts';
import { sendAnswerBack } from '../protocols/send-tty.ts';
import { startDiscipline } from '../protocols/turns.ts';
import { createDiscipline } from '../state.ts';
import { logError } from './error-log.ts';
import { descriptionOf, lineModeOf, linkStatusOf } from './line-mode.ts';
import { discardOutput, restartInactivityTimer, updateOutputHolds } from './output.ts';
import { traceDeparted, traceStatus } from './trace.ts';

// Data link establishment and disconnect (ch. 3), with the time-outs of figs. 22 and 23.

const DTR_OFF_MS = 250;
const RTS_DELAY_MS = 1000;
const CTS_OFF_MS = 5000;
const DSR_STUCK_MS = 10_000;

const DSR_STUCK = 'Modem failure: DSR stayed on after the disconnect.';

/** The trace's status for a signal that comes on, and for one that goes off. */
const TRACED: [keyof ModemSignals, number, number?][] = [
  ['dsr', 0xf3],
  ['dcd', 0xf4, 0xf5],
  ['cts', 0xf6, 0xf7],
];

const RING_STATUS = { '4': 0xf1, '4a': 0xf1, '4b': 0xf2 };

export function enableDataLink(context: Context, atOnce = false): void {
  raiseDtr(context, atOnce);
  followCarrier(context);
}

/** With `atOnce`, RTS counts as having been on for long enough. */
export function raiseDtr(context: Context, atOnce: boolean): void {
  const { dataLink, settings } = context.state;
  if (dataLink.failed) return refuse(context, DSR_STUCK);
  if (dataLink.dtr || !settings.online) return;
  dataLink.dtr = true;
  context.ports.timers.stop('dtr-off');
  context.ports.timers.stop('dsr-stuck');
  context.ports.line.setSignals({ dtr: true, rts: dataLink.modem.dsr });
  if (dataLink.modem.dsr) requestToSend(context, atOnce);
}

/** A disconnect that also ends the call where there is no DTR to do so. */
export function hangUp(context: Context, message = ''): void {
  disconnect(context, message);
  context.ports.line.hangUp();
}

export function disconnect(context: Context, message = ''): void {
  const { state, ports } = context;
  ports.timers.stop('dtr-off');
  context.ports.line.setSignals({ dtr: false, rts: false });
  if (message) state.message = message;
  if (!state.dataLink.dtr) return;
  Object.assign(state.dataLink, { dtr: false, called: false, breakWaits: false });
  for (const timer of ['rts-delay', 'cts-off'] as const) ports.timers.stop(timer);
  endProtocol(context);
  if (mustDsrDrop(context)) ports.timers.start('dsr-stuck', DSR_STUCK_MS);
}

/** Starts the protocol afresh on a link that stays up, as a change of protocol needs. */
export function restartProtocol(context: Context): void {
  endProtocol(context);
  followCarrier(context);
}

export function sampleModem(context: Context): void {
  const { state, ports } = context;
  const { dataLink } = state;
  const before = dataLink.modem;
  traceDeparted(context);
  const { modem, hasModemLines } = ports.line;
  dataLink.modem = modem;
  if (modem.ring && !before.ring) traceStatus(context, RING_STATUS[descriptionOf(state).port]);
  for (const [signal, on, off] of TRACED) {
    const status = modem[signal] ? on : off;
    if (status && modem[signal] !== before[signal]) traceStatus(context, status);
  }
  dataLink.called ||= modem.ring;
  if (!mustDsrDrop(context)) {
    ports.timers.stop('dsr-stuck');
    dataLink.failed = false;
  }
  // Without modem lines, DSR comes on only because the operator has made a connection.
  const isNewLink = modem.dsr && !before.dsr && !hasModemLines;
  if (isNewLink && state.dialogs.stack.length === 0) raiseDtr(context, true);
  if (!dataLink.dtr) return;
  if (before.dsr && !modem.dsr)
    return hasModemLines ? handleDsrDropout(context) : endProtocol(context);
  if (modem.dsr && !before.dsr) requestToSend(context, false);
  if (dataLink.established && before.cts && !modem.cts) logError(context, 'cts');
  if (dataLink.established && before.dcd && !modem.dcd) logError(context, 'rlsd');
  followCarrier(context);
}

/** True while a dialled call is up. Switched network backup puts a leased line on a dialled one. */
function mustDsrDrop({ state, ports }: Context): boolean {
  const isSwitched = state.settings.switchedNetwork || state.analysis?.signals.snbu === true;
  return isSwitched && ports.line.hasModemLines && state.dataLink.modem.dsr;
}

export function reportStuckDsr(context: Context): void {
  context.state.dataLink.failed = true;
  logError(context, 'disconnect');
  refuse(context, DSR_STUCK);
}

function handleDsrDropout(context: Context): void {
  logError(context, 'dsr');
  disconnect(context);
  context.ports.timers.start('dtr-off', DTR_OFF_MS);
}

function requestToSend(context: Context, atOnce: boolean): void {
  context.ports.line.setSignals({ rts: true });
  if (!atOnce && context.ports.line.hasModemLines)
    context.ports.timers.start('rts-delay', RTS_DELAY_MS);
}

function followCarrier(context: Context): void {
  const { state, ports } = context;
  const { dataLink } = state;
  const awaitsCts = dataLink.dtr && dataLink.modem.dsr && !dataLink.modem.cts && !state.analysis;
  if (!awaitsCts) ports.timers.stop('cts-off');
  else if (!ports.timers.isRunning('cts-off')) ports.timers.start('cts-off', CTS_OFF_MS);
  updateOutputHolds(context);
  if (linkStatusOf(state) === 'ON-LINE' && !dataLink.established) establish(context);
}

function establish(context: Context): void {
  const { state } = context;
  state.dataLink.established = true;
  restartInactivityTimer(context);
  if (state.analysis) return;
  // With no ring indicator to go by, the setup is taken at its word.
  const isCalled = state.dataLink.called || !context.ports.line.hasModemLines;
  if (lineModeOf(state) !== 'tty') startDiscipline(context);
  else if (state.settings.autoAnswerback && isCalled) sendAnswerBack(context);
}

function endProtocol(context: Context): void {
  const { state, ports } = context;
  stopDocumentSend(context);
  state.dataLink.established = false;
  state.discipline = createDiscipline();
  ports.timers.stop('turnaround');
  ports.timers.stop('inactivity');
  discardOutput(context);
  updateOutputHolds(context);
}
