// What follows from changes that set-up can make on any DEC-compatible terminal.
import type { AnsiContext } from './context.ts';
import { moveTo } from './cursor.ts';

/** Both G0 and G1 become the set that set-up names. */
export function useDefaultCharacterSet({ state }: AnsiContext): void {
  const { video, settings } = state;
  video.g0 = video.g1 = settings.characterSet;
  video.shiftedOut = false;
}

/** Line drawing that the host has chosen stays. */
export function changeCharacterSet({ state }: AnsiContext): void {
  const { video, settings } = state;
  if (video.g0 !== 'graphics') video.g0 = settings.characterSet;
  if (video.g1 !== 'graphics') video.g1 = settings.characterSet;
}

/** A VT52 has neither margins nor a second character set. */
export function enterVt52(context: AnsiContext): void {
  const { video } = context.state;
  video.top = 0;
  video.bottom = video.screen.rows.length - 1;
  video.originMode = false;
  useDefaultCharacterSet(context);
  moveTo(video, video.row, video.col);
}
