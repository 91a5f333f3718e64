/** By the value of the `turnaround` setting. */
export const TURNAROUNDS: Readonly<Record<string, string>> = {
  etx: '\x03',
  cr: '\r',
  eot: '\x04',
  xoff: '\x13',
};

/** More than any block of one screen. What comes beyond it is dropped. */
export const MAX_MESSAGE = 8192;

/**
 * Adds a character to `state.received`, and returns the message if that character ends it. Any
 * turnaround character does, since the operator may change the setting while connected.
 * `endsAtReturn` says whether a CR after some text is the turnaround character, and not a line's end.
 */
export function collectMessage(
  state: { received: string },
  character: string,
  endsAtReturn: (received: string) => boolean,
): string | undefined {
  const { received } = state;
  const isEnd =
    character === '\r' ? endsAtReturn(received) : Object.values(TURNAROUNDS).includes(character);
  if (isEnd) state.received = '';
  else if (received.length < MAX_MESSAGE) state.received += character;
  return isEnd ? received : undefined;
}
