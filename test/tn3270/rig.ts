// The converter between a test's records and one of our terminals, and s3270 behind a mock host.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { loadModel } from '../../src/registry.ts';
import { Converter } from '../../src/tn3270/converter.ts';
import { listenOnLoopback } from '../support/relay-hosts.ts';

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

export async function converted(id, preset = 'tn3270', set = {}) {
  const model = await loadModel(id);
  const terminal = new HeadlessTerminal(model, { preset, ...set });
  const { settings } = terminal.station.emulator;
  const rig = { terminal, records: [], hint: '', written: 0 };
  let output = '';
  const events = {
    send: (record) => rig.records.push(Buffer.from(record).toString('hex')),
    interrupt: () => rig.records.push('attention'),
    write: (bytes) => (output += toText(bytes)),
    hint: (text) => (rig.hint = text),
  };
  const converter = new Converter(events, {
    type: id,
    showsTyping: model.showsTyping(settings),
    characters: model.nationalCharacters?.(settings),
  });
  rig.step = (step) => {
    for (let next = step; ; [next, output] = [{ host: output }, '']) {
      const reply = terminal.step(next);
      if (reply.sent) converter.receiveKeys(toBytes(reply.sent));
      if (reply.breaks) converter.receiveBreak();
      if (output === '') return Object.assign(rig, { reply });
      rig.written += output.length;
    }
  };
  rig.press = (...keys) => keys.forEach((key) => rig.step({ key }));
  rig.record = (bytes) => {
    const fault = converter.receiveRecord(bytes);
    converter.paint();
    rig.step({ wait: 0 });
    return fault;
  };
  return rig;
}

export async function startS3270(t) {
  const flags =
    '-model 3279-2 -tn IBM-3278-2 -codepage cp037 -utf8 -clear aidWait -clear blankFill'.split(' ');
  const program = spawn('s3270', [...flags, '-xrm', 's3270.numericLock: true']);
  t.after(() => program.kill());
  const lines = createInterface(program.stdout)[Symbol.asyncIterator]();
  async function act(action) {
    program.stdin.write(`${action}\n`);
    const said = [];
    for (let line; !/^(ok|error)$/.test((line = (await lines.next()).value));) said.push(line);
    const [keyboard, , , , , , , , row, col] = said.pop().split(' ');
    return {
      data: said.map((line) => line.slice(6).trimEnd()),
      isLocked: keyboard !== 'U',
      cursor: { row: Number(row) + 1, col: Number(col) + 1 },
    };
  }
  let [socket, received, onData] = [undefined, '', () => {}];
  const { port } = await listenOnLoopback(t, (accepted) => {
    socket = accepted.on('data', (bytes) => onData((received += bytes.toString('latin1'))));
    socket.write(hex('FFFD18 FFFA1801FFF0 FFFD19 FFFB19 FFFD00 FFFB00 F5C2FFEF'));
  });
  await act(`Connect(127.0.0.1:${port})`);
  /** Sends a record, if one is given, and gives those that have come since the last call. */
  async function exchange(record) {
    if (record) socket.write(`${toText(record).replaceAll('\xff', '\xff\xff')}\xff\xef`, 'latin1');
    socket.write(hex('FFFD06'));
    await new Promise((resolve) => (onData = (text) => text.endsWith('\xff\xfc\x06') && resolve()));
    const records = received.slice(0, -3).split('\xff\xef').slice(0, -1);
    received = '';
    return records.map((text) =>
      Buffer.from(text.replaceAll('\xff\xff', '\xff'), 'latin1').toString('hex'),
    );
  }
  await exchange();
  return { act, exchange };
}
