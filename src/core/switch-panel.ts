import type { Values } from './settings.ts';

/** One physical switch. It has no state of its own: it is a view of the settings. */
export interface Switch {
  /** As numbered on the panel. */
  id: string;
  label: string;
  /** The name of the setting that it is a view of, alone or with others. */
  setting: string;
  isOn(settings: Values): boolean;
  /** The settings that change when it is moved. */
  move(settings: Values, on: boolean): Values;
  /** Why it has no effect just now, if another switch has priority. */
  overruled?(settings: Values): string | undefined;
}

export interface Bank {
  title: string;
  switches: readonly Switch[];
  /** Settings that are hard to find by trying the switches, so the panel also lists their values. */
  listed?: readonly string[];
  /** What the switches that work as a code add up to, in words. */
  reading?(settings: Values): string;
}

/** Switches and knobs on the unit itself. What they set is in use and stored at once. */
export interface SwitchPanel {
  title: string;
  /** They lie under a hatch on the keyboard. */
  onKeyboard?: boolean;
  banks: readonly Bank[];
  /** The names of the settings that are knobs or selectors on the case. */
  knobs: readonly string[];
}
