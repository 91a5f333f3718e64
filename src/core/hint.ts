/** What state a terminal is in, and how to go on. A model derives it and never stores it. */
export interface Hint {
  /** A sentence or two. */
  text: string;
  /** By chord, what each useful key does just now. Each reads on from the key's name: "leaves". */
  keys?: Readonly<Record<string, string>>;
  /** A chord to press before those of `keys`. */
  first?: string;
  /** Shown after the keys. */
  note?: string;
  /** A menu or a lock has the keyboard, so the other keys do not do their usual work. */
  isModal?: boolean;
  /** It says that the terminal is off line, which is no fault where there is no host. */
  isOffLine?: boolean;
  /** How to suit a host that expects each character. It is shown unless the host is known not to. */
  forCharacterHost?: string;
}

/** Tells what a setting is, in the words of its table. */
export const aboutSetting = ({ label, help }: { label: string; help?: string }): string =>
  `${label}: ${help ?? ''}`.trim();
