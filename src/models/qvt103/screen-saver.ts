import type { Context } from './context.ts';

const IDLE_TIME = 15 * 60_000;

/** A key or data lights the screen and starts the wait afresh. */
export function wakeScreen({ state, ports }: Context): void {
  state.dark = false;
  ports.timers.start('screen-saver', IDLE_TIME);
}

export function darkenScreen({ state }: Context): void {
  state.dark = state.settings.screenSaver;
}
