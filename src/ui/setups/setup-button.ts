import { html, type TemplateResult } from 'lit';
import { describeLink, isLinkChoice } from '../../links/choice.ts';
import { MODELS } from '../../registry.ts';
import type { Setup } from '../../store/setup.ts';
import { request } from '../kit/events.ts';

/** Opens a setup with one tap. */
export function setupButton(host: EventTarget, { id, name, model, link }: Setup): TemplateResult {
  const entry = MODELS.find((candidate) => candidate.id === model);
  const kind = entry?.name === name ? 'Default setup' : entry?.name;
  const details = [kind ?? 'Needs a newer Keyclick', isLinkChoice(link) && describeLink(link)];
  const open = (): void => {
    request(host, 'close-panel');
    request(host, 'open-setup', id);
  };
  return html`<button class="setup" data-setup=${id} ?disabled=${!entry} @click=${open}>
    ${name}<small>${details.filter(Boolean).join(' · ')}</small>
  </button>`;
}
