import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { SerialPort } from 'serialport';
import { portFrameOf } from '../../../src/core/line/framing.ts';
import { needs } from '../../support/counterparts.ts';
import { eventually } from '../../support/eventually.ts';
import { displaywriter } from './rig.ts';

const DOCUMENT = [
  'Dear Mrs. Quill,\n\n\tOrder 1999 (§4, ¶2) is well-known: 9 m² at $7½ [net].↵\nYours\n',
  'Page TWO\n⇥H⤓2⤒O\u00a0at ±5°↲\nTotal\b\b\b\b\b_____\nEnd of two\n',
  'Page three: 100% & "done"?\n',
].join('\f');

/** Joins two CMCs by `cable`, which gives the function that carries each one's bytes to the other. */
async function backToBack(set, cable) {
  const pair = [0, 1].map(() => displaywriter({ protocol: 'cmc', ...set }));
  const carriers = await cable(pair);
  /** Runs both clocks, a millisecond at a time, until `isDone`. */
  async function until(isDone) {
    for (let ms = 0; !isDone(); ms++) {
      assert.ok(ms < 600_000, `stuck:\n${pair.map((one) => one.status()).join('\n')}`);
      for (const [index, { station, output }] of pair.entries()) {
        station.advance(1);
        for (const item of output.splice(0)) await carriers[index](item);
      }
    }
  }
  await until(() => pair.every(({ station }) => station.clock.state.now > 0));
  return [...pair, until];
}

const direct = (pair) =>
  pair.toReversed().map(
    ({ station }) =>
      (item) =>
        station.receive(item.ms ? 'break' : item),
  );

/** Two ptys joined by socat, opened as the app would open a port. `seen` gets the first one's bytes. */
const socatCable = (t, seen) => async (pair) => {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-cable-'));
  const paths = ['a', 'b'].map((name) => join(folder, name));
  const socat = spawn(
    'socat',
    paths.map((path) => `pty,raw,echo=0,link=${path}`),
  );
  const ports = [];
  t.after(async () => {
    await Promise.all(ports.map((port) => new Promise((closed) => port.close(closed))));
    socat.kill();
    await once(socat, 'exit');
    rmSync(folder, { recursive: true, force: true });
  });
  await eventually(() => assert.ok(paths.every((path) => existsSync(path))));
  for (const [index, { station }] of pair.entries()) {
    const frame = portFrameOf(station.emulator.lineSettings().frame);
    assert.deepEqual(frame, { baudRate: 134, dataBits: 7, parity: 'none', stopBits: 1 });
    station.line.wire = 'serial';
    ports.push(new SerialPort({ path: paths[index], ...frame }));
    await once(ports[index], 'open');
  }
  return ports.map((port, from) => async (bytes) => {
    const far = ports[1 - from];
    port.write(bytes);
    for (let left = bytes.length; left > 0;) {
      const arrived = far.read();
      if (!arrived) await once(far, 'readable');
      else {
        left -= arrived.length;
        if (from === 0) seen.push(...arrived);
        pair[1 - from].station.receive(arrived);
      }
    }
  });
};

async function passDocument(set, cable) {
  const [sender, receiver, until] = await backToBack(set, cable);
  const isAt = (pattern) => () => pattern.test(sender.status());
  sender.diskette.write('letter', DOCUMENT);
  receiver.key('history-store');
  receiver.type('copy\r');
  sender.key('comm-start', 'doc-send');
  sender.type('letter\r\r');

  // The receiver intervenes on page 1. That only suspends the document.
  await until(isAt(/STANDBY +│Pg\. 1 +│Ln\. 2/));
  receiver.key('attn');
  await until(isAt(/RECEIVE/));
  const atIntervention = receiver.diskette.read('copy');
  const resumeAt = sender.station.clock.state.now + 2000;
  await until(() => sender.station.clock.state.now > resumeAt);
  assert.match(receiver.status(), /ON-LINE SEND/);
  assert.equal(receiver.diskette.read('copy'), atIntervention);
  receiver.key('attn');

  // The sender stops on page 2, and resumes where the menu offers to.
  await until(isAt(/STANDBY +│Pg\. 2 +│Ln\. 3/));
  sender.key('doc-send');
  await until(isAt(/ON-LINE SEND/));
  assert.match(receiver.diskette.read('copy'), /±5°↲\n$/);
  sender.key('doc-send', 'enter', 'enter');
  await until(isAt(/ON-LINE SEND[^]*letter has been sent/));
  assert.equal(receiver.diskette.read('copy'), DOCUMENT);
}

describe('two Displaywriters back to back', () => {
  for (const timing of ['fast', 'period']) {
    it(`pass three pages over CMC with an interruption and a resume, ${timing}`, () =>
      passDocument({ timing, speed: timing === 'fast' ? 134.5 : 1200 }, direct));
  }

  it('do so over a serial cable in the true frame', needs('socat'), async (t) => {
    const seen = [];
    await passDocument({}, socatCable(t, seen));
    // STX, UC and D are 0B, 0E and 15. A port sends bit 0 first, so each is reversed, with parity last.
    assert.deepEqual(seen.slice(0, 3), [0b0_110100, 0b0_011100, 0b0_101010]);
    const ones = (byte) => byte.toString(2).replaceAll('0', '').length;
    assert.ok(seen.every((byte) => byte < 0x80 && ones(byte) % 2 === 1));
  });

  it('change places after a Reset', async () => {
    const [first, second, until] = await backToBack({}, direct);
    first.key('comm-start');
    first.type('over');
    first.key('reset');
    await until(() => second.text() === 'over' && first.station.clock.state.now > 200);
    second.key('comm-start');
    second.type(' and out\r');
    await until(() => /ON-LINE SEND/.test(second.status()));
    assert.equal(first.text(), 'over and out');
    assert.match(first.status(), /RECEIVE/);
  });
});
