import type { LineError } from '../../../core/line/types.ts';
import { SUB } from '../codes/codes.ts';
import { graphicsOf, PRINTING_ASCII } from '../codes/graphics.ts';
import type { Context } from '../context.ts';
import { stopDocumentSend } from '../documents/document-send.ts';
import { addRun, RECEIVED } from '../history/history.ts';
import { record } from '../history/record.ts';
import { analyseCode } from '../line/analysis.ts';
import { logError } from '../line/error-log.ts';
import { isOnLine, lineModeOf, lineSettingsOf, type LineMode } from '../line/line-mode.ts';
import { discardOutput, restartInactivityTimer } from '../line/output.ts';
import { traceCode, traceStatus } from '../line/trace.ts';
import { receiveAsciiWire, receiveTty } from './receive-ascii.ts';
import { endPrefix, receiveCorrespondence } from './receive-correspondence.ts';
import { receiveAsciiText, receiveBreakInTurn } from './turns.ts';

const RECEIVERS: Readonly<Record<LineMode, (context: Context, code: number) => void>> = {
  tty: receiveTty,
  correspondence: receiveCorrespondence,
  ascii: receiveAsciiWire,
};

const BREAK_INTERRUPT = 0xf0;

/** Input waits for a link that is on its way, or for a setup to be chosen. After DISC it is dropped. */
const awaitsCarrier = ({ state, ports }: Context): boolean =>
  state.dataLink.dtr ||
  ports.timers.isRunning('dtr-off') ||
  (state.settings.online && state.dialogs.stack.length > 0);

export function receive(context: Context, codes: Uint8Array): number {
  const { state } = context;
  if (!isOnLine(state)) return awaitsCarrier(context) ? 0 : codes.length;
  restartInactivityTimer(context);
  if (state.analysis) {
    for (const code of codes) analyseCode(context, state.analysis, code);
    return codes.length;
  }
  const mode = lineModeOf(state);
  const receiveCode = RECEIVERS[mode];
  const graphics = graphicsOf(state.settings.keyboardId);
  if (mode === 'ascii') receiveAsciiText(context);
  let at = 0;
  while (at < codes.length && state.dataLink.dtr) {
    const { discipline } = state;
    if (canAddRuns(context, mode)) {
      const table =
        mode === 'correspondence'
          ? graphics.fromCorrespondence[discipline.receiveShift]
          : mode === 'tty'
            ? graphics.fromSevenBit
            : PRINTING_ASCII;
      const end = addRun(state.history, codes, at, table);
      if (end > at) discipline.afterReturn = false;
      if ((at = end) === codes.length) break;
    }
    traceCode(context, 'R', codes[at]);
    receiveCode(context, codes[at++]);
  }
  return at;
}

/** True while a graphic does nothing but enter the history. */
function canAddRuns({ state, ports }: Context, mode: LineMode): boolean {
  const { discipline, historyStore, trace } = state;
  if (historyStore || trace || ports.explain) return false;
  if (mode !== 'correspondence') return true;
  return discipline.inBlock && discipline.prefix === 'none' && !discipline.bypass;
}

export function receiveError(context: Context, error: LineError, character?: number): boolean {
  const { state } = context;
  if (!isOnLine(state)) return !awaitsCarrier(context);
  restartInactivityTimer(context);
  if (error === 'parity' && !lineSettingsOf(state).checksParity) return true;
  if (error === 'break') {
    receiveBreak(context);
    return true;
  }
  logError(context, error, character);
  if (state.analysis) {
    state.analysis.characters++;
    state.analysis.errors++;
  } else {
    endPrefix(context);
    if (error !== 'framing') record(context, SUB, RECEIVED);
  }
  return true;
}

function receiveBreak(context: Context): void {
  const { state } = context;
  if (state.analysis) return;
  traceStatus(context, BREAK_INTERRUPT);
  stopDocumentSend(context);
  if (lineModeOf(state) !== 'tty') return receiveBreakInTurn(context);
  state.discipline.lockedByBreak = true;
  discardOutput(context);
}
