import { InputError } from '../../core/input-error.ts';
import { keyNamed } from '../../core/key-names.ts';
import type { Model } from '../../core/model.ts';
import { readValues, type Values } from '../../core/settings.ts';
import type { Station } from '../../core/station.ts';
import type { RecordedEvent } from './format.ts';

/** A longer pause is cut to this many milliseconds. Only a repeating timer would notice. */
export const LONGEST_PAUSE = 30 * 60_000;

/** The recorded settings that this version of the model has. A wrong value is an `InputError`. */
export function knownSettings({ settings }: Model, recorded: Record<string, unknown>): Values {
  const known = Object.entries(recorded).filter(([name]) => Object.hasOwn(settings, name));
  return readValues(settings, Object.fromEntries(known));
}

/** Repeats a recorded event on a station. */
export function applyEvent(station: Station, event: RecordedEvent): void {
  const { model, emulator } = station;
  if (event.kind === 'output') station.receive(event.bytes);
  if (event.kind === 'wire') station.line.wire = event.wire;
  if (event.kind === 'modern') station.line.isModern = event.isOn;
  if (event.kind === 'key' && keyNamed(emulator.keyboard(), event.stroke.key)) {
    station.press(event.stroke);
    station.release(event.stroke.key);
  }
  if (event.kind === 'settings') {
    const wanted = Object.entries(knownSettings(model, event.settings));
    const changes = Object.fromEntries(
      wanted.filter(([name, value]) => emulator.settings[name] !== value),
    );
    const problem = model.checkSettings?.({ ...emulator.settings, ...changes });
    if (problem) throw new InputError(problem);
    if (Object.keys(changes).length > 0) station.configure(changes);
  }
}
