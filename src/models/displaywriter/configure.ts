import type { Values } from '../../core/settings.ts';
import type { Context } from './context.ts';
import { setFormat } from './history/history.ts';
import { disconnect, enableDataLink, restartProtocol, sampleModem } from './line/data-link.ts';
import { descriptionOf, lineModeOf } from './line/line-mode.ts';
import { restartInactivityTimer } from './line/output.ts';
import { historyFormatOf } from './line/trace.ts';
import type { Settings } from './settings.ts';
import type { State } from './state.ts';

export const LOCAL_HINT = 'Local. GET opens a document to type or correct. END lists the tasks.';

const disciplineOf = (state: State): string => descriptionOf(state).protocol + lineModeOf(state);

/** Changes settings in use, and brings the link and the history into line with them. */
export function configure(context: Context, changes: Partial<Settings>): void {
  const { state } = context;
  const [before, discipline] = [state.settings, disciplineOf(state)];
  const settings = (state.settings = { ...before, ...changes } as Settings);
  setFormat(state.history, historyFormatOf(state));
  if (before.online && !settings.online) {
    disconnect(context, LOCAL_HINT);
    context.ports.timers.stop('dsr-stuck');
  }
  if (disciplineOf(state) !== discipline) restartProtocol(context);
  sampleModem(context);
  if (settings.online && !before.online) {
    state.message = '';
    enableDataLink(context, true);
  }
  if (settings.inactivityDisconnect === before.inactivityDisconnect) return;
  context.ports.timers.stop('inactivity');
  restartInactivityTimer(context);
}

/** Changes settings in use and on the program diskette. */
export function configureAndStore(context: Context, changes: Values): void {
  configure(context, changes);
  context.ports.store(changes);
}

/** Undoes the temporary changes to these settings. */
export function recall(context: Context, names: readonly string[]): void {
  const stored = context.ports.stored();
  configure(context, Object.fromEntries(names.map((name) => [name, stored[name]])));
}
