import { DATA_MARK } from './codes.ts';

/**
 * Node cannot read urgent data. telnetd makes the IAC of a Synch the urgent byte, so the system
 * takes it out and the next read starts with a bare Data Mark. In 7-bit text it can be nothing else.
 */
export class DataMarkFilter {
  constructor(private isSevenBit: boolean) {}

  remove(read: Uint8Array): Uint8Array {
    if (!this.isSevenBit) return read;
    const rest = read[0] === DATA_MARK ? read.subarray(1) : read;
    this.isSevenBit = rest.every((byte) => byte < 0x80);
    return this.isSevenBit ? rest : read;
  }
}
