import { parseChord } from '../../core/key-names.ts';
import type { Session } from '../../session/session.ts';

/** The labels that a setup gives its function keys, by key name, with a line for each layer. */
export function stripLabels(session: Session): Record<string, string> {
  const { setup, model, settings, terminal } = session;
  const labels: Record<string, string> = {};
  for (const [name, setting] of Object.entries(model.settings)) {
    const label = setup.keyLabels[name];
    if (!label || setting.kind !== 'text' || !setting.functionKey) continue;
    // The label may be for a text that the key does not send just now.
    if (settings.inUse[name] !== (setup.settings[name] ?? setting.default)) continue;
    const { key, shift, ctrl, alt } = parseChord(
      terminal.station.emulator.keyboard(),
      setting.functionKey,
    );
    const line = `${shift ? '⇧' : ''}${ctrl || alt ? '^' : ''}${label}`;
    labels[key] = labels[key] ? `${labels[key]}\n${line}` : line;
  }
  return labels;
}
