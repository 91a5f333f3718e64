/**
 * A terminal that follows a shared console in the relay, so that there is a screen to show when no
 * device is there to make one. The relay knows no terminals, and is given these.
 */
export interface Mirror {
  /** The id of the model that it is just now. */
  readonly model: string;
  receive(bytes: Uint8Array): void;
  /** Takes a device's state, and then the host's bytes that have come since. Throws for a bad state. */
  restore(state: string, since: Uint8Array): void;
  state(): string;
  picture(): string;
}

export interface MirrorOptions {
  /** A model's id, or a terminal type that starts with one. */
  model: string;
  isModern: boolean;
  /** Called with each line that leaves the screen. */
  onLine(line: string): void;
}

export type CreateMirror = (options: MirrorOptions) => Mirror;
