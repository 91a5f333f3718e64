import { cellText } from '../../core/screen.ts';
import { strokeOf, type Stroke } from '../../core/keyboard.ts';
import { Station } from '../../core/station.ts';

/**
 * The cursor keys that lead to a tapped place in a form's field, or to the end of the field's text
 * if that comes first. They are tried on a copy, and there are none if the copy sends anything.
 */
export function strokesToField(station: Station, row: number, col: number): Stroke[] {
  if (!station.emulator.isInInputField || !station.emulator.takesText?.()) return [];
  let hasSent = false;
  const copy = new Station(station.model, {
    snapshot: station.save(),
    output: { write: () => (hasSent = true) },
  });
  const { emulator } = copy;
  const strokes: Stroke[] = [];
  const press = (key: string, times = 1): void => {
    for (let count = 0; count < times && !hasSent; count++) {
      strokes.push(strokeOf(key));
      copy.press(strokeOf(key));
      copy.release(key);
      copy.settle();
    }
  };
  const { cursor } = emulator.display();
  press(row < cursor.row ? 'up' : 'down', Math.abs(row - cursor.row));
  press(col < cursor.col ? 'left' : 'right', Math.abs(col - cursor.col));
  const { cursor: reached, screen } = emulator.display();
  if (hasSent || reached.row !== row || reached.col !== col || !emulator.isInInputField?.())
    return [];
  const text = Array.from(screen.rows[row].cells, cellText);
  for (let at = col; at > 0 && text[at] === ' ' && text[at - 1] === ' '; at--) {
    press('left');
    if (!emulator.isInInputField()) return strokes.slice(0, -1);
  }
  return strokes;
}
