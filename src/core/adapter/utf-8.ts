/** How many bytes a character has that starts with this one. 0 if none can. */
export function utf8Length(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** After these leads the second byte has a narrower range, which rules out overlong forms and surrogates. */
const SECOND_BYTES: Readonly<Record<number, [least: number, most: number]>> = {
  0xe0: [0xa0, 0xbf],
  0xed: [0x80, 0x9f],
  0xf0: [0x90, 0xbf],
  0xf4: [0x80, 0x8f],
};

export function continuesUtf8(bytes: string, next: number): boolean {
  const [least, most] = (bytes.length === 1 && SECOND_BYTES[bytes.charCodeAt(0)]) || [0x80, 0xbf];
  return next >= least && next <= most;
}

export function decodeUtf8(bytes: string): string {
  let point = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let at = 1; at < bytes.length; at++) point = (point << 6) | (bytes.charCodeAt(at) & 0x3f);
  return String.fromCodePoint(point);
}
