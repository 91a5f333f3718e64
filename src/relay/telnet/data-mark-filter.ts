import { DATA_MARK } from './codes.ts';

/**
 * Drops the Data Mark that is left over from a telnet Synch. telnetd sends the Synch's IAC as TCP
 * urgent data, which Node cannot read, so the next read starts with a bare Data Mark. That byte is
 * unambiguous only in 7-bit text, so the filter turns itself off at the first other 8-bit byte.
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
