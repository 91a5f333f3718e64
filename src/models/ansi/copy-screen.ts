import { STRING, STRING_END } from './parser-state.ts';
import type { AnsiState } from './state.ts';

export function copyScreen({ video, modes, parser }: AnsiState, to: AnsiState): void {
  if (video.activeScroll) video.activeScroll.startedAt = 0;
  Object.assign(to, { video, modes });
  // The parser still holds the last control string, which may have been a key's text.
  const isInString = parser.phase === STRING || parser.phase === STRING_END;
  to.parser = { ...parser, text: isInString ? parser.text : '' };
}
