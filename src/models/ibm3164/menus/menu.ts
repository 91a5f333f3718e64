import type { Screen } from '../../../core/screen.ts';
import type { Context } from '../context.ts';
import type { KeyPress } from '../keyboard/key-press.ts';
import type { Settings } from '../settings.ts';
import { changeKeysMenu, type ChangeKeysState } from './change-keys.ts';
import { defineFunctionMenu, type DefineFunctionState } from './define-function.ts';
import { selectMenu, type SelectState } from './select.ts';
import { setupMenu, type SetupState } from './setup.ts';

export type MenuState = SetupState | SelectState | DefineFunctionState | ChangeKeysState;

export interface Menu<State> {
  open(settings: Settings): State;
  /** Whether a restored menu is at a step and a field that exist. */
  isValid(settings: Settings, menu: State): boolean;
  press(context: Context, menu: State, press: KeyPress): void;
  /** Draws over the screen, and says where the cursor is if it shows. */
  draw(settings: Settings, menu: State, screen: Screen): { row: number; col: number } | undefined;
}

const MENUS = {
  setup: setupMenu,
  select: selectMenu,
  define: defineFunctionMenu,
  change: changeKeysMenu,
};

export const menuFor = ({ kind }: MenuState): Menu<MenuState> => MENUS[kind];

export function openMenu(context: Context, kind: MenuState['kind']): void {
  const { state } = context;
  const { settings } = state;
  state.menu = MENUS[kind].open(settings);
}
