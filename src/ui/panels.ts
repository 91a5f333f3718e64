import type { Session } from '../session/session.ts';

/** A sheet beside the terminal. A folder offers its own in a `panels.ts`, as its default export. */
export interface Panel {
  id: string;
  label: string;
  /** An SVG path in a square of 24. */
  icon: string;
  /** Its place in the menu, lowest first. */
  order: number;
  /** Has its own button beside the screen. */
  pinned?: boolean;
  /** The words on the hatch that opens it, if this terminal's keyboard has one. */
  hatch?(session: Session): string | undefined;
  /** The user types while it is open. Any other panel takes the keyboard's room too. */
  keepsKeyboard?: boolean;
  /** Takes more room beside the screen, for lines of 80 columns. */
  wide?: boolean;
  /** An element with a `session` property, which `load` defines. */
  tag: Extract<keyof HTMLElementTagNameMap, `kc-${string}`>;
  load(): Promise<unknown>;
  suits?(session: Session): boolean;
}

const PANELS = Object.values(
  import.meta.glob<readonly Panel[]>('./*/panels.ts', { eager: true, import: 'default' }),
)
  .flat()
  .sort((a, b) => a.order - b.order);

export function panelsFor(session: Session): Panel[] {
  return PANELS.filter((panel) => panel.suits?.(session) ?? true);
}
