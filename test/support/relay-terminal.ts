import { toText } from '../../src/core/bytes.ts';
import { dataText } from '../../src/core/display.ts';
import { parseChord } from '../../src/core/key-names.ts';
import { RelayLink } from '../../src/links/relay/relay-link.ts';
import { loadModel } from '../../src/registry.ts';
import { Terminal } from '../../src/session/terminal.ts';
import { eventually } from './eventually.ts';
import './relay-link.ts';

/** The app's own terminal on a relay's target, with no page. `route` is `{ base, token }`. */
export async function terminalOn(
  t,
  { base, token },
  target,
  id,
  { modern = false, set = {} } = {},
) {
  const model = await loadModel(id);
  const terminal = new Terminal(model, { settings: { ...model.presets.unix.settings, ...set } });
  const { connection } = terminal;
  let received = '';
  terminal.station.line.isModern = modern;
  connection.on('received', (bytes) => (received += toText(bytes)));
  connection.on('checkpointWanted', () =>
    queueMicrotask(() => connection.checkpointStored(connection.checkpoint())),
  );
  connection.attach(
    new RelayLink({ address: base, token, target, wire: 'network', unreachable: 'Unreachable.' }),
  );
  t.after(() => terminal.close());
  const screen = () => dataText(terminal.display()).join('\n');
  return {
    terminal,
    screen,
    received: () => received,
    type: (text) => terminal.type(text),
    press: (...chords) =>
      chords.forEach((chord) =>
        terminal.tap(parseChord(terminal.station.emulator.keyboard(), chord)),
      ),
    until: (pattern) =>
      eventually(() => {
        if (!pattern.test(screen()))
          throw new Error(`${pattern} is not on the screen:\n${screen()}`);
      }, 15_000),
  };
}
