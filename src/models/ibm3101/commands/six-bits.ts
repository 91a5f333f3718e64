/** Six bits as a graphic character, whose seventh bit is the inverse of the sixth. */
export function sixBitCharacter(bits: number): string {
  return String.fromCharCode(bits & 0x20 ? bits : bits | 0x40);
}

/** The reverse; undefined for a code that is no such character. */
export function sixBitsOf(code: number): number | undefined {
  return code >= 0x20 && code < 0x60 ? code & 0x3f : undefined;
}
