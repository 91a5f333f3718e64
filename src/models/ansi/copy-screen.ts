import { GROUND } from './parser-state.ts';
import type { AnsiState } from './state.ts';

export function copyScreen({ video, modes, parser }: AnsiState, to: AnsiState): void {
  if (video.activeScroll) video.activeScroll.startedAt = 0;
  Object.assign(to, { video, modes });
  // Between commands the parser still holds the last one's text.
  if (parser.phase !== GROUND) to.parser = parser;
}
