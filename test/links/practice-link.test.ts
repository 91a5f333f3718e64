import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { resolveSettings } from '../../src/core/presets.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { createPracticeLink } from '../../src/links/practice-link.ts';
import { loadModel } from '../../src/registry.ts';

const FIXTURE = JSON.parse(
  readFileSync(new URL('fixtures/practice-checkpoints-v1.json', import.meta.url), 'utf8'),
);
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const TICK_MS = 10;

/** A step is text to type, a `[key]`, or milliseconds to wait. `before` ends in mid-dialogue. */
// prettier-ignore
const DIALOGUES = {
  'the VT101 in a stopped animation': { model: 'vt101', before: ['3', 500, ['no-scroll'], 400], after: [['no-scroll'], 330], shows: /^ +1 [^]* 6 +◆.*\n─/m },
  'the VT101 keyboard page': { model: 'vt101', before: ['5', 400, ['break'], 400, '6a'], after: ['b'], shows: /a 141 +b 142/ },
  'the QVT-103 form': { model: 'qvt103', before: ['1A\tB\t5\tC\tD', ['enter'], 'nAda\t\t1'], after: ['1Q7\tJams', ['enter']], shows: /Ticket 104 is open[^]*Ada[^]*Sprint 11[^]*Jams/ },
  'the 3101 order': { model: 'ibm3101', before: ['Ada\tLondon\t2400', ['pf2']], after: [['send'], '\t\t\t3\ty\tgreen', ['send']], shows: /4711 ACCEPTED[^]*Ada, London[^]*3 x Tape reel/ },
  'the 3164 booking': { model: 'ibm3164', before: ['Bo\tB2042', ['send'], 'Ada\tB204'], after: ['3', ['send']], shows: /Booking 3165: 3 on B204 for Ada[^]*B204.*\$9 +1/ },
  'the time-sharing listing': { model: 'displaywriter', before: [100, 'Ann\r', 100, 'x\r', 100, 'list\r', 300], after: [300, ['attn'], 600, 'who\r'], shows: / 1 +1 +1 +1\.00000\n +2 +4 [^]*INTERRUPTED[^]*who\nANN\nREADY/ },
  'the CMC letter': { model: 'displaywriter', preset: 'practice-cmc', before: [300], after: [2000, ['comm-start'], 'Dear Partner,\r', 200, ['reset'], 2000], shows: /Dear Colleague,[^]*Partner\n[^]*letter of 1 line and 2 words/ },
};

/** A terminal on line to its practice host. With `reloads`, both are restored at every tick. */
async function connect({ model: id, preset = 'practice' }, { reloads = false } = {}) {
  const terminal = new HeadlessTerminal(await loadModel(id), { preset });
  const call = { received: '', link: undefined };
  async function open(checkpoint) {
    call.link = await createPracticeLink(id, terminal.station.emulator.settings, checkpoint);
    call.link.open({
      status() {},
      data(bytes) {
        call.received += toText(bytes);
        terminal.write(bytes);
      },
    });
  }
  async function reload(checkpoint = throughJson(call.link.checkpoint())) {
    call.link.close();
    terminal.saveAndRestore();
    await open(checkpoint);
    assert.equal(call.link.isResumed, true);
  }
  async function wait(ms) {
    for (let passed = 0; passed < ms; passed += TICK_MS) {
      const { sent, breaks } = terminal.step({ wait: TICK_MS });
      if (sent) call.link.write(toBytes(sent));
      if (breaks) call.link.sendBreak();
      if (reloads && (sent || breaks || passed % 100 === 0)) await reload();
      mock.timers.tick(TICK_MS);
    }
  }
  async function play(steps) {
    for (const step of steps.flatMap((step) => (typeof step === 'string' ? [...step] : [step]))) {
      if (typeof step === 'string') terminal.perform({ type: step });
      if (Array.isArray(step)) terminal.perform({ key: step[0] });
      await wait(typeof step === 'number' ? step : 4 * TICK_MS);
    }
    return terminal.reply().rows.join('\n');
  }
  await open();
  await wait(2 * TICK_MS);
  return Object.assign(call, { play, reload });
}

/** Opens a link that has no terminal. */
async function openBare(id, checkpoint) {
  const settings = resolveSettings(await loadModel(id), { preset: 'practice' });
  const link = await createPracticeLink(id, settings, checkpoint);
  const bare = { link, received: '' };
  link.open({ status() {}, data: (bytes) => (bare.received += toText(bytes)) });
  return bare;
}

describe('the link to a practice host', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout', 'Date'] }));
  afterEach(() => mock.timers.reset());

  for (const [name, dialogue] of Object.entries(DIALOGUES)) {
    const steps = [...dialogue.before, ...dialogue.after];

    it(`sends the same bytes with a reload after every step of ${name}`, async () => {
      const straight = await connect(dialogue);
      assert.match(await straight.play(steps), dialogue.shows);
      straight.link.close();
      const reloaded = await connect(dialogue, { reloads: true });
      assert.match(await reloaded.play(steps), dialogue.shows);
      assert.equal(reloaded.received, straight.received);
    });

    it(`resumes ${name} from a version 1 checkpoint`, async () => {
      const call = await connect(dialogue);
      await call.play(dialogue.before);
      await call.reload(FIXTURE[name]);
      assert.match(await call.play(dialogue.after), dialogue.shows);
    });

    it(`starts afresh, or goes on, whichever value of a checkpoint of ${name} is damaged`, async () => {
      for (const damaged of damagedCopies(FIXTURE[name])) {
        const bare = await openBare(dialogue.model, damaged);
        mock.timers.tick(1);
        assert.ok(bare.link.isResumed || bare.received.length > 20, 'a fresh host greets');
        bare.link.write(toBytes('\r4\r5\r1\x1e\x03\x0f'));
        bare.link.sendBreak();
        mock.timers.tick(2000);
        bare.link.close();
      }
    });
  }

  it('refuses a checkpoint of another host or version, or with a page that does not exist', async () => {
    const saved = FIXTURE['the VT101 keyboard page'];
    const changes = [
      { modelId: 'qvt103' },
      { version: 2 },
      { stateVersion: 2 },
      { timers: { other: 5 } },
      { state: { ...saved.state, page: 6 } },
    ];
    for (const checkpoint of [
      undefined,
      null,
      {},
      ...changes.map((change) => ({ ...saved, ...change })),
    ]) {
      const bare = await openBare('vt101', checkpoint);
      mock.timers.tick(1);
      assert.equal(bare.link.isResumed, false);
      assert.match(bare.received, /Your choice/);
    }
  });

  it('keeps the bytes in flight in both directions, and those that the terminal still owed', async () => {
    const first = await openBare('vt101');
    first.link.write(toBytes('6a'));
    const checkpoint = first.link.checkpoint();
    first.link.close();
    const link = await createPracticeLink('vt101', {}, checkpoint);
    let received = '';
    link.resend(toBytes('b'));
    link.open({ status() {}, data: (bytes) => (received += toText(bytes)) });
    mock.timers.tick(1);
    assert.match(received, /Your choice[^]*What the keys send[^]*a 141 +b 142 $/);
    assert.equal(received.split('Your choice').length, 2);
    assert.equal(first.received, '');
  });

  it('holds its output while paused', async () => {
    const bare = await openBare('vt101');
    bare.link.setPaused(true);
    mock.timers.tick(100);
    assert.equal(bare.received, '');
    bare.link.setPaused(false);
    mock.timers.tick(1);
    assert.match(bare.received, /Your choice/);
  });
});

/** Copies of `value` in each of which one property, at any depth, is wrong. */
function* damagedCopies(value) {
  for (const [key, inner] of Object.entries(value)) {
    const nested = inner && typeof inner === 'object' ? damagedCopies(inner) : [];
    for (const wrong of [undefined, null, -1, 1e9, 'x', [], ...nested]) {
      yield Object.assign(structuredClone(value), { [key]: wrong });
    }
  }
}
