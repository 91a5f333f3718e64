import {
  MODIFIERS,
  NO_MODIFIERS,
  type Key,
  type Modifier,
  type Modifiers,
  type Stroke,
} from '../../core/keyboard.ts';
import { Emitter } from '../../session/emitter.ts';
import type { Terminal } from '../../session/terminal.ts';

/** A pointer's id, or a hardware key's code. */
type InputId = number | string;

/**
 * Turns touches and hardware keys into strokes. A modifier works while it is held. Tapped alone, it latches
 * for one key, and a second tap lets it go.
 */
export class KeyboardController extends Emitter<{ change: undefined }> {
  /** While set, strokes go here and not to the terminal. */
  intercept: ((stroke: Stroke) => void) | undefined;

  private readonly keys = new Map<InputId, string>();
  private readonly held = new Map<InputId, { modifier: Modifier; willLatch: boolean }>();
  private readonly latched = new Set<Modifier>();

  constructor(readonly terminal: Terminal) {
    super();
  }

  get modifiers(): Modifiers {
    const active = [...this.latched, ...Array.from(this.held.values(), ({ modifier }) => modifier)];
    return Object.fromEntries(MODIFIERS.map((name) => [name, active.includes(name)])) as Modifiers;
  }

  isDown({ name, modifier }: Key): boolean {
    return modifier ? this.modifiers[modifier] : [...this.keys.values()].includes(name);
  }

  touch(input: InputId, { name, modifier }: Key): void {
    if (!modifier) return this.press(input, { key: name, ...this.modifiers });
    this.intercept?.({ key: name, ...NO_MODIFIERS });
    this.held.set(input, { modifier, willLatch: !this.latched.delete(modifier) });
    this.changed();
  }

  /** Adds to the stroke the modifiers that are held or latched on the on-screen keyboard. */
  press(input: InputId, stroke: Stroke): void {
    const { modifiers } = this;
    const full = { ...stroke };
    for (const name of MODIFIERS) full[name] ||= modifiers[name];
    this.latched.clear();
    for (const hold of this.held.values()) hold.willLatch = false;
    this.keys.set(input, stroke.key);
    if (this.intercept) this.intercept(full);
    else this.terminal.press(full);
    this.changed();
  }

  lift(input: InputId): void {
    const [key, hold] = [this.keys.get(input), this.held.get(input)];
    if (key === undefined && !hold) return;
    this.keys.delete(input);
    this.held.delete(input);
    if (hold?.willLatch) this.latched.add(hold.modifier);
    if (key !== undefined) this.terminal.release(key);
    this.changed();
  }

  tap(stroke: Stroke): void {
    this.press('tap', stroke);
    this.lift('tap');
  }

  liftAll(): void {
    this.held.clear();
    this.latched.clear();
    for (const input of [...this.keys.keys()]) this.lift(input);
    this.changed();
  }

  private changed(): void {
    this.terminal.act((station) => station.setModifiers(this.modifiers));
    this.emit('change', undefined);
  }
}
