export type Parity = 'none' | 'odd' | 'even' | 'mark' | 'space';

/** A character as it travels on a real cable. */
export interface Frame {
  /** Bits a second. */
  sendSpeed: number;
  receiveSpeed: number;
  dataBits: 6 | 7 | 8;
  parity: Parity;
  stopBits: 1 | 2;
  mostSignificantFirst?: boolean;
}

/** What an emulator's settings ask of the line. */
export interface LineSettings {
  frame: Frame;
  /** How many bits of a character the emulator sees. */
  characterBits: 6 | 7 | 8;
  checksParity: boolean;
  /** Period timing. */
  paced: boolean;
  /** XOFF and XON from the host stop and start our output at once, and the emulator sees neither. */
  obeysXoff: boolean;
  /** With input held, XOFF goes out at each of these counts, and XON when it is down to the other. */
  inputMarks?: { xoff: readonly number[]; xon: number };
  /** Fill characters, which take no room while input is held. */
  fill?: readonly number[];
}

export const LINE_ERRORS = ['parity', 'framing', 'overrun', 'break'] as const;
export type LineError = (typeof LINE_ERRORS)[number];

/** Telnet sends an `interrupt` as IP, where a plain break is BRK. On a cable they are the same. */
export type BreakKind = 'interrupt';

export interface ModemSignals {
  cts: boolean;
  dsr: boolean;
  dcd: boolean;
  ring: boolean;
}

export interface TerminalSignals {
  dtr: boolean;
  rts: boolean;
}

export const HEALTHY_MODEM: ModemSignals = { cts: true, dsr: true, dcd: true, ring: false };
export const NO_MODEM: ModemSignals = { cts: false, dsr: false, dcd: false, ring: false };

/**
 * The reasons for which output may wait. It goes only while none holds, and each holder releases
 * only its own.
 *
 * - `xoff`: the host sent XOFF. Its XON releases this, as do a reset and the end of the link.
 * - `no-cts`, `rts-delay`, `after-break`: a model waits for its modem, or marks time after a break.
 * - `congested`, `no-network`: the link cannot take more for now.
 */
export const OUTPUT_HOLDS = [
  'xoff',
  'no-cts',
  'rts-delay',
  'after-break',
  'congested',
  'no-network',
] as const;
export type OutputHold = (typeof OUTPUT_HOLDS)[number];

/** The holds that belong to a link. A snapshot leaves them out, as it outlives the link. */
export const LINK_HOLDS = ['congested', 'no-network'] as const satisfies OutputHold[];
export type LinkHold = (typeof LINK_HOLDS)[number];

/** The line as an emulator sees it. */
export interface LinePort {
  /** Each character of `text` is one code. `name` says what it is, for the line monitor. */
  send(text: string, name?: string): void;
  /** For XON and XOFF: goes ahead of what waits, and also while output is held. */
  sendFlowControl(code: number): void;
  /** Goes at once. Output waits until it is over. */
  sendBreak(ms: number, kind?: BreakKind): void;
  setSignals(signals: Partial<TerminalSignals>): void;
  /** Ends the call on a link with no modem lines, where dropping DTR cannot. */
  hangUp(): void;
  /** Holds output for this reason, or releases that hold. */
  setHold(reason: Exclude<OutputHold, LinkHold>, isHeld: boolean): void;
  discardInput(): void;
  discardOutput(): void;

  readonly modem: ModemSignals;
  /** False on a link with no modem lines, where `modem` shows a healthy duplex modem. */
  readonly hasModemLines: boolean;
  readonly signals: TerminalSignals;
  /** Why output waits just now. */
  readonly holds: ReadonlySet<OutputHold>;
  /** True from an XOFF sent at one of the input marks until its XON. */
  readonly askedHostToWait: boolean;
  /** How many characters wait for the emulator, and how many wait to be sent. */
  readonly heldInput: number;
  readonly pendingOutput: number;
}
