// What a script's replies cannot show: the 25th line's looks, clicks, real time, and the tables.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toBytes } from '../../../src/core/bytes.ts';
import { dataText } from '../../../src/core/display.ts';
import { parseChord } from '../../../src/core/key-names.ts';
import { BOLD, CHARACTER, REVERSE, rowText, UNDERLINE } from '../../../src/core/screen.ts';
import { Station } from '../../../src/core/station.ts';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import { CHARACTER_SETS, VISIBLE_CONTROLS } from '../../../src/models/ansi/character-sets.ts';
import model from '../../../src/models/qvt103/index.ts';
import { changeableFields } from '../../../src/models/qvt103/set-up-lines.ts';
import { loadCases } from '../../support/play-cases.ts';
import { FIELDS } from './set-up-fields.ts';
import { numbered, SET_UP, times, toField } from './support.ts';

/** A terminal that someone watches, and whose clock moves only when the test moves it. */
function switchOn(settings = {}, start = 'ready') {
  const events = [];
  const output = {
    write() {},
    sound: (name) => events.push(name),
    print: (text) => events.push(text),
    hangUp: () => events.push('hang up'),
  };
  const station = new Station(model, { output, settings, start, watched: true });
  const display = () => station.emulator.display();
  const line25 = () => display().screen.rows[24];
  return {
    station,
    events,
    display,
    line25,
    host: (text) => station.receive(toBytes(text)),
    press(...chords) {
      for (const chord of chords) {
        station.press(parseChord(station.emulator.keyboard(), chord));
        station.releaseAll();
      }
    },
    /** The words of the 25th line that start with this attribute. */
    wordsIn: (attribute) =>
      Array.from(rowText(line25()).matchAll(/\S+/g))
        .filter(({ index }) => line25().cells[index] & attribute)
        .join(' '),
  };
}

function listen({ station }, explain) {
  const ignore = () => undefined;
  station.setObserver(new Proxy({ explain }, { get: (tap, name) => tap[name] ?? ignore }));
}

describe('the cases of the QVT-103', () => {
  it('send every command in every emulation that has it', async () => {
    const heard = new Set();
    for (const { set, steps } of (await loadCases('qvt103')).flatMap(([, cases]) => cases)) {
      const terminal = new HeadlessTerminal(model, set);
      listen(terminal, ({ name }) =>
        heard.add(`${terminal.station.emulator.settings.emulation} ${name}`),
      );
      for (const { host } of steps) if (host) terminal.perform({ host });
    }
    const wanted = Object.entries(model.commands).flatMap(([heading, commands]) => {
      const named = heading
        .toLowerCase()
        .replace('-', '')
        .match(/q?vt\d+/g);
      const emulations = named ?? model.settings.emulation.values;
      return emulations.flatMap((emulation) => commands.map(({ name }) => `${emulation} ${name}`));
    });
    assert.deepEqual(
      wanted.filter((command) => !heard.has(command)),
      [],
    );
  });

  it('step every field of set-up', () => {
    for (let line = 0; line <= 10; line++) {
      const listed = line === 1 ? {} : FIELDS[Math.max(line - 1, 0)];
      assert.equal(changeableFields(line).length, Object.keys(listed).length);
    }
  });
});

describe('the 25th line of the QVT-103', () => {
  it('shows in bold what is on', () => {
    const { host, press, wordsIn } = switchOn();
    host('\x1b[?10h\x1b[2;4q\x1b[4;254}');
    press(SET_UP);
    assert.equal(wordsIn(BOLD), 'EDIT L2 L4');
    press(...times(3, 'down'));
    assert.equal(wordsIn(BOLD), 'KEYRPT KEYCLK SCREEN SAVER');
    press(...times(6, 'down'));
    assert.equal(wordsIn(BOLD), 'UL NORM');
  });

  it('underlines every other ten of the tab line, and reverses the stops', () => {
    const { press, line25 } = switchOn({ tabStops: '3,15' });
    press(SET_UP, 'down');
    const marks = (bit) => Array.from(line25().cells, (cell) => (cell & bit ? 'x' : '.')).join('');
    assert.equal(marks(UNDERLINE), '..........xxxxxxxxxx'.repeat(4));
    assert.equal(marks(REVERSE), '..x...........x'.padEnd(80, '.'));
  });

  it('is reversed whole, or while suppressed only where an indicator shows', () => {
    const { host, line25 } = switchOn();
    const reversed = () => line25().cells.filter((cell) => cell & REVERSE).length;
    host('\x1b[=31h\x1b[1q');
    assert.equal(reversed(), 'L1'.length);
    host('\x1b[=30l');
    assert.equal(reversed(), 80);
  });

  it('puts the cursor only on the fields that can change, even with CUR NO', () => {
    const { press, display, line25 } = switchOn({ cursor: 'none' });
    assert.equal(display().cursor.shape, 'none');
    press(...toField(4, 1));
    const words = times(6, 'right').map((key) => {
      const [word] = rowText(line25()).slice(display().cursor.col).split(' ');
      press(key);
      return word;
    });
    assert.deepEqual(words, ['NORM', 'SPEED', 'WORD/PAR', 'TERM', 'PRINT', 'PRINT']);
    assert.equal(display().cursor.shape, 'block');
  });

  it('blinks the screen for a save', () => {
    const { press, display, station } = switchOn();
    press(SET_UP, 'shift+s');
    assert.equal(display().brightness, 0);
    station.settle();
    assert.equal(display().brightness, 1);
  });
});

describe('the QVT-103 in real time', () => {
  for (const [refresh, rate] of [
    [60, 5],
    [50, 4],
  ]) {
    for (const autoPage of [false, true]) {
      it(`scrolls ${rate} lines a second at ${refresh} Hz, with auto page ${autoPage}`, () => {
        const { host, display, station } = switchOn({ refresh, autoPage });
        host(numbered(40));
        station.advance(1999);
        assert.equal(dataText(display())[0], String(1 + 2 * rate));
        assert.equal(rowText(display().smoothScroll.leaving), String(2 * rate));
        station.settle();
        assert.equal(dataText(display())[23], '40');
      });
    }
  }

  for (const [printerSpeed, printerDataParity, bits] of [
    [300, '7S', 10],
    [300, '7N', 9],
    [110, '8E', 12],
  ]) {
    it(`paces a printer set to ${printerSpeed} and ${printerDataParity}`, () => {
      const set = { printerSpeed, printerDataParity, timing: 'period', online: false };
      const { station, events, display, press } = switchOn({ ...set, keyclick: false });
      press('a', 'print');
      const tenCharacters = (10 * bits * 1000) / printerSpeed;
      station.advance(tenCharacters - 1);
      assert.deepEqual([events.length, display().status], [9, 'KYBD LOCK']);
      station.advance(2);
      assert.equal(events.length, 10);
      station.advance(4 * tenCharacters);
      assert.deepEqual([events.join(''), display().status], [`a${'\r\n'.repeat(24)}\f`, '']);
    });
  }

  it('holds the host’s text behind a paced print', () => {
    const { station, host, display } = switchOn({ timing: 'period' });
    host('a\x1b[?1ib');
    // Three characters at 300 bits a second take a tenth of a second.
    station.advance(90);
    assert.equal(dataText(display())[0], 'a');
    station.advance(30);
    assert.equal(dataText(display())[0], 'ab');
  });

  it('goes dark after 15 idle minutes, until a key or the host wakes it', () => {
    const { host, press, display, station } = switchOn();
    for (const wake of [() => host('kept'), () => press('caps-lock')]) {
      station.advance(15 * 60_000 - 1);
      assert.equal(display().brightness, 1);
      station.advance(1);
      assert.equal(display().brightness, 0);
      wake();
    }
    assert.equal(dataText(display())[0], 'kept');
    station.configure({ screenSaver: false });
    station.advance(3_600_000);
    assert.equal(display().brightness, 1);
  });

  it('beeps once at power-on, and then shows what the host has sent', () => {
    const { host, events, display, station } = switchOn({}, 'cold');
    host('\x1b(0q');
    station.settle();
    assert.deepEqual([events, dataText(display())[0]], [['bell'], '─']);
  });

  it('clicks for a key, but not for Caps Lock, a dead chord or a locked keyboard', () => {
    const { host, press, events } = switchOn();
    press('a', 'caps-lock', 'shift', 'ctrl+1');
    host('\x1b[2h');
    press('a');
    assert.deepEqual(events, ['click']);
  });

  it('ends a network connection for Shift Break, and not for a reset', () => {
    const { press, events, station } = switchOn({ keyclick: false });
    press(SET_UP, '0');
    station.advance(5000);
    press('shift+break');
    assert.deepEqual(events, ['bell', 'hang up']);
  });
});

describe('the tables of the QVT-103', () => {
  it('have 94 keys', () => assert.equal(switchOn().station.emulator.keyboard().keys.length, 94));

  for (const [columns, width] of [
    [80, 10],
    [132, 9],
  ]) {
    it(`have a distinct glyph of ${width} by 12 dots for each character`, () => {
      const { font } = switchOn({ columns }).station.emulator.look();
      const cells = Object.values(CHARACTER_SETS).flatMap((set) => [...set.subarray(33, 127)]);
      const characters = new Set([...cells, ...VISIBLE_CONTROLS].map((cell) => cell & CHARACTER));
      characters.delete(0x20);
      const glyphs = Array.from(characters, (code) => font.glyphs.get(code));
      assert.deepEqual([font.width, font.height], [width, 12]);
      assert.ok(glyphs.every((rows) => rows.length <= 12 && Math.max(...rows) < 1 << width));
      assert.equal(new Set(glyphs.map(String)).size, characters.size);
    });
  }

  it('give the line monitor parameters in words, and no function’s text', () => {
    const terminal = switchOn();
    const lines = [];
    listen(terminal, ({ name = '?', detail }) => lines.push(`${name}: ${detail}`));
    terminal.host('\x1b[1;38m\x1b[3;9r\x1b[2L\x1b[?25l\x1b[7n\x1bP5:414243\x1b\\');
    assert.deepEqual(lines, [
      'Select Graphic Rendition (SGR): bold, unknown 38',
      'Set Top and Bottom Margins (DECSTBM): top 3, bottom 9',
      'Insert Line (IL): 2 lines',
      '?: unknown 25',
      'Device Status Report (DSR): installed pages',
      'Program Function Keys (DCS): function 5',
    ]);
  });
});
