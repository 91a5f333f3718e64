import type { Context } from '../context.ts';

const MINUTE = 60_000;

/** Lights the screen, and counts the idle time from now. */
export function restartCrtSaver({ state, ports }: Context): void {
  const { crtSaver } = state.settings;
  state.dark = false;
  if (crtSaver > 0) ports.timers.start('saver', crtSaver * MINUTE);
}
