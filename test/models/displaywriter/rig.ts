import { parseChord } from '../../../src/core/key-names.ts';
import { MemoryDiskette } from '../../../src/core/diskette.ts';
import { dataText } from '../../../src/core/display.ts';
import { resolveSettings } from '../../../src/core/presets.ts';
import { rowText } from '../../../src/core/screen.ts';
import { Station } from '../../../src/core/station.ts';
import model from '../../../src/models/displaywriter/index.ts';

/**
 * A Displaywriter whose clock moves only when the test moves it, so that a key can be pressed in
 * the middle of its work. What it sends is kept in `output` until it is taken.
 */
export function displaywriter(set, { diskette = new MemoryDiskette(), ...options } = {}) {
  const output = [];
  const station = new Station(model, {
    settings: resolveSettings(model, set),
    diskette,
    output: {
      write: (bytes) => output.push(bytes),
      sendBreak: (ms, kind) => output.push({ ms, kind }),
    },
    ...options,
  });
  const tap = (stroke) => {
    station.press(stroke);
    station.release(stroke.key);
  };
  return {
    station,
    diskette,
    output,
    key: (...names) => names.forEach((name) => tap(parseChord(station.emulator.keyboard(), name))),
    type: (text) => [...text].flatMap((character) => station.strokesFor(character)).forEach(tap),
    status: () => station.emulator.display().status,
    text: () => dataText(station.emulator.display()).join('\n').trimEnd(),
    line: (number) => rowText(station.emulator.display().screen.rows[number - 1]),
  };
}

/** Takes the output so far. A break appears as `<break>`. */
export function takeSent({ output }) {
  const textOf = (item) => (item.ms ? '<break>' : Buffer.from(item).toString('latin1'));
  return output.splice(0).map(textOf).join('');
}
