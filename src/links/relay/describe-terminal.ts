import { portFrameOf, withEightBits } from '../../core/line/framing.ts';
import type { TerminalInfo } from '../../core/link.ts';
import type { TerminalDescription } from '../../protocol/app-messages.ts';

/** A terminal as the relay is told of it. */
export function describeTerminal(
  { frame, ...terminal }: TerminalInfo,
  isBinary: boolean,
): TerminalDescription {
  const port = portFrameOf(frame);
  return isBinary ? { ...terminal, isBinary, port: withEightBits(port) } : { ...terminal, port };
}
