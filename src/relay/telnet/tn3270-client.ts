// TN3270 (RFC 1576) and basic TN3270E (RFC 2355), with no socket.
import {
  BINARY,
  BREAK,
  DO,
  DONT,
  IAC,
  INTERRUPT_PROCESS,
  SB,
  SE,
  TERMINAL_TYPE,
  WILL,
  WONT,
} from './codes.ts';
import { OptionNegotiator } from './options.ts';
import { TelnetParser } from './parser.ts';

const [END_OF_RECORD_OPTION, TN3270E, TIMING_MARK] = [25, 40, 6];
const END_OF_RECORD = 239;
const [CONNECT, DEVICE_TYPE, FUNCTIONS, IS, REJECT, REQUEST, SEND] = [1, 2, 3, 4, 6, 7, 8];
const RESPONSES = 2;
const DATA_TYPES = { screen: 0, response: 2 };
const [ON_ERROR, ALWAYS] = [1, 2];
const HEADER_LENGTH = 5;
const TYPE = 'IBM-3278-2-E';
/** A longer record is rejected. */
export const MAX_RECORD = 65_536;

export interface Tn3270Handler {
  send(bytes: Uint8Array): void;
  /** Gives why the record is rejected, if it is. */
  record(record: Uint8Array): 'command reject' | 'operation check' | undefined;
  /** What a host says before it has agreed to 3270 records. */
  text(text: string): void;
  refused(reason: string): void;
}

const doubled = (bytes: Iterable<number>): number[] =>
  [...bytes].flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte));

export class Tn3270Client {
  private readonly ours: OptionNegotiator;
  private readonly theirs: OptionNegotiator;
  private readonly parser: TelnetParser;
  private record: number[] = [];
  private sendsResponses = false;
  private sequence = 0;

  constructor(
    private readonly handler: Tn3270Handler,
    private readonly deviceName?: string,
  ) {
    const options = [BINARY, END_OF_RECORD_OPTION];
    this.ours = new OptionNegotiator(
      [...options, TERMINAL_TYPE, TN3270E],
      (isYes, option) => this.command(isYes ? WILL : WONT, option),
      () => {},
    );
    this.theirs = new OptionNegotiator(
      options,
      (isYes, option) => this.command(isYes ? DO : DONT, option),
      () => {},
    );
    this.parser = new TelnetParser({
      data: (bytes) => this.collect(bytes),
      command: (code) => code === END_OF_RECORD && this.endRecord(),
      negotiation: (verb, option) => {
        // Hosts use this one to see that the terminal is still there, and may ask for ever.
        if (verb === DO && option === TIMING_MARK) return this.command(WONT, option);
        (verb === DO || verb === DONT ? this.ours : this.theirs).receive(
          verb === DO || verb === WILL,
          option,
        );
      },
      subnegotiation: (option, bytes) => this.ours.isOn(option) && this.negotiate(option, bytes),
    });
  }

  receive(bytes: Uint8Array): void {
    this.parser.parse(bytes);
  }

  sendRecord(record: Uint8Array): void {
    const header = [DATA_TYPES.screen, 0, 0, this.sequence >> 8, this.sequence & 0xff];
    if (this.sendsResponses) this.sequence = (this.sequence + 1) & 0x7fff;
    this.frame([...(this.ours.isOn(TN3270E) ? header : []), ...record]);
  }

  /** The ATTN key: Interrupt Process under TN3270E, and otherwise Break. */
  interrupt(): void {
    this.command(this.ours.isOn(TN3270E) ? INTERRUPT_PROCESS : BREAK);
  }

  private collect(bytes: Uint8Array): void {
    if (!this.ours.isOn(TN3270E) && !this.theirs.isOn(END_OF_RECORD_OPTION))
      return this.handler.text(Buffer.from(bytes).toString('latin1'));
    for (const byte of bytes.subarray(0, MAX_RECORD + 1 - this.record.length))
      this.record.push(byte);
  }

  private endRecord(): void {
    const record = Uint8Array.from(this.record);
    const perform = (data: Uint8Array): ReturnType<Tn3270Handler['record']> =>
      record.length > MAX_RECORD ? 'operation check' : this.handler.record(data);
    this.record = [];
    for (const side of [this.ours, this.theirs]) side.resetLoopGuard();
    if (!this.ours.isOn(TN3270E)) return void (record.length > 0 && perform(record));
    const [type, , wanted, ...sequence] = record.subarray(0, HEADER_LENGTH);
    if (type !== DATA_TYPES.screen || record.length <= HEADER_LENGTH) return;
    const fault = perform(record.subarray(HEADER_LENGTH));
    if (!this.sendsResponses || !(wanted === ALWAYS || (wanted === ON_ERROR && fault))) return;
    this.frame([
      DATA_TYPES.response,
      0,
      fault ? 1 : 0,
      ...sequence,
      fault === 'operation check' ? 2 : 0,
    ]);
  }

  private negotiate(option: number, [subject, verb, ...rest]: number[]): void {
    const { deviceName } = this;
    const answer = (...bytes: number[]): void =>
      this.command(SB, option, ...doubled(bytes), IAC, SE);
    if (option === TERMINAL_TYPE && subject === 1)
      answer(0, ...Buffer.from(deviceName ? `${TYPE}@${deviceName}` : TYPE));
    if (option !== TN3270E) return;
    if (subject === SEND && verb === DEVICE_TYPE) {
      answer(
        DEVICE_TYPE,
        REQUEST,
        ...Buffer.from(TYPE),
        ...(deviceName ? [CONNECT, ...Buffer.from(deviceName)] : []),
      );
    } else if (subject === DEVICE_TYPE && verb === IS) {
      answer(FUNCTIONS, REQUEST, RESPONSES);
    } else if (subject === DEVICE_TYPE && verb === REJECT) {
      if (deviceName)
        this.handler.refused(
          `The host refused the LU ${deviceName}. It may be in use, or unknown.`,
        );
      else this.ours.withdraw(TN3270E);
    } else if (subject === FUNCTIONS) {
      const agreed = rest.filter((name) => name === RESPONSES);
      this.sendsResponses = agreed.length > 0;
      if (verb === REQUEST)
        answer(FUNCTIONS, agreed.length === rest.length ? IS : REQUEST, ...agreed);
    }
  }

  private frame(bytes: number[]): void {
    this.handler.send(Uint8Array.from([...doubled(bytes), IAC, END_OF_RECORD]));
  }

  private command(...codes: number[]): void {
    this.handler.send(Uint8Array.of(IAC, ...codes));
  }
}
