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
