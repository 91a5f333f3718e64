import { toBytes, toText } from '../../src/core/bytes.ts';
import { HEALTHY_MODEM } from '../../src/core/line/types.ts';
import { resolveSettings } from '../../src/core/presets.ts';
import { loadModel } from '../../src/registry.ts';
import { Terminal } from '../../src/session/terminal.ts';
import { preferences } from '../../src/session/preferences.ts';
import '../../src/ui/terminal/terminal.ts';

const DEFAULT_PREFERENCES = preferences.values;

export const nextFrame = () => new Promise(requestAnimationFrame);

export async function until(isDone) {
  while (!isDone()) await nextFrame();
}

afterEach(() => {
  for (const machine of document.querySelectorAll('kc-terminal')) {
    machine.terminal.close();
    machine.remove();
  }
  preferences.set(DEFAULT_PREFERENCES);
});

/** A terminal on the page under its Unix host preset, worked as a person works it. */
export async function showTerminal(id, { width = 1180, height = 820, set = {} } = {}) {
  const model = await loadModel(id);
  const settings = resolveSettings(model, { preset: 'unix', ...set });
  const terminal = new Terminal(model, { settings, modem: HEALTHY_MODEM });
  const machine = Object.assign(document.createElement('kc-terminal'), { terminal });
  machine.style.cssText = `position: fixed; inset: 0; width: ${width}px; height: ${height}px`;
  document.body.append(machine);

  let sent = '';
  terminal.on('sent', (bytes) => (sent += toText(bytes)));
  const find = (selector) => machine.shadowRoot.querySelector(selector);
  const key = (name) => find('kc-keyboard')?.shadowRoot.querySelector(`[data-key="${name}"]`);
  const pointer = (target, type, more) =>
    target.dispatchEvent(
      new PointerEvent(type, { bubbles: true, composed: true, pointerType: 'touch', ...more }),
    );
  const down = (name, pointerId = 1) => pointer(key(name), 'pointerdown', { pointerId });
  const up = (name, pointerId = 1) => pointer(key(name), 'pointerup', { pointerId });
  const screenPart = (selector) => machine.screen.shadowRoot.querySelector(selector);
  await until(() => machine.fit && screenPart('.text')?.children.length > 0);

  return {
    machine,
    terminal,
    find,
    key,
    down,
    up,
    screenPart,
    tap: (...names) => names.forEach((name) => (down(name), up(name))),
    touchAt(clientX, clientY) {
      for (const type of ['pointerdown', 'pointerup']) {
        pointer(find('kc-keyboard'), type, { clientX, clientY });
      }
    },
    /** True if the terminal took the key. */
    hardware: (init) =>
      !find('.stage').dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }),
      ),
    /** What was sent since the last call. */
    sent: () => [sent, (sent = '')][0],
    async host(text) {
      terminal.act((station) => station.receive(toBytes(text)));
      await nextFrame();
    },
  };
}
