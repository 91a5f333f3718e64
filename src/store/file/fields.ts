import * as v from 'valibot';
import type { Model } from '../../core/model.ts';
import { readValue } from '../../core/settings.ts';
import { isLinkChoice } from '../../links/choice.ts';
import { MACRO_KEYS, MAX_LABEL_LENGTH, MAX_MACRO_LENGTH } from '../limits.ts';
import { isPlainMacro } from '../macro.ts';
import { CAPTURE_OPTIONS, isText, settingOf } from '../setup.ts';
import { splitKey } from '../state.ts';

const isLabel = (value: unknown): boolean => isText(value) && value.length <= MAX_LABEL_LENGTH;

/** False for what only a newer release could have stored. A file carries such values as they are. */
export function isRecognized(model: Model, field: string, value: unknown): boolean {
  const [kind, name] = splitKey(field);
  const setting = settingOf(model, name);
  switch (kind) {
    case 'setting':
      return !!setting && readValue(setting, value) !== undefined;
    case 'label':
      return setting?.kind === 'text' && !!setting.functionKey && isLabel(value);
    case 'link':
      return field === 'link' && isLinkChoice(value);
    case 'macro':
      return (
        MACRO_KEYS.includes(name) &&
        isPlainMacro(value) &&
        isLabel(value.label) &&
        value.text.length <= MAX_MACRO_LENGTH
      );
    case 'loginMacro':
      return MACRO_KEYS.includes(value as string);
    case 'capture':
      return v.is(CAPTURE_OPTIONS, value);
    default:
      return ['model', 'name', 'defaultName', 'showMacros'].includes(field);
  }
}
