export interface TargetInfo {
  name: string;
  kind: 'shell' | 'telnet' | 'tcp' | 'ssh' | 'rfc2217' | 'serial' | 'tn3270';
  /** Decides which parity bits the app sets. */
  wire: 'network' | 'network-parity' | 'serial';
  /** Its host needs the modern-host adapter. The first release leaves this out. */
  modern?: boolean;
  /** The relay keeps one connection to it, which devices join. */
  shared?: boolean;
  /** A device added it, so a device may rename or remove it. */
  isAdded?: boolean;
}

/** The answer to `GET targets`. `POST pair` adds the token. */
export interface RelayInfo {
  name: string;
  targets: TargetInfo[];
}

/** The answer to `GET device`: what the relay knows of the device that asks, and offers to it. */
export interface DeviceInfo {
  name: string;
  /** It was paired with `--only` or `--watch`, and so gets none of the rest. */
  isRestricted: boolean;
  /** The `--allow` rules. */
  allowed: string[];
  serialPorts: { id: string; label: string }[];
  /** The ordinary connections of the other devices. */
  elsewhere: { id: string; target: string; device: string; model?: string }[];
}

export interface Modem {
  cts: boolean;
  dsr: boolean;
  dcd: boolean;
  ring: boolean;
}

export type LineFault = 'parity' | 'framing' | 'overrun' | 'break';

/** Why the relay closed a connection. Each is final, so the app does not try to resume. */
export type CloseCode =
  | 'ended'
  | 'gone'
  | 'taken-over'
  | 'unpaired'
  | 'unknown-target'
  | 'limit'
  | 'not-allowed'
  | 'version'
  | 'bad-message';

/** The answer to `hello`. */
export interface Attached {
  type: 'attached';
  /** The offset at which the host's bytes resume. It is later than asked if some were discarded. */
  from: number;
  /** How many of the host's bytes some page has already replied to. */
  answered: number;
  /** How many of the app's bytes the relay has, and how many of those it has written to the host. */
  received: number;
  written: number;
  bufferBytes: number;
}

/** Who is at a shared console, as one of them is told. */
export interface Audience {
  hasKeyboard: boolean;
  mayTake: boolean;
  /** The name of the device that has the keyboard, if another has. */
  holder?: string;
  /** The first few names of the other watchers, and how many they are in all. */
  watchers: string[];
  watcherCount: number;
  /** Why the relay is not connected to the host just now. */
  problem?: string;
}

/** Gives a device the keyboard. It is sent again on each new socket, and `term` tells it from the next. */
export interface Grant {
  type: 'keyboard';
  /** Counts the times that the keyboard was given. It has nothing to do with TERM. */
  term: number;
  /** The terminal to go on from. Without one, a terminal that has just been switched on. */
  state?: string;
  /** The host's bytes before `from` are not for that terminal. Those before `answered` get no reply. */
  from: number;
  answered: number;
}

/** These go only to an app that has named its model. */
export type ConsoleMessage =
  | ({ type: 'audience' } & Audience)
  | Grant
  /** Asks for the keyboard back, with the terminal's final state. */
  | { type: 'yield' }
  /** `lines` have left the screen since the last one. */
  | { type: 'picture'; picture?: string; lines: string[] };

export type RelayMessage =
  | Attached
  | ConsoleMessage
  | { type: 'online' }
  | { type: 'ack'; written: number }
  | { type: 'modem'; modem: Modem }
  | { type: 'line-error'; error: LineFault }
  | { type: 'notice' | 'hint'; text: string }
  | { type: 'ask-password'; prompt: string }
  | { type: 'pong' }
  /** `isStopping` means that the relay is going down, and may come back. */
  | { type: 'closed'; code: CloseCode; reason: string; isStopping?: boolean };
