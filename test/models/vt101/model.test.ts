// What a script's reply cannot show: clicks, real time, parity bits, and hanging up.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toBytes } from '../../../src/core/bytes.ts';
import { dataText } from '../../../src/core/display.ts';
import { parseChord } from '../../../src/core/key-names.ts';
import { Station } from '../../../src/core/station.ts';
import model from '../../../src/models/vt101/index.ts';

function switchOn(settings = {}, options = {}) {
  const seen = { click: 0, bell: 0, hangUps: 0 };
  const output = {
    write: () => undefined,
    sound: (name) => seen[name]++,
    hangUp: () => seen.hangUps++,
  };
  const station = new Station(model, { output, settings, watched: true, ...options });
  const press = (...chords) => {
    for (const stroke of chords.map((chord) => parseChord(station.emulator.keyboard(), chord))) {
      station.press(stroke);
      station.release(stroke.key);
    }
  };
  const host = (text) => station.receive(toBytes(text));
  return { station, seen, press, host, display: () => station.emulator.display() };
}

describe('the VT101', () => {
  it('clicks for each key but SHIFT and CTRL, unless that is off (switch 2-2)', () => {
    for (const keyclick of [true, false]) {
      const { seen, press } = switchOn({ keyclick });
      press('a', 'shift', 'ctrl', 'caps-lock', 'set-up');
      assert.equal(seen.click, keyclick ? 3 : 0);
    }
  });

  it('does not click for a key that a locked keyboard loses (ch. 1)', () => {
    const { seen, press, host } = switchOn();
    host('\x13');
    press(...'x'.repeat(40));
    assert.equal(seen.click, 32);
  });

  for (const [power, rate] of [
    [60, 6],
    [50, 5],
  ]) {
    it(`scrolls smoothly at ${rate} lines a second on ${power} Hz (p. 4-13)`, () => {
      const { station, host, display } = switchOn({ power, smoothScroll: true });
      host(`\x1b[24H${Array.from({ length: 40 }, (_, n) => `${n}\r\n`).join('')}`);
      station.advance(1990);
      assert.equal(dataText(display())[22], String(2 * rate - 1));
    });
  }

  it('flashes, shows Wait and rings as it is switched on (ch. 8)', () => {
    const { station, seen, display } = switchOn({}, { start: 'cold' });
    assert.deepEqual([display().lamps.length, display().reversed], [7, true]);
    station.advance(300);
    assert.equal(dataText(display())[0], 'Wait');
    station.settle();
    assert.deepEqual([display().status, dataText(display())[0], seen.bell], ['ON LINE', '', 1]);
  });

  it('has a frame for each choice of data and parity bits (tables 2-4 and 2-5)', () => {
    const frame = (settings) => {
      const { dataBits, parity, stopBits } =
        switchOn(settings).station.emulator.lineSettings().frame;
      return [dataBits, parity, stopBits];
    };
    assert.deepEqual(frame({ dataParity: '7M', speed: 110 }), [7, 'mark', 2]);
    assert.deepEqual(frame({ dataParity: '8O', speed: 134.5 }), [8, 'odd', 1]);
  });

  it('ends a network call after a long break, and not after a short one (ch. 5)', () => {
    const { station, seen, press } = switchOn();
    press('break');
    station.settle();
    press('shift+break');
    station.advance(3400);
    assert.equal(seen.hangUps, 0);
    station.advance(100);
    assert.equal(seen.hangUps, 1);
  });

  it('takes no pasted text in SET-UP, in a self-test, while locked or while hanging up', () => {
    const { station, press, host } = switchOn();
    const takesText = () => station.emulator.takesText();
    const holds = [
      [() => press('set-up'), () => press('set-up')],
      [() => host('\x1bc'), () => station.settle()],
      [() => (host('\x13'), press(...'x'.repeat(33))), () => host('\x11')],
      [() => press('shift+break'), () => station.settle()],
    ];
    for (const [begin, end] of holds) {
      begin();
      assert.equal(takesText(), false);
      end();
      assert.equal(takesText(), true);
    }
  });
});
