import { FIRST_COMMAND, IAC, SB, SE, WILL } from './codes.ts';

/** A longer subnegotiation is skipped. None that we act on comes near this. */
export const MAX_SUBNEGOTIATION = 256;

export interface TelnetListener {
  data(bytes: Uint8Array): void;
  negotiation(verb: number, option: number): void;
  subnegotiation(option: number, bytes: number[]): void;
  /** Any other command, such as End of Record. */
  command?(code: number): void;
}

type State = 'data' | 'command' | 'option' | 'sub' | 'sub-command';

/** Splits a telnet stream into data and commands, and gives no meaning to either. */
export class TelnetParser {
  private state: State = 'data';
  private verb = 0;
  private sub: number[] = [];

  constructor(private readonly listener: TelnetListener) {}

  parse(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      if (this.state === 'data') at = this.parseData(bytes, at);
      else this.parseByte(bytes[at++]);
    }
  }

  private parseData(bytes: Uint8Array, from: number): number {
    const found = bytes.indexOf(IAC, from);
    const end = found < 0 ? bytes.length : found;
    if (end > from) this.listener.data(bytes.subarray(from, end));
    if (found >= 0) this.state = 'command';
    return end + 1;
  }

  private parseByte(byte: number): void {
    switch (this.state) {
      case 'command':
        return this.parseCommand(byte);
      case 'option':
        this.state = 'data';
        return this.listener.negotiation(this.verb, byte);
      case 'sub':
        if (byte === IAC) this.state = 'sub-command';
        else this.collect(byte);
        return;
      case 'sub-command':
        return this.parseCommandInSub(byte);
    }
  }

  private parseCommand(byte: number): void {
    this.state = 'data';
    // If a Synch's Data Mark was sent as urgent data, it is missing here and data follows the IAC.
    if (byte === IAC || byte < FIRST_COMMAND) {
      this.listener.data(Uint8Array.of(byte));
    } else if (byte >= WILL) {
      this.state = 'option';
      this.verb = byte;
    } else if (byte === SB) {
      this.state = 'sub';
      this.sub = [];
    } else {
      this.listener.command?.(byte);
    }
  }

  private parseCommandInSub(byte: number): void {
    if (byte === IAC) {
      this.state = 'sub';
      this.collect(IAC);
    } else if (byte === SE) {
      this.state = 'data';
      const [option, ...bytes] = this.sub;
      const isUsable = option !== undefined && this.sub.length <= MAX_SUBNEGOTIATION;
      if (isUsable) this.listener.subnegotiation(option, bytes);
    } else {
      // The SE is missing. Waiting for it would swallow the rest of the session.
      this.parseCommand(byte);
    }
  }

  private collect(byte: number): void {
    if (this.sub.length <= MAX_SUBNEGOTIATION) this.sub.push(byte);
  }
}
