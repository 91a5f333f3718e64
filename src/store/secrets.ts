import type { Model } from '../core/model.ts';
import { isLinkChoice } from '../links/choice.ts';
import { isMacro } from './macro.ts';
import { settingOf } from './setup.ts';
import { splitKey } from './state.ts';

/** Whether a field's value may hold a password. Any value that this release does not know may. */
export function isSecret(model: Model | undefined, field: string, value: unknown): boolean {
  const [kind, name] = splitKey(field);
  const setting = settingOf(model, name);
  switch (kind) {
    case 'setting':
      return !setting || (setting.kind === 'text' && setting.secret === true);
    case 'macro':
      return !isMacro(value) || value.secret;
    case 'link':
      return !isLinkChoice(value) || (value.kind === 'websocket' && /[?@]/.test(value.url));
    default:
      return ![
        'model',
        'name',
        'defaultName',
        'label',
        'showMacros',
        'loginMacro',
        'capture',
      ].includes(kind);
  }
}
