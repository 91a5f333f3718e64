export interface TargetInfo {
  name: string;
  kind: 'shell' | 'telnet' | 'tcp' | 'ssh' | 'rfc2217' | 'serial';
  /** Decides which parity bits the app sets. */
  wire: 'network' | 'network-parity' | 'serial';
  /** Its host needs the modern-host adapter. The first release leaves this out. */
  modern?: boolean;
}

/** The answer to `GET targets`. `POST pair` adds the token. */
export interface RelayInfo {
  name: string;
  targets: TargetInfo[];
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

export type RelayMessage =
  | Attached
  | { type: 'online' }
  | { type: 'ack'; written: number }
  | { type: 'modem'; modem: Modem }
  | { type: 'line-error'; error: LineFault }
  | { type: 'notice'; text: string }
  | { type: 'ask-password'; prompt: string }
  | { type: 'pong' }
  | { type: 'closed'; code: CloseCode; reason: string };
