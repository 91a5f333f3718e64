import { BEL } from '../core/ascii.ts';
import { toBytes, toText } from '../core/bytes.ts';
import { BlockDriver } from './block-driver.ts';
import { IBM3101, IBM3164 } from './block-terminals.ts';
import { AIDS, ScreenBuffer } from './buffer.ts';
import { CharacterDriver, IBM_IN_CHARACTER_MODE, QVT103, VT101 } from './character-driver.ts';
import { Translation } from './code-pages.ts';
import { performRecord } from './commands.ts';
import type { Driver, DriverContext } from './driver.ts';
import { readModified } from './inbound.ts';
import { Rejection } from './orders.ts';

export interface ConverterTerminal {
  /** Its terminfo name. */
  type: string;
  /** An IBM terminal that shows its own typing is in block mode. */
  showsTyping?: boolean;
  /** What it shows for the codes 20 to 7E. */
  characters?: string;
}

export interface ConverterEvents {
  /** A record for the host. */
  send(record: Uint8Array): void;
  interrupt(): void;
  /** Bytes for the terminal. */
  write(bytes: Uint8Array): void;
  /** What the user should know just now. Empty if nothing. */
  hint(text: string): void;
}

export const CANNOT_CONVERT =
  'The Displaywriter is a printing terminal, and cannot show a 3270’s screens. The IBM 3164, IBM 3101, VT101 and QVT-103 can.';

export const canConvert = ({ type }: ConverterTerminal): boolean => type !== 'displaywriter';

function driverFor({ type, showsTyping }: ConverterTerminal, context: DriverContext): Driver {
  if (type.startsWith('ibm') && showsTyping)
    return new BlockDriver(context, type === 'ibm3101' ? IBM3101 : IBM3164);
  return new CharacterDriver(
    context,
    type.startsWith('ibm') ? IBM_IN_CHARACTER_MODE : type.startsWith('qvt') ? QVT103 : VT101,
  );
}

/** A 3270 to the host, and a host to an ASCII terminal. Records and bytes go in and come out. */
export class Converter {
  readonly buffer = new ScreenBuffer();

  private driver!: Driver;
  private translation!: Translation;
  private terminalKey = '';
  private lastHint = '';
  private hasHeardHost = false;

  /** With no `codePage`, it takes the one that suits the terminal's national set. */
  constructor(
    private readonly events: ConverterEvents,
    terminal: ConverterTerminal,
    private readonly codePage?: string,
  ) {
    this.setTerminal(terminal);
  }

  setTerminal(terminal: ConverterTerminal): void {
    const { type, showsTyping = false, characters } = terminal;
    const { buffer, events } = this;
    const key = JSON.stringify([type, showsTyping, characters]);
    if (key === this.terminalKey) return;
    this.terminalKey = key;
    this.translation = new Translation(characters, this.codePage);
    const write = (text: string): void => void (text && events.write(toBytes(text)));
    const { translation } = this;
    this.driver = driverFor(terminal, {
      buffer,
      translation,
      write,
      attention: (aid) => this.attention(aid),
      interrupt: events.interrupt,
    });
    this.paint();
  }

  /** Gives why a record was rejected, if it was. */
  receiveRecord(record: Uint8Array): Rejection['sense'] | undefined {
    const { buffer, events, driver } = this;
    // The first screen may come without the order to unlock.
    if (!this.hasHeardHost) buffer.unlock();
    this.hasHeardHost = true;
    try {
      const abilities = {
        hasColor: driver.hasColor,
        hasHighlighting: driver.hasHighlighting,
        codePage: Number(this.translation.pageName),
      };
      performRecord(
        {
          buffer,
          abilities,
          reply: (reply) => events.send(Uint8Array.from(reply)),
          alarm: () => events.write(Uint8Array.of(BEL)),
        },
        record,
      );
      return undefined;
    } catch (error) {
      if (error instanceof Rejection) return error.sense;
      throw error;
    }
  }

  /** Call this after each batch of records. */
  paint(): void {
    this.driver.paint();
    const { hint = '' } = this.driver;
    if (hint !== this.lastHint) this.events.hint((this.lastHint = hint));
  }

  receiveKeys(bytes: Uint8Array): void {
    this.driver.receive(toText(bytes.map((byte) => byte & 0x7f)));
    this.paint();
  }

  receiveBreak(): void {
    this.driver.receiveBreak();
    this.paint();
  }

  private attention(aid: number): void {
    const { buffer } = this;
    if (aid === AIDS.clear) buffer.clear();
    Object.assign(buffer, { aid, lock: 'host', isInserting: false });
    this.events.send(Uint8Array.from(readModified(buffer)));
  }
}
