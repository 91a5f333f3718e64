import { html, type TemplateResult } from 'lit';
import type { TextSetting } from '../../core/settings.ts';
import { describeValue } from '../../store/describe.ts';
import { asSentence } from '../kit/action.ts';
import { KeyList, type ListedKey } from './key-list.ts';
import { isFunctionKey } from './terminal-settings.ts';

/** The keys that the model itself can program. What is entered is in use and stored at once. */
export class ModelKeys extends KeyList {
  override render(): TemplateResult {
    const { model, station } = this.session.terminal;
    const keys = Object.entries(model.settings).filter(isFunctionKey);
    const problem = model.checkSettings?.(station.stored);
    const helps = new Set(keys.map(([, { help }]) => help));
    return html`${helps.size === 1 ? html`<p class="help">${helps}</p>` : ''}
    ${problem ? html`<p class="problem" role="alert">${asSentence(problem)}</p>` : ''}
    ${this.renderKeys(keys.map(([name, key]) => this.listed(name, key, helps.size > 1)))}`;
  }

  private listed(name: string, key: TextSetting, hasOwnHelp: boolean): ListedKey {
    const { session, setup } = this;
    const { station, model } = session.terminal;
    const stored = String(station.stored[name]);
    return {
      name: key.label,
      label: setup.keyLabels[name] ?? '',
      text: stored,
      limits: key,
      // Shortening is always allowed, as the way out when two devices' keys together pass a limit.
      check: (text) =>
        text.length < stored.length
          ? undefined
          : model.checkSettings?.({ ...station.stored, [name]: text }),
      setLabel: (label) => this.setups.write(setup.id, { [`label/${name}`]: label || null }),
      setText: (text) => session.settings.store({ [name]: text }),
      help: hasOwnHelp ? key.help : undefined,
      note: station.emulator.settings[name] === stored ? undefined : this.renderInUse(name, key),
    };
  }

  private renderInUse(name: string, key: TextSetting): TemplateResult {
    const { session } = this;
    const { stored, inUse, awaitingRecall } = session.settings;
    const store = (): void => session.settings.store({ [name]: inUse[name] });
    return html`<p class="row">
      <small class="note grow"
        >In use until the next recall: ${describeValue(key, inUse[name])}</small
      >
      ${name in awaitingRecall ? '' : html`<button aria-label="Store ${key.label}" @click=${store}>Store</button>`}
      <button
        aria-label="Recall ${key.label}"
        @click=${() => session.terminal.configure({ [name]: stored[name] })}
      >
        Recall
      </button>
    </p>`;
  }
}

customElements.define('kc-model-keys', ModelKeys);

declare global {
  interface HTMLElementTagNameMap {
    'kc-model-keys': ModelKeys;
  }
}
