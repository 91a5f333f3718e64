import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CHARACTER } from '../../../src/core/screen.ts';
import { defaultsOf } from '../../../src/core/settings.ts';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import { isField } from '../../../src/models/ibm/page.ts';
import model from '../../../src/models/ibm3101/index.ts';
import { KEY_FUNCTIONS } from '../../../src/models/ibm3101/keyboard/key-functions.ts';
import { keyboardOf } from '../../../src/models/ibm3101/keyboard/keyboard.ts';
import { spellKana } from '../../../src/models/ibm3101/keyboard/layouts.ts';
import { messagesOf } from '../../../src/models/ibm3101/display/messages.ts';
import { BLOCK, bufferTo, ESC, ETX, FORM } from './codes.ts';
import { explanationsOf, startStation } from '../../support/ibm-bench.ts';
import { loadCases } from '../../support/play-cases.ts';

const LANGUAGES = model.settings.language.values;
const cases = (await loadCases('ibm3101')).flatMap(([, list]) => list);

const start = (settings) => startStation(model, settings);

describe('the cases of the IBM 3101', () => {
  it('send it every command and control', () => {
    const unseen = new Set(
      Object.values(model.commands)
        .flat()
        .map(({ name }) => name),
    );
    for (const one of cases) for (const { name } of explanationsOf(model, one)) unseen.delete(name);
    assert.deepEqual([...unseen], []);
  });

  it('press every key and every front legend', () => {
    const pressed = new Set(
      cases.flatMap(({ steps }) => steps.map(({ key, down }) => key ?? down)),
    );
    const names = [...keyboardOf('us').keys.map(({ name }) => name), ...KEY_FUNCTIONS.keys()];
    assert.deepEqual(
      names.filter((name) => !pressed.has(name)),
      [],
    );
  });
});

describe('the IBM 3101', () => {
  for (const language of LANGUAGES) {
    it(`has the right number of keys and characters, and their glyphs, in ${language}`, () => {
      const { station, display } = start({ language, testMode: true });
      assert.equal(station.emulator.keyboard().keys.length, language === 'katakana' ? 88 : 87);
      const cells = display()
        .screen.rows.slice(0, 9)
        .flatMap((row) => [...row.cells])
        .filter(Boolean);
      const characters = new Set(cells.map((cell) => String.fromCharCode(cell & CHARACTER)));
      assert.equal(characters.size, { katakana: 191, 'canadian-french': 157 }[language] ?? 128);
      const words = spellKana(Object.values(messagesOf({ language })).flat().join(''));
      const { glyphs } = station.emulator.look().font;
      const undrawn = [...characters, ...words].filter(
        (c) => c !== ' ' && !glyphs.get(c.charCodeAt(0))?.some(Boolean),
      );
      assert.deepEqual(undrawn, []);
    });
  }

  it('clicks for a key that is taken, and the other way round with the clicker off', () => {
    const { heard, press } = start({});
    const clicksOf = (key) => ((heard.clicks = 0), press(key), heard.clicks);
    assert.deepEqual(['a', 'send', 'a', 'reset'].map(clicksOf), [1, 0, 0, 1]);
    assert.deepEqual(['click', 'a', 'send', 'a', 'reset'].map(clicksOf), [0, 0, 1, 1, 0]);
  });

  it('reverses the blinking of the cursor during a logical lock', () => {
    for (const blinkCursor of [false, true]) {
      const { station, host, display } = start({ blinkCursor });
      assert.equal(display().cursor.blinks, blinkCursor);
      host('\0'.repeat(8));
      assert.equal(display().cursor.blinks, !blinkCursor);
      assert.equal(station.emulator.takesText(), false);
    }
  });

  it('blinks Light 1 in test mode alone', () => {
    const { station, display } = start({ testMode: true });
    const atNextTimer = () => {
      station.clock.advanceTo(station.clock.nextDue);
      return display().lamps.includes('LIGHT 1');
    };
    assert.deepEqual([atNextTimer(), atNextTimer(), atNextTimer()], [false, true, false]);
    station.configure({ testMode: false });
    assert.deepEqual([atNextTimer(), station.clock.nextDue], [false, Infinity]);
  });

  it('ends a network call at DLE EOT, but not in transparent or local mode', () => {
    const hangUps = (settings, text) => {
      const { heard, host } = start(settings);
      host(text);
      return heard.hangUps;
    };
    assert.equal(hangUps({}, '\x10\x04'), 1);
    assert.equal(hangUps({}, '\x10\x02\x10\x04'), 0);
    assert.equal(hangUps({ online: false }, '\x10\x04'), 0);
  });

  it('obeys its knobs and the reverse video switch', () => {
    const { heard, host, display } = start({
      alarmVolume: 3,
      brightness: 5,
      contrast: 0,
      reverseVideo: true,
    });
    host('\x07');
    const { brightness, contrast, reversed } = display();
    assert.deepEqual([heard.volumes, brightness, contrast, reversed], [[0.3], 0.5, 0, true]);
  });

  it('locks the keyboard while it prints at the auxiliary speed, until CANCEL', () => {
    const { station, heard, host, press, display } = start({
      timing: 'period',
      auxSpeed: 300,
      duplex: 'half',
    });
    host('abcdefghij');
    station.settle();
    ['aux', 'print-line'].forEach(press);
    assert.equal(display().status, 'CHAR MODE PRINTING');
    station.advance(110);
    ['x', 'cancel'].forEach(press);
    station.settle();
    assert.deepEqual([heard.printed, display().status], ['abcd', 'CHAR MODE LOCK-PRINTING AUX ON']);
  });

  it('reports a busy printer, which Cancel stops', () => {
    const { station, heard, host } = start({ timing: 'period', auxSpeed: 110 });
    host(`abc${ESC}U${ESC}6${ESC}S`);
    station.settle();
    assert.deepEqual([heard.printed, heard.sent], ['a', `${ESC}6A@\r`]);
  });

  it('cuts a block short, and resets the tags only of fields whose address has left', () => {
    const { station, heard, host, press } = start({ ...BLOCK, timing: 'period', speed: 300 });
    host(`${FORM}${ESC}90`);
    station.settle();
    ['a', 'b', 'tab', 'c', 'send'].forEach(press);
    station.advance(175);
    press('cancel');
    station.settle();
    assert.equal(heard.sent, `${bufferTo(1, 7)}a`);
    press('send');
    station.settle();
    assert.equal(heard.sent, `${bufferTo(1, 7)}a${bufferTo(2, 7)}cLD${ETX}`);
  });

  it('reads any stream the same whole and a byte at a time', () => {
    const piece = fc.constantFrom(...`${ESC}${ESC}${ESC}XY3P96L8BD !7z\x10\x02\x03\x7f\r\n\0`);
    const outcome = (chunks) => {
      const terminal = new HeadlessTerminal(model, BLOCK);
      for (const host of chunks) terminal.perform({ host });
      const { page, errors } = terminal.station.emulator.state;
      return [terminal.reply(), page, errors];
    };
    const holds = (bytes) => assert.deepEqual(outcome([bytes.join('')]), outcome(bytes));
    fc.assert(fc.property(fc.array(piece, { maxLength: 120, size: 'max' }), holds), {
      seed: 3101,
      numRuns: 150,
    });
  });

  it('counts its fields rightly and keeps both addresses on the page, whatever is done to it', () => {
    const command = fc.constantFrom(...'0123EIJKLNOPQUVXYZ8ABCDH').map((final) => ESC + final);
    const text = fc.constantFrom(
      'a',
      ' ',
      '7',
      '@',
      'B',
      'o',
      '\t',
      '\n',
      '\b',
      '\f',
      `${ESC}3@`,
      `${ESC}3N`,
      '\x10\x02',
      '\x10\x03',
    );
    const key = fc
      .constantFrom('reset', 'B', 'x', 'tab', 'left', ...KEY_FUNCTIONS.keys())
      .filter((name) => !/^(alpha|kana)/.test(name));
    const step = fc.oneof(fc.record({ host: fc.oneof(command, text) }), fc.record({ key }));
    const holds = (steps) => {
      const terminal = new HeadlessTerminal(model, BLOCK);
      for (const one of steps) {
        terminal.perform(one);
        const { cells, fieldCount, cursor, buffer } = terminal.station.emulator.state.page;
        assert.equal(fieldCount, cells.filter(isField).length);
        assert.ok([cursor, buffer].every((at) => Number.isInteger(at) && at >= 0 && at < 1920));
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 200, size: 'max' }), holds), {
      seed: 3101,
      numRuns: 150,
    });
  });
});

describe('its setup switches', () => {
  const switches = model.switchPanel.banks.flatMap((bank) => bank.switches);
  const defaults = defaultsOf(model.settings);
  const overruled = (changes) =>
    switches
      .filter((one) => one.overruled({ ...defaults, ...changes }))
      .map(({ id }) => id)
      .join(' ');

  it('are numbered as four groups of eight', () => {
    const ids = [1, 2, 3, 4].flatMap((group) => Array.from('12345678', (place) => group + place));
    assert.deepEqual(
      switches.map(({ id }) => id),
      ids,
    );
  });

  it('each go where they are moved, at any speed, and leave a valid setting', () => {
    for (const speed of model.settings.speed.values) {
      for (const one of switches) {
        const before = { ...defaults, speed };
        const changes = one.move(before, !one.isOn(before));
        assert.equal(one.isOn({ ...before, ...changes }), !one.isOn(before), one.id);
        for (const [name, value] of Object.entries(changes))
          assert.ok(model.settings[name].values.includes(value));
      }
    }
  });

  it('have the priorities of fig. 3-2', () => {
    assert.equal(overruled({ mode: 'block', rts: 'controlled' }), '12 31');
    assert.equal(overruled({ duplex: 'full' }), '14 15 24');
    assert.equal(overruled({ duplex: 'half', interface: 'current-loop-or-422' }), '14 15 24');
    assert.equal(overruled({ duplex: 'half' }), '15 24');
    assert.equal(
      overruled({ variant: 10, duplex: 'half', rts: 'controlled' }),
      '11 13 24 26 27 28 45 46 47 48',
    );
  });
});
