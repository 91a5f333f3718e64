import { selectiveCommand, type Command } from './command-set.ts';
import type { AnsiContext } from './context.ts';
import { cursorHome } from './cursor.ts';

export interface Mode<C> {
  name: string;
  set: (context: C, on: boolean) => void;
}

/** By parameter number. */
export type Modes<C> = Readonly<Record<number, Mode<C> | undefined>>;

/** A mode that is one of the settings, and is `whenSet` while the mode is set. */
export function switchMode<Name extends string>(
  name: string,
  setting: Name,
  whenSet = true,
): Mode<{ state: { settings: Record<Name, boolean> } }> {
  return { name, set: ({ state }, on) => (state.settings[setting] = on === whenSet) };
}

export const ANSI_MODES: Modes<AnsiContext> = {
  20: switchMode('Line Feed/New Line (LNM)', 'newLine'),
};

export const PRIVATE_MODES: Modes<AnsiContext> = {
  1: {
    name: 'Cursor Key (DECCKM)',
    set: ({ state }, on) => (state.modes.applicationCursorKeys = on),
  },
  4: switchMode('Scroll (DECSCLM)', 'smoothScroll'),
  5: switchMode('Screen (DECSCNM)', 'reverseScreen'),
  6: {
    name: 'Origin (DECOM)',
    set({ state: { video } }, on) {
      video.originMode = on;
      cursorHome(video);
    },
  },
  7: switchMode('Auto Wrap (DECAWM)', 'autoWrap'),
  8: switchMode('Auto Repeat (DECARM)', 'autoRepeat'),
};

/** Set Mode and Reset Mode for one table. `marker` is `? ` or `= ` for private modes. */
export function modeCommands<C>(
  marker: '' | '? ' | '= ',
  modes: Modes<C>,
  manual: string,
): Command<C>[] {
  const names = Object.fromEntries(Object.entries(modes).map(([n, mode]) => [n, mode?.name]));
  const command = (final: string, name: string, on: boolean): Command<C> => ({
    bytes: `ESC [ ${marker}Ps ${final}`,
    name,
    manual,
    ...selectiveCommand<C>(names, (context, mode) => modes[mode]?.set(context, on)),
  });
  return [command('h', 'Set Mode (SM)', true), command('l', 'Reset Mode (RM)', false)];
}
