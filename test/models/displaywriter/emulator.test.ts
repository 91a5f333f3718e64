import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toBytes } from '../../../src/core/bytes.ts';
import { keyNames } from '../../../src/core/key-names.ts';
import { HEALTHY_MODEM, NO_MODEM } from '../../../src/core/line/types.ts';
import { resolveSettings } from '../../../src/core/presets.ts';
import { CHARACTER, inkOf, rowText } from '../../../src/core/screen.ts';
import { CONTROLS } from '../../../src/models/displaywriter/codes/codes.ts';
import { graphicsOf } from '../../../src/models/displaywriter/codes/graphics.ts';
import model from '../../../src/models/displaywriter/index.ts';
import { KEYBOARD_IDS } from '../../../src/models/displaywriter/codes/keyboard-ids.ts';
import { displaywriter, takeSent } from './rig.ts';

// What a script cannot see: moments within a step, and the lines outside the viewport.

function started(set, options) {
  const terminal = displaywriter(set, options);
  terminal.station.settle();
  takeSent(terminal);
  return terminal;
}

describe('the Displaywriter', () => {
  it('marks for 100 ms after a break, before a character or another break (fig. 22)', () => {
    const terminal = started({});
    const after = (ms) => (terminal.station.advance(ms), takeSent(terminal));
    terminal.key('break', 'break', 'a');
    assert.deepEqual([0, 299, 1, 299, 1].map(after), ['<break>', '', '<break>', '', 'a']);
  });

  it('holds TD on by renewing each break before it ends (fig. 37)', () => {
    const { station, output, key, type } = started({}, { watched: true });
    key('disc', 'end');
    type('e\rf\ra\rd\rc 1\r');
    station.advance(19_999);
    key('cancel');
    station.advance(60_000);
    assert.deepEqual(
      output.map(({ ms }) => ms),
      [10_000, 10_000, 10_000, 10_000, 1],
    );
  });

  it('asks for telnet IP only on an ASCII wire', () => {
    const kinds = [{ protocol: '2741', wire: 'ascii' }, { protocol: 'tty' }].map((set) => {
      const terminal = started(set);
      terminal.key('attn');
      return terminal.output;
    });
    assert.deepEqual(kinds, [[{ ms: 200, kind: 'interrupt' }], [{ ms: 200, kind: undefined }]]);
  });

  it('frames TTY characters by the setup (ch. 3, Transmission Format)', () => {
    const frameOf = (set) => {
      const { dataBits, parity, stopBits } = started(set).station.emulator.lineSettings().frame;
      return `${dataBits} ${parity} ${stopBits}`;
    };
    const setups = [{}, { parity: 'odd', speed: 300 }, { parity: 'none', speed: 1200 }];
    assert.deepEqual(setups.map(frameOf), ['7 even 2', '7 odd 2', '7 mark 1']);
  });

  it('stops a paced document at once on a break (ch. 2)', () => {
    const terminal = started({ timing: 'period' });
    terminal.diskette.write('d', 'abcdef');
    terminal.key('doc-send');
    terminal.type('d\r\r');
    terminal.station.advance(250);
    terminal.station.receive('break');
    terminal.station.settle();
    assert.match(takeSent(terminal), /^abc?$/);
  });

  it('shows the setup and both functions in the session header (fig. 42)', () => {
    const { key, type, line } = started({ protocol: '2741', setupName: 'DIME BOX' });
    assert.match(line(3), /^Setup: DIME BOX 2741 +History Store: OFF +Document Send: OFF$/);
    key('history-store');
    type('log\r');
    key('doc-send');
    assert.match(line(3), /History Store: ON +Document Send: ON$/);
  });

  it('raises a superscript and lowers a subscript (ch. 1)', () => {
    const { key, station } = started({ online: false });
    key('superscript', 'a', 'subscript', 'b', 'subscript', 'c');
    const { cells } = station.emulator.display().screen.rows[3];
    const rise = (cell) => Math.sign(station.emulator.look().inks[inkOf(cell)].rise ?? 0);
    assert.deepEqual([...cells.slice(0, 3)].map(rise), [1, 0, -1]);
  });

  it('traces and logs the character that failed its parity check (figs. 39 and 42)', () => {
    const { station, key, type, text } = started({ protocol: '2741' });
    station.line.wire = 'serial';
    key('trace');
    // Code 1E, most significant bit first, with an even count of ones.
    station.receive(Uint8Array.of(0b0_011110));
    assert.equal(text(), 'R  E1 1E');
    key('disc', 'end');
    type('e\rf\ra\re\r');
    assert.match(text(), /\n +Parity +1E\n/);
  });

  it('comes up in Task Selection from the power switch (fig. 6)', () => {
    const { station, type, text, status } = started({ setupNameA: 'TSO' }, { start: 'cold' });
    assert.match(text(), /TASK SELECTION/);
    assert.equal(station.line.signals.dtr, false);
    type('e\ra\r');
    assert.match(status(), /ON-LINE/);
  });

  it('hands over each line as it leaves the viewport', () => {
    const left = [];
    const output = { write() {}, scrolledOff: (row) => left.push(rowText(row)) };
    const { station } = started({ rightMargin: 10 }, { output });
    station.receive(toBytes(`a\tb\bc\r\n${'x'.repeat(12)}${'\r\n'.repeat(18)}`));
    assert.deepEqual(left, ['a    c', 'x'.repeat(10), 'xx']);
  });

  it('lays the template of the protocol over the keys (ch. 1)', () => {
    const templateOf = (set) =>
      started(set)
        .station.emulator.keyboard()
        .keys.flatMap(({ template }) => template?.replace('\n', ' ') ?? [])
        .join(', ');
    const common = 'DOC SEND, HIST STORE, COMM START';
    assert.equal(templateOf({ protocol: 'tty' }), `CNTL, DISC, BREAK, ${common}, HERE IS`);
    assert.equal(templateOf({ protocol: '2741' }), `CNTL, DISC, ATTN, ${common}`);
    assert.equal(templateOf({ protocol: 'cmc' }), `CNTL, DISC, ATTN, ${common}, RESET`);
    assert.equal(templateOf({ online: false }), 'CNTL, DISC, HIST STORE');
  });

  it('loses no greeting when one connection follows another', () => {
    const terminal = started({ protocol: '2741' });
    terminal.key('disc');
    terminal.station.setModem(NO_MODEM, false);
    terminal.station.setModem(HEALTHY_MODEM, false);
    terminal.station.receive(toBytes('\x0b\x27\x0f'));
    assert.deepEqual([terminal.text(), takeSent(terminal)], ['a', '\x0b']);
  });

  for (const [name, again, expected] of [
    [
      'stores nothing twice when a discarded page is sent text again',
      ['tw', 'o three'],
      'one two three',
    ],
    ['loses nothing when the text after a discard is new', ['t', 'hree'], 'one twothree'],
  ]) {
    it(name, () => {
      const before = started({});
      before.key('history-store');
      before.type('log\rone ');
      const snapshot = before.station.save();
      before.station.receive(toBytes('two'));
      const { station, diskette } = displaywriter({}, { snapshot, diskette: before.diskette });
      for (const text of again) station.receive(toBytes(text));
      assert.equal(diskette.read('log'), expected);
    });
  }

  it('refuses a keyboard ID and a 2741 terminal ID that it cannot use', () => {
    assert.throws(() => resolveSettings(model, { keyboardId: 29 }), /keyboardId cannot be 29/);
    assert.throws(
      () => resolveSettings(model, { protocol: '2741', terminalId: 'abcde' }),
      /at most 4/,
    );
  });

  it('has 84 keys under each template, and types all 128 ASCII codes', () => {
    for (const protocol of ['tty', '2741', 'cmc']) {
      assert.equal(started({ protocol }).station.emulator.keyboard().keys.length, 84);
    }
    const terminal = started({ preset: 'unix' });
    const all = String.fromCharCode(...Array(128).keys());
    terminal.type(all);
    assert.equal(takeSent(terminal), all);
  });

  it('has the same graphics in figs. 28 and 31, and a glyph for each and for every control', () => {
    const { glyphs } = started({}).station.emulator.look().font;
    for (const id of KEYBOARD_IDS) {
      const { toCorrespondence, toSevenBit } = graphicsOf(id);
      // Two keyboards have no key for the digit 1, which is fixed in 7-bit code.
      assert.deepEqual(new Set([...toCorrespondence.keys(), '1']), new Set(toSevenBit.keys()));
      for (const shown of [...toSevenBit.keys(), ...[...CONTROLS.values()].map((c) => c.symbol)]) {
        assert.ok(glyphs.has(shown.charCodeAt(0)), shown);
      }
    }
  });

  it('survives any keys, bytes and signals, from any menu', () => {
    const names = keyNames(started({}).station.emulator.keyboard());
    const action = fc.oneof(
      fc
        .constantFrom(...names)
        .map((name) => (one) => one.station.emulator.settings.keyboardId === 1 && one.key(name)),
      fc
        .constantFrom(...'abcdefg12')
        .map((item) => (one) => one.key(item === '1' ? 'l' : item, 'enter')),
      fc.uint8Array({ maxLength: 40 }).map((bytes) => (one) => one.station.receive(bytes)),
      fc.constantFrom('parity', 'break').map((error) => (one) => one.station.receive(error)),
      fc.boolean().map((dsr) => (one) => one.station.setModem({ ...HEALTHY_MODEM, dsr }, true)),
      fc.nat(400).map((ms) => (one) => one.station.advance(ms)),
    );
    const setup = fc.record({
      protocol: fc.constantFrom('tty', '2741', 'cmc'),
      wire: fc.constantFrom('line-codes', 'ascii'),
      online: fc.boolean(),
      displayCodes: fc.boolean(),
    });
    const actions = fc.array(action, { minLength: 60, maxLength: 120 });
    const survives = (set, fromTasks, steps) => {
      const terminal = started(set);
      const { glyphs } = terminal.station.emulator.look().font;
      if (fromTasks) terminal.key('disc', 'end', 'e', 'enter');
      for (const step of steps) {
        step(terminal);
        const { cursor, screen } = terminal.station.emulator.display();
        assert.ok(cursor.row >= 3 && cursor.row <= 20 && cursor.col >= 0 && cursor.col < 80);
        const isDrawn = (cell) => (cell & CHARACTER) === 0 || glyphs.has(cell & CHARACTER);
        assert.ok(screen.rows.every(({ cells }) => cells.every(isDrawn)));
      }
    };
    fc.assert(fc.property(setup, fc.boolean(), actions, survives), {
      seed: 6580,
      numRuns: Number(process.env.RUNS ?? 60),
    });
  });
});
