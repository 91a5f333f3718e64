import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import { loadModel, MODELS } from '../../../src/registry.ts';
import { Monitor } from '../../../src/tools/monitor/monitor.ts';

async function modern(id, settings) {
  const terminal = new HeadlessTerminal(await loadModel(id), { preset: 'unix', ...settings });
  terminal.station.line.isModern = true;
  const show = (text, encoding = 'utf8') => {
    terminal.write(Buffer.from(text, encoding));
    return terminal.reply().rows[0];
  };
  return { terminal, show, cell: (col) => terminal.reply({ cell: { row: 1, col } }).cell };
}

for (const { id } of MODELS) {
  describe(`the adapter on the ${id}`, () => {
    it('takes no byte of a character for a control, and keeps the columns', async () => {
      const { terminal, show } = await modern(id);
      // The bytes of these include 93 (XOFF), 8D (CR), 8A (LF), 9B (ESC) and 85 (ENQ).
      assert.equal(show('✓⍍⊊⛛⅓漢e\u0301“…”X'), 'v???1? e"."X');
      assert.equal(terminal.step({ type: 'ok' }).sent, 'ok');
    });

    it('removes titles, links, pictures, private modes and colours', async () => {
      const { terminal, show, cell } = await modern(id);
      const noise =
        '\x1b]0;títle\x07\x1b]8;;x\x1b\\\x1b_G1\x1b\\\x1b[?2004h\x1b[>4;2m\x1b[2 q\x1b(B';
      assert.equal(show(`${noise}\x1b[38;5;7m$\x1b[38:2::1:4:7m \x1b[39;49mls`), '$ ls');
      assert.equal(cell(3).reverse, id === 'displaywriter');
      assert.doesNotMatch(terminal.reply().status, /WRONG/);
    });

    it('draws a box with what the model has', async () => {
      const expected = ['ibm3101', 'displaywriter'].includes(id) ? '+-+|q' : '┌─┐│q';
      assert.equal((await modern(id)).show('╔═┐┃q'), expected);
    });

    it('reads a byte that is not UTF-8 as one character', async () => {
      const settings = id === 'ibm3164' ? { wordLength: 7 } : {};
      assert.match((await modern(id, settings)).show('caf\xe9 \x93!', 'latin1'), /^caf[eé] \?!$/);
    });
  });
}

it('uses national letters', async () => {
  assert.equal((await modern('ibm3101', { language: 'german' })).show('Müßig é│'), 'Müßig e!');
  assert.equal((await modern('ibm3101', { language: 'canadian-french' })).show('été'), 'été');
  assert.equal((await modern('qvt103')).show('Müßig, señor {'), 'Müßig, señor {');
  assert.equal((await modern('vt101')).show('£1 #'), '£1 #');
});

it('leaves the character set as the host has it', async () => {
  assert.equal((await modern('vt101')).show('\x1b)0\x0eqéq\x0fq'), '─e─q');
  assert.equal((await modern('vt101', { mode: 'vt52' })).show('q─\x1b[1mq'), 'q─q');
});

it('turns one attribute off and keeps the others', async () => {
  const { show, cell } = await modern('qvt103');
  show('\x1b[1;7ma\x1b[27mb');
  assert.deepEqual([cell(1).reverse, cell(2).reverse, cell(2).bold], [true, false, true]);
});

it('gives the 3164 a near colour', async () => {
  const { show, cell } = await modern('ibm3164');
  show('\x1b[31ma\x1b[mb');
  assert.deepEqual([cell(1).color, cell(2).color], ['red', 'green']);
  show('\x1b!9L\x1bL\x1b[38;5;226;48;2;0;0;200ma');
  assert.deepEqual([cell(1).color, cell(1).background], ['yellow', 'blue']);
});

it("leaves alone an IBM command's parameters, and ncurses' 8-bit lines", async () => {
  const { terminal, show } = await modern('ibm3164');
  assert.equal(show('\x1bY ]x\x1bH\xec\xf1\xeb ', 'latin1'), `┌─┐${'x'.padStart(59)}`);
  show('\x1b!=!!\x1b[A\x1b=');
  assert.equal(terminal.station.stored.f1, '\x1b[A');
});

it('does not let a title that never ends take the screen', async () => {
  const { terminal, show } = await modern('vt101');
  show('\x1b]0;never ends\r\nnext');
  assert.equal(terminal.reply().rows[1], 'next');
});

it('shows the monitor the raw bytes', async () => {
  const { terminal, show } = await modern('vt101');
  const monitor = new Monitor(() => 0);
  terminal.station.setObserver(monitor);
  show('a─\x1b]0;t\x07');
  assert.deepEqual(
    monitor.list().map(({ codes, detail }) => [codes, detail]),
    [
      ['a', 'a'],
      ['\xe2\x94\x80', 'UTF-8 for ─'],
      ['\x1b]0;t\x07', 'Removed'],
    ],
  );
});
