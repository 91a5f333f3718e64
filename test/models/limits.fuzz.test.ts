// A host that means harm, or is broken: every command in the tables, without end.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_PENDING_OUTPUT } from '../../src/core/line/receiver.ts';
import { MAX_DELIVERY } from '../../src/core/link.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { commandsOf, modesOf, nameOf, takesNumbers } from './model-events.ts';
import { Rig } from './model-rig.ts';

/** More than any model holds of one command, and more than the longest page that one sends. */
const ONE_COMMAND = 32 * 1024;
const FULL_PAGE = 'The quick brown fox jumps over a lazy dog. '.repeat(44);

const spelled = ({ parts }, fill) => parts.map((it) => (it.parameter ? fill : it)).join('');

function filledRig(model, mode) {
  const rig = new Rig(model, { settings: { ...model.presets.unix.settings, ...mode } });
  rig.perform({ host: FULL_PAGE });
  rig.station.settle();
  return rig;
}

/** Delivers as a link does: it stops when the terminal has a delivery waiting. */
function flood(rig, text, length) {
  const host = text.repeat(Math.ceil(MAX_DELIVERY / text.length));
  for (
    let sent = 0;
    sent < length && rig.station.line.backlog < MAX_DELIVERY;
    sent += host.length
  ) {
    rig.perform({ host });
  }
}

for (const { id } of MODELS) {
  const model = await loadModel(id);
  const commands = commandsOf(model);
  const withParameters = commands.filter(({ parts }) => parts.some((part) => part.parameter));

  for (const mode of modesOf(model)) {
    const name = nameOf(model, mode);

    test(`${name}: a command with no end, or a line with none, takes no more memory`, () => {
      const fixedParts = ({ parts }) =>
        parts.slice(
          0,
          parts.findIndex((part) => part.parameter),
        );
      const openings = new Set(['', ...withParameters.map((row) => fixedParts(row).join(''))]);
      for (const opening of openings) {
        for (const filler of ['9', '1;', '!A']) {
          const rig = filledRig(model, mode);
          rig.perform({ host: opening });
          flood(rig, filler, ONE_COMMAND);
          const before = rig.stateBytes;
          flood(rig, filler, ONE_COMMAND);
          const growth = rig.stateBytes - before;
          assert.ok(growth < ONE_COMMAND / 2, `${JSON.stringify(opening + filler)}: ${growth}`);
          rig.assertDrawable(rig.observe().display);
        }
      }
    });

    if (withParameters.length > 0) {
      test(`${name}: a huge count does no more than a screenful`, () => {
        for (const command of withParameters) {
          const rig = filledRig(model, mode);
          rig.perform({ host: spelled(command, takesNumbers(command) ? '9'.repeat(40) : '\x7e') });
          rig.perform({ wait: 10_000 });
          const produced = Object.values(rig.out).join('').length;
          assert.ok(produced < ONE_COMMAND, `${command.spelling} produced ${produced} characters`);
          rig.assertDrawable(rig.observe().display);
        }
      });
    }

    test(`${name}: a host that asks again and again without reading gets a bounded answer`, () => {
      for (const command of commands) {
        const request = spelled(command, takesNumbers(command) ? '6' : ' ');
        const rig = filledRig(model, mode);
        for (const ending of ['', '\x03']) {
          rig.perform({ host: (request + ending).repeat(3) });
          rig.perform({ wait: 1000 });
          if (rig.out.sent === '') continue;
          // A link learns that the host does not read only by writing to it.
          rig.onWrite = () => rig.station.setCongested(true);
          flood(rig, request + ending, 2 * MAX_DELIVERY);
          rig.perform({ wait: 60_000 });
        }
        const answer = rig.out.sent.length + rig.station.line.pendingOutput;
        assert.ok(answer < 4 * MAX_PENDING_OUTPUT, `${command.spelling} made ${answer} characters`);
      }
    });
  }
}

const KEY_LOADS = {
  qvt103: (key, length) => `\x1bP${key}:${'41'.repeat(length)}\x1b\\`,
  ibm3164: (key, length) => `\x1b!=${String.fromCharCode(0x20 + key)}!${'A'.repeat(length)}\x1b=`,
};

for (const { id } of MODELS.filter((entry) => entry.id in KEY_LOADS)) {
  test(`${id}: a host that loads keys for ever stores no more than the keys hold`, async () => {
    const model = await loadModel(id);
    const rig = filledRig(model, {});
    const loaded = () => Object.values(rig.station.emulator.settings).join('').match(/AAAA/g);
    for (const length of [8, 20, 64, 1000, 10_000]) {
      for (let key = 1; key < 90; key++) rig.perform({ host: KEY_LOADS[id](key, length) });
      rig.assertValidSettings();
      assert.ok(loaded(), 'the keys were loaded');
    }
  });
}
