import { expect } from 'chai';
import { toBytes, toText } from '../../../src/core/bytes.ts';
import { parseChord } from '../../../src/core/key-names.ts';
import { HEALTHY_MODEM } from '../../../src/core/line/types.ts';
import { resolveSettings } from '../../../src/core/presets.ts';
import { rowText } from '../../../src/core/screen.ts';
import { loadModel } from '../../../src/registry.ts';
import { Terminal } from '../../../src/session/terminal.ts';
import '../../../src/ui/terminal/terminal.ts';
import { query } from './find.ts';
import { mount, onCleanup } from './page.ts';
import { eventually, nextFrame, until } from './wait.ts';

export const LANDSCAPE = { width: 1180, height: 820 };
export const PORTRAIT = { width: 820, height: 1180 };
export const PHONE = { width: 390, height: 844 };

/** Every row of the first screen in `scope`, status lines too. */
export function screenRows(scope) {
  const rows = query('kc-screen', scope)?.shadowRoot.querySelector('[role=log]')?.children ?? [];
  return Array.from(rows, (row) => row.textContent);
}

export const untilScreen = (pattern, scope) =>
  eventually(() => expect(screenRows(scope).join('\n')).to.match(pattern));

function pointer(target, type, more) {
  const init = { bubbles: true, composed: true, pointerType: 'touch', ...more };
  target.dispatchEvent(new PointerEvent(type, init));
}

/** Works the on-screen keyboard of a `<kc-terminal>` by touch. Modifiers are tapped, and so latch. */
export function touchKeyboard(element = query('kc-terminal')) {
  const board = () => element.shadowRoot.querySelector('kc-keyboard');
  const key = (name) => board()?.shadowRoot.querySelector(`[data-key="${CSS.escape(name)}"]`);
  const down = (name, pointerId = 1) => pointer(key(name), 'pointerdown', { pointerId });
  const up = (name, pointerId = 1) => pointer(key(name) ?? board(), 'pointerup', { pointerId });
  const tap = (...names) => names.forEach((name) => (down(name), up(name)));
  const keyTable = () => element.terminal.station.emulator.keyboard();
  async function tapStroke(stroke) {
    const modifiers = ['shift', 'ctrl', 'alt'].filter((name) => stroke[name]);
    // On a busy machine the screen shows the start of the host's text while the rest still waits.
    const isParsing = () => element.terminal.station.clock.state.timers.has('line:arrival');
    await until(() => key(stroke.key) && !isParsing());
    tap(...modifiers.map((name) => keyTable().keys.find(({ modifier }) => modifier === name).name));
    tap(stroke.key);
    await nextFrame();
  }
  return {
    key,
    down,
    up,
    tap,
    touchAt(clientX, clientY) {
      for (const type of ['pointerdown', 'pointerup']) pointer(board(), type, { clientX, clientY });
    },
    /** Takes chords such as `shift+pf2`. */
    async press(...chords) {
      for (const chord of chords) await tapStroke(parseChord(keyTable(), chord));
    },
    async type(text) {
      for (const character of text) {
        for (const stroke of element.terminal.station.strokesFor(character))
          await tapStroke(stroke);
      }
    },
  };
}

/** A `<kc-terminal>` with no session, under its model's Unix host preset. */
export async function showTerminal(id, { width = 1180, height = 820, set = {} } = {}) {
  const model = await loadModel(id);
  const settings = resolveSettings(model, { preset: 'unix', ...set });
  const terminal = new Terminal(model, { settings, modem: HEALTHY_MODEM });
  onCleanup(() => terminal.close());
  const element = await mount('kc-terminal', { terminal }, { width, height });
  element.style.height = '100%';

  let sent = '';
  terminal.connection.on('sent', (bytes) => (sent += toText(bytes)));
  const find = (selector) => element.shadowRoot.querySelector(selector);
  await until(() => element.layout && screenRows(element).length > 0);

  return {
    ...touchKeyboard(element),
    element,
    terminal,
    find,
    screenPart: (selector) => element.screen.shadowRoot.querySelector(selector),
    /** Sends a made-up `keydown`. True if the terminal took the key. */
    hardware: (init) =>
      !find('[role=application]').dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
      ),
    /** What was sent since the last call. */
    takeSent: () => [sent, (sent = '')][0],
    /** Waits until all of it is drawn, which on a busy machine takes several slices and frames. */
    async host(text) {
      terminal.act((station) => station.receive(toBytes(text)));
      await until(() => terminal.backlog === 0);
      terminal.refresh();
      await new Promise((resolve) =>
        element.screen.addEventListener('drawn', resolve, { once: true }),
      );
      await eventually(() =>
        expect(screenRows(element)).to.eql(terminal.display().screen.rows.map(rowText)),
      );
    },
  };
}
