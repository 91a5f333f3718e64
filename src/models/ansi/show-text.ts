import { writeText } from '../../core/screen.ts';
import { moveTo } from './cursor.ts';
import type { Video } from './state.ts';

/** `Emulator.showText`. Long lines wrap, and the first rows are left out if not all fit. */
export function showText(video: Video, lines: readonly string[]): void {
  const { cols, rows } = video.screen;
  const pieces = lines
    .flatMap((line) =>
      Array.from({ length: Math.ceil(line.length / cols) || 1 }, (_, index) => ({
        text: line.slice(index * cols, (index + 1) * cols).replace(/[\0-\x1f\x7f]/g, ' '),
        wrapped: (index + 1) * cols < line.length,
      })),
    )
    .slice(-rows.length);
  pieces.forEach(({ text, wrapped }, row) => {
    writeText(rows[row], 0, text);
    rows[row].wrapped = wrapped;
    moveTo(video, row, text.length);
    video.lastColumn = text.length === cols;
  });
}
