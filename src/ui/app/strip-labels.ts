import { parseChord } from '../../core/key-names.ts';
import type { Session } from '../../session/session.ts';

/** The labels that a setup gives its function keys and a host's template gives others, by key name, with a line for each layer. */
export function stripLabels(session: Session): Record<string, string> {
  const { setup, model, settings, terminal } = session;
  const labels: Record<string, string> = {};
  const add = (chord: string, label: string): void => {
    const { key, shift, ctrl, alt } = parseChord(terminal.station.emulator.keyboard(), chord);
    const line = `${shift ? '⇧' : ''}${ctrl || alt ? '^' : ''}${label}`;
    labels[key] = labels[key] ? `${labels[key]}\n${line}` : line;
  };
  for (const [chord, label] of Object.entries(session.template ?? {})) add(chord, label);
  for (const [name, setting] of Object.entries(model.settings)) {
    const label = setup.keyLabels[name];
    if (!label || setting.kind !== 'text' || !setting.functionKey) continue;
    // The label may be for a text that the key does not send just now.
    if (settings.inUse[name] === (setup.settings[name] ?? setting.default))
      add(setting.functionKey, label);
  }
  return labels;
}
