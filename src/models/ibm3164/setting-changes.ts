import type { Machine } from './context.ts';
import { restartCrtSaver } from './reset.ts';
import { lineControlOf, obeysXoff, type Options, type Settings } from './settings.ts';
import { allPages } from './page/viewports.ts';

/** Puts settings in use that need no reset. */
export function useSettings(machine: Machine, settings: Settings): void {
  const { state, line, ports } = machine;
  const before = state.settings;
  state.settings = settings;
  if (lineControlOf(settings) !== lineControlOf(before)) {
    line.reset();
    state.transfer = undefined;
  }
  if (obeysXoff(before) && !obeysXoff(settings)) {
    ports.line.setHold('xoff', false);
  }
  if (settings.lrc !== before.lrc) state.lrc = { sent: 0, received: 0, isDue: false };
  if (settings.wordLength !== before.wordLength) {
    const pageSpaces = allPages(state.layout).map(({ spaces }) => spaces);
    for (const spaces of [...pageSpaces, state.typedSpaces, state.inboundSpaces]) {
      spaces.shiftedOut = false;
    }
  }
  if (!settings.online) Object.assign(state, { held: false, tracing: false });
  ports.timers.stop('saver');
  restartCrtSaver(machine);
}

/** The same for the operator, whose choice of scrolling holds for every page at once. */
export function useOperatorSettings(machine: Machine, changes: Partial<Options>): void {
  useSettings(machine, { ...machine.settings, ...changes });
  if (!changes.scroll) return;
  for (const page of allPages(machine.state.layout)) page.scroll = changes.scroll;
}
