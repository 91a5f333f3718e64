import type { Context } from './context.ts';
import { restartCrtSaver } from './display/crt-saver.ts';
import { allPages } from './page/viewports.ts';
import { lineControlOf, obeysXoff, type Options, type Settings } from './settings.ts';

/** Puts settings in use that need no reset. */
export function useSettings(context: Context, settings: Settings): void {
  const { state, lineControl, ports } = context;
  const before = state.settings;
  state.settings = settings;
  if (lineControlOf(settings) !== lineControlOf(before)) {
    lineControl.reset();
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
  restartCrtSaver(context);
}

/** The same for the operator, whose choice of scrolling holds for every page at once. */
export function useOperatorSettings(context: Context, changes: Partial<Options>): void {
  useSettings(context, { ...context.state.settings, ...changes });
  if (!changes.scroll) return;
  for (const page of allPages(context.state.layout)) page.scroll = changes.scroll;
}
