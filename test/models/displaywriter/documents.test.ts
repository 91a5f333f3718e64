import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HeadlessTerminal } from '../../../src/headless/headless-terminal.ts';
import { BEGIN_UNDERSCORE, END_UNDERSCORE } from '../../../src/models/displaywriter/codes/codes.ts';
import model from '../../../src/models/displaywriter/index.ts';

function printed(terminal, name) {
  terminal.station.emulator.printDocument(name);
  return terminal.reply().printed;
}

test('a block underscore goes on past a line end', () => {
  const terminal = new HeadlessTerminal(model);
  terminal.diskette.write('note', `a${BEGIN_UNDERSCORE}b\ncd${END_UNDERSCORE}e\n`);
  assert.equal(printed(terminal, 'note'), 'ab\b_\r\ncd\b\b__e\r\n\f');
});

test('a Session History document keeps the margin that it was stored under', () => {
  const terminal = new HeadlessTerminal(model, { leftMargin: 4 });
  const steps = [
    { key: 'history-store' },
    { type: 'log\r' },
    { host: 'text\r\n' },
    { key: 'history-store' },
  ];
  steps.forEach((step) => terminal.perform(step));
  terminal.station.configure({ leftMargin: 20 });
  assert.equal(printed(terminal, 'log'), '   text\r\n\f');
});

test('the trace shows a code only once it has left', () => {
  const terminal = new HeadlessTerminal(model, { ctsRlsd: 'separate', speed: 1200 });
  for (const step of [{ key: 'ctrl+history-store' }, { signals: { cts: false } }])
    terminal.perform(step);
  assert.doesNotMatch(terminal.step({ type: 'q' }).rows.join(), /q/);
  assert.match(terminal.step({ signals: { cts: true } }).rows.join(), /S {2}q/);
});
