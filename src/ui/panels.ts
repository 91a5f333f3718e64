import type { Session } from '../session/session.ts';
import connect from './connect/panels.ts';
import diskette from './diskette/panels.ts';
import exhibit from './exhibit/panels.ts';
import files from './files/panels.ts';
import options from './options/panels.ts';
import setups from './setups/panels.ts';
import switches from './switches/panels.ts';
import sync from './sync/panels.ts';
import tools from './tools/panels.ts';

export const PANEL_GROUPS = ['The host', 'The terminal', 'Looking back', 'This device'] as const;

/** A view that opens beside the terminal. Each folder lists its panels in a `panels.ts`. */
export interface Panel {
  id: string;
  label: string;
  /** An SVG path in a square of 24. */
  icon: string;
  /** Its heading in the menu. Without one it is not listed there. */
  group?: (typeof PANEL_GROUPS)[number];
  /** Its place in the menu, lowest first. */
  order: number;
  /** Has its own button beside the screen. */
  pinned?: boolean;
  /** The label of a button above the keys that opens it, where the real keyboard had one. */
  keyboardButton?(session: Session): string | undefined;
  /** The user types while it is open. Any other panel hides the on-screen keyboard. */
  keepsKeyboard?: boolean;
  /** Is wider than the others, for lines of 80 columns. */
  wide?: boolean;
  /** The element inside it, which is given the `session` property. */
  tag: Extract<keyof HTMLElementTagNameMap, `kc-${string}`>;
  /** Whether this session has the panel. By default, every session has. */
  suits?(session: Session): boolean;
}

const PANELS: readonly Panel[] = [
  connect,
  diskette,
  exhibit,
  files,
  options,
  setups,
  switches,
  sync,
  tools,
]
  .flat()
  .sort((a, b) => a.order - b.order);

/** The panels that the menu lists for a session, in order. */
export function panelsFor(session: Session): Panel[] {
  return PANELS.filter((panel) => panel.suits?.(session) ?? true);
}
