import { strokesOf } from '../keyboard/hardware-keys.ts';
import type { KeyboardController } from '../keyboard/keyboard-controller.ts';

const isPaste = (event: KeyboardEvent): boolean =>
  event.shiftKey && (event.key === 'Insert' || (event.ctrlKey && event.code === 'KeyV'));

const isCopy = (event: KeyboardEvent): boolean =>
  event.ctrlKey &&
  (event.code === 'KeyC' || event.key === 'Insert') &&
  String(getSelection()) !== '';

/** Also clears the selection, so that the next Ctrl+C goes to the host. */
export function copySelection(event: Event): void {
  event.preventDefault();
  // Unlike the clipboard API, this needs no permission, and works on a page without HTTPS.
  document.execCommand('copy');
  getSelection()?.removeAllRanges();
}

/** Passes a hardware keyboard to a terminal. The terminal does its own repeating. */
export class KeyInput {
  private held: string | undefined;

  constructor(private readonly controller: KeyboardController) {}

  keyDown(event: KeyboardEvent): void {
    if (event.isComposing || isPaste(event)) return;
    if (isCopy(event)) return copySelection(event);
    const { station } = this.controller.terminal;
    const strokes = strokesOf(event, station.emulator.keyboard(), (c) => station.strokesFor(c));
    if (!strokes) return;
    event.preventDefault();
    if (event.repeat) return;
    // Some systems send no keyup while a modifier is held, so only the newest key stays down.
    this.lift();
    // A synthetic event may have no keyup either, so it is tapped.
    const held = event.isTrusted && event.code ? strokes.at(-1) : undefined;
    for (const stroke of held ? strokes.slice(0, -1) : strokes) this.controller.tap(stroke);
    if (held) this.controller.press((this.held = event.code), held);
  }

  keyUp({ code, key }: KeyboardEvent): void {
    if (code === this.held || ['Meta', 'Control', 'Alt'].includes(key)) this.lift();
  }

  /** Text from a system keyboard or an input method. */
  type(text: string): void {
    const { terminal } = this.controller;
    for (const character of text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"')) {
      const strokes = terminal.station.strokesFor(character);
      if (!strokes) terminal.notify(`The ${terminal.model.name} has no key for “${character}”.`);
      strokes?.forEach((stroke) => this.controller.tap({ ...stroke, isLiteral: true }));
    }
  }

  private lift(): void {
    if (this.held !== undefined) this.controller.lift(this.held);
    this.held = undefined;
  }
}
