// What the tests of the two IBM terminals share.
import { toBytes, toText } from '../../src/core/bytes.ts';
import { parseChord } from '../../src/core/key-names.ts';
import { Station } from '../../src/core/station.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { startHost } from './practice-host.ts';

/** Gives a function that does steps on a terminal on the line to a practice host, and replies. */
export function callHost(model, practiceHost, settings = {}) {
  const terminal = new HeadlessTerminal(model, { preset: 'practice', ...settings });
  const send = (host) => terminal.perform({ host });
  const host = startHost(practiceHost, terminal.station.stored, send);
  return (...steps) => {
    let [sent, bells, reply] = ['', 0, terminal.reply()];
    for (const step of steps) {
      reply = terminal.step(step);
      if (reply.breaks) {
        host.receiveBreak();
        reply = terminal.reply();
      }
      for (; reply.sent; reply = terminal.reply()) {
        sent += reply.sent;
        for (const character of reply.sent) host.receive(character);
      }
      bells += reply.bells;
    }
    return { ...reply, sent, bells, text: reply.rows.join('\n') };
  };
}

/** A station that a test can stop in the middle of its work, as a script cannot. */
export function startStation(model, settings, options = {}) {
  const heard = { clicks: 0, volumes: [], printed: '', sent: '', hangUps: 0 };
  const output = {
    write: (bytes) => (heard.sent += toText(bytes)),
    print: (text) => (heard.printed += text),
    sound: (name, volume) => (name === 'click' ? heard.clicks++ : heard.volumes.push(volume)),
    hangUp: () => heard.hangUps++,
  };
  const station = new Station(model, { output, settings, ...options });
  const press = (chord) => {
    const stroke = parseChord(station.emulator.keyboard(), chord);
    station.press(stroke);
    station.release(stroke.key);
  };
  return {
    station,
    heard,
    press,
    host: (text) => station.receive(toBytes(text)),
    display: () => station.emulator.display(),
  };
}

/** What the line monitor is told of the host's characters in these steps. */
export function explanationsOf(model, { set, steps }) {
  const explanations = [];
  const terminal = new HeadlessTerminal(model, set);
  const quiet = () => {};
  terminal.station.setObserver({
    explain: (explanation) => explanations.push(explanation),
    offering: quiet,
    received: quiet,
    receivedFlowControl: quiet,
    sent: quiet,
  });
  for (const { host } of steps) if (host) terminal.perform({ host });
  return explanations;
}
