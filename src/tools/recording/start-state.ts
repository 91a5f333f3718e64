// The state from which a recording plays: a snapshot of the screen and modes, with no secrets.
import { dataText, type Display } from '../../core/display.ts';
import type { Model } from '../../core/model.ts';
import type { Values } from '../../core/settings.ts';
import { readSnapshot, type Snapshot } from '../../core/snapshot.ts';
import { Station } from '../../core/station.ts';
import { fromJson, toJson } from '../picture.ts';
import type { RecordedTerminal } from './format.ts';

/** Longer than any model's work. A file must not make `settle` run other timers for ages. */
const LONGEST_WORK_MS = 60_000;
const NO_OUTPUT = { write: () => undefined };

/** The lines in use, the last of which ends at the cursor if that is on it. Undefined for a blank screen. */
function screenText(display: Display): string[] | undefined {
  const { row, col } = display.cursor;
  const lines = dataText(display);
  const cursorLine = row - display.dataArea.top;
  if (!lines.some(Boolean)) return undefined;
  if (cursorLine in lines) lines[cursorLine] = lines[cursorLine].padEnd(col);
  return lines.slice(0, Math.max(cursorLine, lines.findLastIndex(Boolean)) + 1);
}

/** The timers that waiting input and the copied state cannot do without. */
const isCarriedOver = (model: Model, { terminal }: Snapshot, timer: string): boolean =>
  timer === 'line:arrival' || !!model.timersNeeded?.(terminal)[timer.replace('model:', '')];

/** Built on a fresh terminal with the recorded `settings`, so that nothing gets in unless it is named. */
export function startStateOf(
  station: Station,
  settings: Values,
): Pick<RecordedTerminal, 'screen' | 'snapshot'> {
  const { model } = station;
  const live = station.save();
  const fresh = new Station(model, { settings, output: NO_OUTPUT });
  // A reset from the host goes back to the stored values.
  fresh.replaceStored(
    Object.fromEntries(Object.keys(settings).map((name) => [name, live.stored[name]])),
  );
  const start = fresh.save();
  model.copyScreen(live.terminal, start.terminal);
  // Input that waits came before the first event, and will be shown after it.
  start.line.receiver = live.line.receiver;
  for (const [key, timer] of live.clock.timers) {
    if (isCarriedOver(model, start, key))
      start.clock.timers.set(key, { ...timer, due: timer.due - live.clock.now });
  }
  const { emulator } = new Station(model, { snapshot: start, output: NO_OUTPUT });
  return { screen: screenText(emulator.display()), snapshot: toJson(start) };
}

/** Undefined if there is none that this model can read. The screen's text then stands in. */
export function readStartState(model: Model, recorded?: RecordedTerminal): Snapshot | undefined {
  if (recorded?.snapshot === undefined) return undefined;
  try {
    const snapshot = readSnapshot(model, fromJson(recorded.snapshot));
    const { now, timers } = snapshot.clock;
    const isAtStart =
      now === 0 &&
      [...timers.values()].every(({ due, isWork }) => !isWork || due <= LONGEST_WORK_MS);
    return isAtStart ? snapshot : undefined;
  } catch {
    return undefined;
  }
}
