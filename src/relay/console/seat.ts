import type { AppMessage, TerminalDescription } from '../../protocol/app-messages.ts';
import type { ConsoleMessage, Grant } from '../../protocol/relay-messages.ts';
import { Refusal } from '../errors.ts';
import type { TargetContext } from '../targets/target.ts';

const MAX_STATE_LENGTH = 1_000_000;

/** One device's place at a shared console. */
export class Seat {
  terminal: TerminalDescription;
  isAttached = true;
  /** It takes a free keyboard automatically, until it has once been a watcher. */
  wantsKeyboard = true;
  /** Set while it has the keyboard. `base` turns its count of the host's bytes into the console's. */
  keyboard: { grant: Grant; base: number } | undefined;
  /** What it has been sent of the console's screen, and whether it has shown that. */
  shown = { version: -1, lineCount: 0, isSeen: true };
  lastAudience = '';

  private state = '';

  /** `bytesDelivered` counts the host's bytes in its connection. */
  constructor(
    readonly context: TargetContext,
    readonly mayType: boolean,
    public bytesDelivered: number,
  ) {
    this.terminal = context.terminal;
  }

  get name(): string {
    return this.context.deviceName;
  }

  /** An app of the first release understands only bytes. */
  get canWatch(): boolean {
    return this.terminal.model !== undefined;
  }

  give(bytes: Uint8Array): void {
    this.bytesDelivered += bytes.length;
    if (bytes.length > 0) this.context.data(bytes);
  }

  tell(message: ConsoleMessage): void {
    if (this.canWatch) this.context.tell?.(message);
  }

  /** Gives the whole state with its last part. */
  collect({ part, isFirst, isLast }: Extract<AppMessage, { type: 'state' }>): string | undefined {
    const state = (isFirst ? '' : this.state) + part;
    if (state.length > MAX_STATE_LENGTH)
      throw new Refusal('bad-message', 'The terminal’s state is too large.');
    this.state = isLast ? '' : state;
    return isLast ? state : undefined;
  }
}
