import * as v from 'valibot';
import type { Model } from '../core/model.ts';
import type { Setting } from '../core/settings.ts';
import { isMacro, type Macro } from './macro.ts';
import { stripPrefix, type Fields } from './state.ts';

export type { Macro };

export const CAPTURE_OPTIONS = v.strictObject({ isRaw: v.boolean(), hasTimes: v.boolean() });
export type CaptureOptions = v.InferOutput<typeof CAPTURE_OPTIONS>;

export interface Setup {
  readonly id: string;
  readonly name: string;
  /** A model's id. One from a newer device may be unknown here. */
  readonly model: string;
  /** Only the values that were stored. Some may be unknown to this release. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** A `LinkChoice`, unless a newer release wrote it. */
  readonly link: unknown;
  /** Paper-strip labels, by the function key's setting name. */
  readonly keyLabels: Readonly<Record<string, string>>;
  readonly showMacros: boolean;
  /** By key: `m1` to `m12`. */
  readonly macros: Readonly<Record<string, Macro>>;
  /** The key of the macro that runs at each new connection. */
  readonly loginMacro?: string;
  /** Set if a capture starts then. */
  readonly capture?: CaptureOptions;
}

export const isText = (value: unknown): value is string => typeof value === 'string';

export function settingOf(model: Model | undefined, name: string): Setting | undefined {
  return model && Object.hasOwn(model.settings, name) ? model.settings[name] : undefined;
}

function valuesOfType<T>(fits: (value: unknown) => value is T, fields: Fields): Record<string, T> {
  const fitting = Object.entries(fields).filter((entry): entry is [string, T] => fits(entry[1]));
  return Object.fromEntries(fitting);
}

/** Reads what this release understands of a setup's fields. */
export function readSetup(id: string, fields: Fields): Setup {
  return {
    id,
    name: [fields.name, fields.defaultName].find(isText) ?? String(fields.model),
    model: String(fields.model),
    settings: stripPrefix('setting', fields),
    link: fields.link,
    keyLabels: valuesOfType(isText, stripPrefix('label', fields)),
    showMacros: fields.showMacros === true,
    macros: valuesOfType(isMacro, stripPrefix('macro', fields)),
    ...(isText(fields.loginMacro) && { loginMacro: fields.loginMacro }),
    ...(v.is(CAPTURE_OPTIONS, fields.capture) && { capture: fields.capture }),
  };
}
