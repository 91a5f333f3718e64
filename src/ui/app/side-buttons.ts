import { html, type TemplateResult } from 'lit';
import { preferences } from '../../session/preferences.ts';
import { icon, ICONS } from '../icon.ts';

interface SideButton {
  /** Shown under the icon. */
  word: string;
  label: string;
  path: string;
  action(): unknown;
  isPressed?: boolean;
}

export function sideButton({ word, label, path, action, isPressed }: SideButton): TemplateResult {
  return html`<button
    class="icon side"
    title=${label}
    aria-label=${label}
    .ariaPressed=${isPressed?.toString() ?? null}
    @click=${action}
  >
    ${icon(path)}${word}
  </button>`;
}

/** `sidesShown` is undefined where the whole keyboard fits. */
export function keyboardButtons(sidesShown: boolean | undefined): TemplateResult {
  const isHidden = preferences.values.keyboard === 'hidden';
  const toggleSides = (): void => preferences.set({ sideBlocks: sidesShown ? 'hidden' : 'shown' });
  return html`${sideButton({ word: 'Keyboard', label: `${isHidden ? 'Show' : 'Hide'} the keyboard`, path: ICONS.keyboard, action: () => preferences.toggleKeyboard() })}
  ${sidesShown === undefined ? '' : sideButton({ word: 'Side blocks', label: 'Side blocks', path: ICONS.keypad, action: toggleSides, isPressed: sidesShown })}`;
}
