// What a script cannot see, and whether the cases leave anything out.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dataText } from '../../../src/core/display.ts';
import { keyNamed, parseChord } from '../../../src/core/key-names.ts';
import { BLINK, CHARACTER, rowText } from '../../../src/core/screen.ts';
import { UNICODE } from '../../../src/models/ibm3164/page/character-sets.ts';
import { COMMANDS } from '../../../src/models/ibm3164/commands/commands.ts';
import model from '../../../src/models/ibm3164/index.ts';
import { KEY_FUNCTIONS } from '../../../src/models/ibm3164/keyboard/key-functions.ts';
import { explanationsOf, startStation } from '../../support/ibm-bench.ts';
import { loadCases } from '../../support/play-cases.ts';
import { at, ETX, extended, OMEGA, PROGRAM_COLOR, READ_STATUS, TYPE_2, PAGES } from './spelling.ts';

const cases = (await loadCases('ibm3164')).flatMap(([, list]) => list);
const commands = Object.values(COMMANDS).flat();
const start = (settings, options) => startStation(model, settings, options);

describe('the cases of the IBM 3164', () => {
  it('send it all 92 commands, and every control', () => {
    const numbers = commands.map(({ manual }) => /command (\d+)/.exec(manual)?.[1]);
    assert.equal(new Set(numbers.filter(Boolean)).size, 92);
    const seen = new Set(
      cases
        .filter(({ set }) => set.emulation !== 'ibm3101')
        .flatMap((each) => explanationsOf(model, each).map(({ name }) => name)),
    );
    assert.deepEqual(
      commands.map(({ name }) => name).filter((name) => !seen.has(name)),
      [],
    );
  });

  it('cite all 46 options of Set Control', () => {
    const cited = cases.flatMap(({ manual }) => {
      const [, first, joint, last] = /option (\d+)(?: (and|to) (\d+))?/.exec(manual) ?? [];
      const isCited = (n) =>
        joint === 'to' ? n >= first && n <= last : [first, last].includes(`${n}`);
      return Array.from({ length: 46 }, (_, i) => i + 1).filter(isCited);
    });
    assert.equal(new Set(cited).size, 46);
  });

  it('press every key and every front legend', () => {
    const pressed = new Set(
      cases.flatMap(({ steps }) => steps.map(({ key, down }) => key ?? down)),
    );
    assert.deepEqual(
      Object.keys(KEY_FUNCTIONS).filter((name) => !pressed.has(name)),
      [],
    );
  });
});

describe('the IBM 3164', () => {
  it('has 102 keys, and a glyph of 8 by 16 dots for each character', () => {
    const { emulator: terminal } = start().station;
    const { width, height, glyphs } = terminal.look().font;
    assert.deepEqual([terminal.keyboard().keys.length, width, height], [102, 8, 16]);
    const codes = [...new Set(UNICODE)].filter((code) => code > 0x20);
    assert.deepEqual(
      codes.filter((code) => !glyphs.get(code)?.some(Boolean)),
      [],
    );
    assert.equal(new Set(codes.map((code) => String(glyphs.get(code)))).size, codes.length);
  });

  it('draws the worked example of an alternate character dot for dot', () => {
    const { host, display } = start();
    host(`${OMEGA}\x1b<CB`);
    const { screen, loadedGlyphs } = display();
    const drawn = loadedGlyphs
      .get(screen.rows[0].cells[0] & CHARACTER)
      .map((dots) => Array.from({ length: 8 }, (_, x) => ((dots >> x) & 1 ? '#' : '.')).join(''));
    const omega = '..####.. .#....#. #......# #......# #......# #......# .#....#. ###..###';
    const blank = (count) => Array(count).fill('........');
    assert.deepEqual(drawn, [...blank(5), ...omega.split(' '), ...blank(3)]);
  });

  it('labels changed keys with what they do now', () => {
    const { station, host, press } = start();
    const legends = (name) => {
      const { legend, shiftLegend, frontLegend } = keyNamed(station.emulator.keyboard(), name);
      return [legend, shiftLegend, frontLegend];
    };
    host('\x1bs):)[\x1b s+7;I\x1b!s:A');
    assert.deepEqual(legends('jump'), ['Page', 'Jump', 'Alt Csr']);
    assert.deepEqual(legends('hold'), ['Hold', undefined, 'Print']);
    assert.deepEqual(legends('kp-minus'), ['-', undefined, undefined]);
    press('line-draw');
    assert.equal(legends('kp-7')[0], '┌');
  });

  it('knows every key name that a script may use', () => {
    const keyboard = start().station.emulator.keyboard();
    const chord = (name) => {
      const { key, shift, ctrl } = parseChord(keyboard, name);
      return `${shift ? 'shift+' : ''}${ctrl ? 'ctrl+' : ''}${key}`;
    };
    assert.deepEqual(
      ['break', 'local', 'set-up', 'pf1', 'f13', 'pa1', 'window-up', 'send-line'].map(chord),
      [
        'ctrl+hold',
        'ctrl+kp-minus',
        'ctrl+select',
        'f1',
        'shift+f1',
        'ctrl+kp-1',
        'ctrl+up',
        'send-line',
      ],
    );
  });

  it('has four forms of cursor', () => {
    const { press, display } = start({ cursor: 'blinking-block' });
    const forms = Array.from({ length: 4 }, () => {
      press('alt-csr');
      const { shape, blinks } = display().cursor;
      return [shape, blinks];
    });
    assert.deepEqual(forms, [
      ['underline', false],
      ['underline', true],
      ['block', false],
      ['block', true],
    ]);
  });

  it('blinks the mode until a host message has been read', () => {
    const { host, press, display } = start();
    const blinks = () => (display().screen.rows[24].cells[0] & BLINK) !== 0;
    host('\x1b=Hello\x1b=');
    assert.ok(blinks());
    press('msg');
    press('msg');
    assert.ok(!blinks());
  });

  it('blinks its whole status line, until Reset, when stored keys had to be dropped', () => {
    const text = 'x'.repeat(64);
    const { press, display, heard } = start({ f1: text, f2: text, f3: text, f4: text, f5: text });
    const blinking = () => display().screen.rows[24].cells.filter((cell) => cell & BLINK).length;
    assert.equal(blinking(), 'BLOCKP.1(001,001)'.length);
    press('f1');
    press('reset');
    assert.deepEqual([heard.sent, blinking()], [`\x1ba${ETX}`, 0]);
  });

  it('scrolls smoothly at four rows a second', () => {
    const { station, host, display } = start({ scroll: 'smooth' }, { watched: true });
    host(`one\rtwo\rthree${at(24, 1)}\n\n`);
    station.advance(249);
    assert.deepEqual(
      [rowText(display().smoothScroll.leaving), dataText(display())[0]],
      ['one', 'two'],
    );
    station.advance(1);
    assert.equal(dataText(display())[0], 'three');
  });

  it('answers a Read after the response delay', () => {
    const { station, host, heard } = start();
    host(READ_STATUS);
    station.advance(99);
    assert.equal(heard.sent, '');
    station.advance(1);
    assert.equal(heard.sent, `\x1b6 @${ETX}`);
  });

  it('is PRINTING at the speed of the auxiliary port, under period timing', () => {
    const { station, press, display, heard } = start({ timing: 'period', auxSpeed: 50 });
    for (const key of ['a', 'b', 'print-line']) press(key);
    station.advance(401);
    assert.equal(heard.printed, 'ab');
    assert.match(display().status, /PRINTING/);
    station.settle();
    assert.doesNotMatch(display().status, /PRINTING/);
  });

  it('tests itself for five seconds with DTR off, under period timing', () => {
    const { station, host, display } = start({ timing: 'period' }, { start: 'cold' });
    host('early');
    station.advance(4999);
    assert.deepEqual([station.line.signals.dtr, display().brightness], [false, 0]);
    station.advance(1);
    assert.deepEqual([station.line.signals.dtr, dataText(display())[0]], [true, 'early']);
  });

  it('blinks the logic light in test mode', () => {
    const { station, display } = start({ testMode: true });
    const lit = [0, 500, 500].map((ms) => (station.advance(ms), display().lamps.length));
    assert.deepEqual(lit, [0, 1, 0]);
  });

  it('calls a key that it does not have a KEYBOARD ERROR', () => {
    const { station, display } = start();
    station.press({ key: 'no-scroll', shift: false, ctrl: false, alt: false });
    assert.match(display().status, /KEYBOARD ERROR/);
  });

  it('hangs up a link with no modem lines on DLE EOT, and on no other drop of DTR', () => {
    const { host, heard } = start();
    host('\x1b%9N');
    assert.equal(heard.hangUps, 0);
    host('\x10\x04');
    assert.equal(heard.hangUps, 1);
  });

  it('gives the line monitor its parameters in words', () => {
    const details = {
      '\x1b4C': 'reverse, underline',
      '\x1b4 $A': 'normal, red on blue',
      '\x1b3@': 'normal, unprotected',
      '\x1b3(*X': 'high intensity, protected, numeric, must fill',
      [PROGRAM_COLOR]: 'Enter: return, Program Color: on, CRT saver: 0',
      [TYPE_2]: 'type 2, 1 is 10 by 80, 2 is 14 by 80',
      [PAGES]: '1 has 1 of 20 by 100, 2 has 4 of 15 by 80',
      [`\x1bz${extended(2, 40)}*`]: '* up to row 2, column 40',
      '\x1b!=1!abc\x1b=': 'F17, text',
      '\x1bs):)[': 'key 9AL, key 9BL',
      '\x1b>A': 'special graphics',
      [OMEGA]: 'for code 42',
    };
    const told = explanationsOf(model, { steps: Object.keys(details).map((host) => ({ host })) });
    assert.deepEqual(
      told.map(({ detail }) => detail),
      Object.values(details),
    );
  });
});
