import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { strokeOf } from '../../src/core/keyboard.ts';
import { decodeTextFile } from '../../src/core/text-file.ts';
import { MODELS } from '../../src/registry.ts';
import { describeCharacter, MAX_TEXT_LENGTH, planText } from '../../src/tools/text/plan.ts';
import { MAX_BURST } from '../../src/tools/text/sender.ts';
import { cursorTo, field } from '../models/ibm3101/codes.ts';
import { bench } from './support.ts';

/** 2 KB in which no stretch repeats, so that any change of order shows. */
const LONG = Array.from({ length: 256 }, (_, n) => `row ${String(n).padStart(3, '0')}\r`).join('');
const AT_300_BAUD = { preset: 'unix', speed: 300, timing: 'period' };

for (const { id } of MODELS) {
  describe(`a paste on the ${id}`, () => {
    test('2 KB at 300 baud is paced, in order and whole', async () => {
      const b = await bench(id, AT_300_BAUD);
      b.paste(LONG);
      b.run(10_000);
      // Ten or eleven bits make a character.
      assert.ok(b.sent.length >= 265 && b.sent.length <= 300, `${b.sent.length} in ten seconds`);
      b.run(70_000);
      assert.equal(b.sent, LONG);
    });

    test('little is left to go once it is cancelled', async () => {
      const b = await bench(id, AT_300_BAUD);
      b.paste(LONG);
      b.run(1000);
      const before = b.sent.length;
      b.sender = undefined;
      b.run(80_000);
      assert.ok(b.sent.length - before <= 2, `${b.sent.length - before} more`);
    });

    test('BREAK does not queue behind it', async () => {
      const b = await bench(id, AT_300_BAUD);
      b.paste(LONG);
      b.run(1000);
      const pressedAt = b.now();
      const { keys } = b.station.emulator.keyboard();
      const key = keys.find(({ name, aliases }) => name === 'break' || aliases?.break);
      b.tap(strokeOf(key.name, key.aliases?.break));
      b.run(100);
      assert.deepEqual(b.breaks, [pressedAt]);
    });

    for (const wire of ['network', 'serial']) {
      test(`XOFF stops it, and after XON nothing is missing (${wire})`, async () => {
        const b = await bench(id, { preset: 'unix', speed: 1200 });
        b.station.line.wire = wire;
        b.paste(LONG);
        b.run(500);
        const before = b.sent.length;
        b.host('\x13');
        b.run(60_000);
        assert.ok(before > 0 && b.sent.length - before <= MAX_BURST);
        assert.equal(b.sender.hold, 'xoff');
        b.host('\x11');
        b.run(60_000);
        assert.equal(b.sent.replace(/[\x80-\xff]/g, withoutParity), LONG);
      });
    }

    test('any line ends and encodings give the same bytes, with plain quotes', async () => {
      const text = (end) => `it’s “so”${end}${end}two${end}`;
      const utf16 = (given) => Buffer.from(given, 'utf16le');
      const files = ['\n', '\r\n', '\r'].flatMap((end) => [
        Buffer.from(text(end)),
        Buffer.from(`\ufeff${text(end)}`),
        utf16(`\ufeff${text(end)}`),
        utf16(`\ufeff${text(end)}`).swap16(),
        Buffer.from(`it\x92s \x93so\x94${end}${end}two${end}`, 'latin1'),
      ]);
      for (const given of [...files.map(decodeTextFile), text('\r\n'), text('\u2028')]) {
        const b = await bench(id);
        b.paste(given);
        b.run(5000);
        assert.equal(b.sent, `it's "so"\r\rtwo\r`);
      }
    });

    test('characters that no key gives are reported, and nothing goes', async () => {
      const b = await bench(id);
      const plan = planText(b.station, 'ok\nŝo — 😀\n😀…');
      assert.deepEqual(plan.unsendable, [
        { character: 'ŝ', count: 1, line: 2, standIn: 's' },
        { character: '—', count: 1, line: 2, standIn: '-' },
        { character: '😀', count: 2, line: 2, standIn: '' },
        { character: '…', count: 1, line: 3, standIn: '...' },
      ]);
      assert.equal(plan.text, 'ok\rso - \r...');
      assert.equal(b.sent, '');
    });

    test('each line can wait for a prompt', async () => {
      const b = await bench(id);
      b.host('ok> ');
      b.paste('a>\nb\n', { afterLine: 'prompt', prompt: '> ' });
      b.run(1000);
      assert.deepEqual([b.sent, b.sender.hold], ['a>\r', 'prompt']);
      b.host('a>');
      b.run(10);
      b.host('\r\nworking');
      b.run(1000);
      assert.equal(b.sent, 'a>\r');
      b.host('\r\nok> ');
      b.run(1000);
      assert.equal(b.sent, 'a>\rb\r');
    });
  });
}

function withoutParity(character) {
  return String.fromCharCode(character.charCodeAt(0) & 0x7f);
}

test('a delay for each character spaces them out', async () => {
  const b = await bench('vt101');
  b.run(1000);
  b.paste('abcd', { characterDelay: 100 });
  b.run(1000);
  const gaps = b.times.slice(1).map((time, index) => time - b.times[index]);
  assert.equal(b.sent, 'abcd');
  assert.ok(
    gaps.every((gap) => gap >= 90 && gap <= 100),
    String(gaps),
  );
});

test('a pause after a line counts from when the line has left', async () => {
  const b = await bench('vt101', AT_300_BAUD);
  b.paste('abc\nd', { afterLine: 'pause', lineDelay: 500 });
  b.run(2000);
  const gap = b.times[4] - b.times[3];
  assert.ok(gap >= 533 && gap < 560, String(gap));
});

test('the operator can go on without the prompt or the XON', async () => {
  const b = await bench('vt101');
  b.paste('a\nb', { afterLine: 'prompt', prompt: '$' });
  b.run(100);
  b.host('\x13');
  b.run(100);
  assert.equal(b.sent, 'a\r');
  b.sender.stopWaiting();
  b.run(100);
  assert.equal(b.sent, 'a\rb');
});

test('a congested link holds a paste back', async () => {
  const b = await bench('vt101');
  b.station.setCongested(true);
  b.paste(LONG);
  b.run(10_000);
  assert.ok(b.sender.typed <= MAX_BURST);
  b.station.setCongested(false);
  b.run(10_000);
  assert.equal(b.sent, LONG);
});

test('a paste waits while SET-UP is shown, where its digits would change settings', async () => {
  const b = await bench('vt101');
  b.tap(strokeOf('set-up'));
  b.paste('4090');
  b.run(1000);
  assert.deepEqual([b.sender.typed, b.sender.hold], [0, 'keyboard']);
  b.tap(strokeOf('set-up'));
  b.run(1000);
  assert.equal(b.sent, '4090');
});

test('a paste waits while the host has locked the keyboard', async () => {
  const b = await bench('ibm3101');
  b.host('\x1b:');
  b.paste('hello');
  b.run(1000);
  b.host('\x1b;');
  b.run(1000);
  assert.equal(b.sent, 'hello');
});

test('in block mode a paste fills fields, and sends nothing', async () => {
  const b = await bench('ibm3101', { mode: 'block' });
  const line = (row, label) =>
    cursorTo(row, 1) + field('B', label) + field('@') + cursorTo(row, 12) + field('B');
  b.host(line(1, 'NAME') + line(2, 'CITY') + cursorTo(1, 7));
  b.paste('Ada\tParis');
  b.run(1000);
  assert.deepEqual(b.rows().slice(0, 2), [' NAME Ada', ' CITY Paris']);
  assert.equal(b.sent, '');
});

test('a national keyboard takes its own letters, composed or not', async () => {
  const b = await bench('ibm3101', { preset: 'unix', language: 'german' });
  b.paste('äa\u0308');
  b.run(1000);
  assert.equal(b.sent, '{{');
});

test('a text beyond the limit is refused', async () => {
  const { station } = await bench('vt101');
  assert.throws(() => planText(station, 'x'.repeat(MAX_TEXT_LENGTH + 1)), /1,000,000 characters/);
});

test('characters that cannot be seen are named', () => {
  assert.deepEqual(['é', '\x1b', '\u200b'].map(describeCharacter), ['é (U+00E9)', 'ESC', 'U+200B']);
});

test('on a 2741 line, each line of a paste waits for its turn', async () => {
  const b = await bench('displaywriter', { preset: 'practice', protocol: '2741', wire: 'ascii' });
  b.paste('one\ntwo\n');
  b.run(100);
  assert.deepEqual([b.sender.typed, b.sender.hold], [4, 'keyboard']);
});
