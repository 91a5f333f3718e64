import { BINARY, CR, DO, DONT, ECHO, IAC, LF, NUL, SB, SE, WILL, WONT } from './codes.ts';
import { OptionNegotiator } from './options.ts';
import { TelnetParser } from './parser.ts';

export interface TelnetHandler {
  /** The options that we agree to on our side, and on the host's. */
  ours: readonly number[];
  theirs: readonly number[];
  /** Writes a command to the host. */
  send(bytes: Uint8Array): void;
  data(bytes: Uint8Array): void;
  /** The host says whether it will echo, asked or not. */
  echoChanged?(willEcho: boolean): void;
  ourOptionChanged(option: number, isOn: boolean): void;
  /** Called only for an option that is enabled on either side. */
  subnegotiation(option: number, bytes: number[]): void;
}

/** The client's side of the telnet protocol, with no socket. */
export class Telnet {
  readonly ours: OptionNegotiator;
  readonly theirs: OptionNegotiator;

  private readonly parser: TelnetParser;
  private wasReturn = false;
  private data: Uint8Array[] = [];

  constructor(private readonly handler: TelnetHandler) {
    this.ours = new OptionNegotiator(
      handler.ours,
      (isYes, option) => this.command(isYes ? WILL : WONT, option),
      handler.ourOptionChanged,
    );
    this.theirs = new OptionNegotiator(
      handler.theirs,
      (isYes, option) => this.command(isYes ? DO : DONT, option),
      () => {},
    );
    this.parser = new TelnetParser({
      data: (bytes) => this.handleData(bytes),
      negotiation: (verb, option) => {
        const side = verb === DO || verb === DONT ? this.ours : this.theirs;
        side.receive(verb === DO || verb === WILL, option);
        if (side === this.theirs && option === ECHO) handler.echoChanged?.(verb === WILL);
      },
      subnegotiation: (option, bytes) => {
        if (!this.ours.isOn(option) && !this.theirs.isOn(option)) return;
        // Earlier data goes first, so that a line error or a lost carrier keeps its place in the stream.
        this.flushData();
        handler.subnegotiation(option, bytes);
      },
    });
  }

  receive(bytes: Uint8Array): void {
    this.parser.parse(bytes);
    this.flushData();
  }

  /** Encodes data for sending: IAC is doubled and, unless we send binary, NUL follows a bare CR. */
  encode(bytes: Uint8Array): Uint8Array {
    this.resetLoopGuards();
    const isText = !this.ours.isOn(BINARY);
    const encoded: number[] = [];
    bytes.forEach((byte, at) => {
      encoded.push(byte);
      if (byte === IAC) encoded.push(IAC);
      else if (isText && byte === CR && bytes[at + 1] !== LF) encoded.push(NUL);
    });
    return Uint8Array.from(encoded);
  }

  command(...codes: number[]): void {
    this.handler.send(Uint8Array.of(IAC, ...codes));
  }

  /** Sends nothing unless the option is on. */
  subnegotiate(option: number, bytes: number[]): void {
    if (!this.ours.isOn(option)) return;
    const escaped = bytes.flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte));
    this.command(SB, option, ...escaped, IAC, SE);
  }

  private handleData(bytes: Uint8Array): void {
    this.resetLoopGuards();
    const isText = !this.theirs.isOn(BINARY);
    const isKept = (byte: number, at: number): boolean =>
      byte !== NUL || !(at === 0 ? this.wasReturn : bytes[at - 1] === CR);
    this.data.push(isText && bytes.includes(NUL) ? bytes.filter(isKept) : bytes);
    this.wasReturn = isText && bytes.at(-1) === CR;
  }

  private flushData(): void {
    const data = this.data.splice(0);
    if (data.length > 0) this.handler.data(data.length === 1 ? data[0] : Buffer.concat(data));
  }

  private resetLoopGuards(): void {
    this.ours.resetLoopGuard();
    this.theirs.resetLoopGuard();
  }
}
