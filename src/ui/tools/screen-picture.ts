import type { Display } from '../../core/display.ts';
import type { Look } from '../../core/look.ts';
import { Renderer } from '../screen/renderer.ts';

const PIXELS_PER_SCAN_LINE = 4;

/** A PNG of one size on every device, with the cursor and blinking text lit. */
export function pictureOf(display: Display, look: Look): Promise<Blob | null> {
  const { cols } = display.screen;
  const { reversed = false, interlaced = false, contrast = look.contrast } = display;
  const cellHeight = look.font.height * PIXELS_PER_SCAN_LINE;
  const cellWidth = Math.round((cellHeight * look.tube.rows * look.tube.aspect) / cols);
  const options = { look, cellWidth, cellHeight, reversed, interlaced, contrast };
  const tube = document.createElement('canvas');
  const renderer = new Renderer(tube, { ...options, brightness: 1, scanLines: false }, cols);
  renderer.draw(display, { cursorOn: true, textOn: true }, 1);

  const picture = document.createElement('canvas');
  picture.width = tube.width + 2 * cellHeight;
  picture.height = tube.height + 2 * cellHeight;
  const context = picture.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = look.papers[0].rgb;
  context.fillRect(0, 0, picture.width, picture.height);
  context.drawImage(tube, cellHeight, cellHeight);
  return new Promise((resolve) => picture.toBlob(resolve));
}
