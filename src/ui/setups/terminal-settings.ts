import type { ReactiveControllerHost } from 'lit';
import type { Setting, TextSetting, Values } from '../../core/settings.ts';
import type { Session } from '../../session/session.ts';
import { watch, whenChanged } from '../kit/watch.ts';

export const isFunctionKey = (row: [string, Setting]): row is [string, TextSetting] =>
  row[1].kind === 'text' && row[1].functionKey !== undefined;

/** Renders `host` again when its session's setup or settings change, from wherever. */
export function watchSettings(host: ReactiveControllerHost & { session: Session }): void {
  const read = ({ setup, settings }: Session): unknown[] => [
    setup,
    settings.stored,
    ...Object.values(settings.inUse),
  ];
  watch(host, () => host.session, whenChanged(read));
}

/** Those of `values` that are not as in `from`. */
export const differing = (values: Values, from: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== from[name]));

/** What people search for, and the word that the tables have. */
const SYNONYMS: Readonly<Record<string, string | undefined>> = {
  baud: 'speed',
  bps: 'speed',
  rate: 'speed',
  color: 'colour',
  beep: 'bell',
  handshake: 'xon',
};

export function findSettings(rows: [string, Setting][], sought: string): [string, Setting][] {
  const words = sought.toLowerCase().split(/\s+/);
  return rows.filter(([name, { group, label, help }]) => {
    const text = `${name} ${group} ${label} ${help}`
      .toLowerCase()
      .replaceAll('phosphor', 'phosphor colour');
    return words.every(
      (word) =>
        text.includes(word) ||
        (Object.hasOwn(SYNONYMS, word) && text.includes(String(SYNONYMS[word]))),
    );
  });
}
