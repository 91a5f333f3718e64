import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { allowLogin } from '../../session/on-connect.ts';
import { MACRO_KEYS, MAX_MACRO_LENGTH } from '../../store/limits.ts';
import { BLANK_MACRO } from '../../store/macro.ts';
import { toReadable } from '../../store/readable.ts';
import { typedTextOf } from '../../store/script.ts';
import type { Macro } from '../../store/setup.ts';
import { KeyList, type ListedKey } from './key-list.ts';

const LIMITS = { maxLength: MAX_MACRO_LENGTH, highestCode: 0xffff };

/** The user's own keys. */
export class MacroEditor extends KeyList {
  override render(): TemplateResult {
    const { id, showMacros } = this.setup;
    const toggle = (): void => this.setups.write(id, { showMacros: !showMacros || null });
    return html`<label class="check">
        <input type="checkbox" .checked=${live(showMacros)} @change=${toggle} />
        Show a row of my own keys
      </label>
      <p class="help">
        Each types its text on this terminal's keyboard. With steps it can dial and log in:
        <code>ATDT5551234&lt;CR&gt;&lt;WAIT "login:"&gt;guest&lt;CR&gt;</code>
      </p>
      ${showMacros ? this.renderKeys(MACRO_KEYS.map((key) => this.listed(key))) : ''}`;
  }

  private listed(key: string): ListedKey {
    const { label, text, secret } = this.setup.macros[key] ?? BLANK_MACRO;
    const name = key.toUpperCase();
    const isLogin = this.setup.loginMacro === key;
    const toggleLogin = (): void => {
      this.setups.write(this.setup.id, { loginMacro: isLogin ? null : key });
      if (!isLogin) void allowLogin(this.session, text);
    };
    return {
      name,
      label,
      text,
      limits: LIMITS,
      masked: secret,
      hasSteps: true,
      check: (text) => this.problemWith(text),
      setLabel: (label) => this.change(key, { label }),
      setText: (text) => this.change(key, { text }),
      option: html`<label class="check">
          <input
            type="checkbox"
            aria-label="${name} is secret"
            .checked=${live(secret)}
            @change=${() => this.change(key, { secret: !secret })}
          />
          Secret
        </label>
        <label class="check">
          <input
            type="checkbox"
            aria-label="${name} runs on connecting"
            .checked=${live(isLogin)}
            @change=${toggleLogin}
          />
          Run on connecting
        </label>`,
    };
  }

  private problemWith(text: string): string | undefined {
    const { station, model } = this.session.terminal;
    const keyless = Array.from(typedTextOf(text)).find(
      (character) => !station.strokesFor(character),
    );
    return keyless && `No key of the ${model.name} gives ${toReadable(keyless)}`;
  }

  private change(key: string, changes: Partial<Macro>): void {
    this.setups.editMacro(this.setup.id, key, changes);
    if (changes.text && key === this.setup.loginMacro) void allowLogin(this.session, changes.text);
  }
}

customElements.define('kc-macro-editor', MacroEditor);

declare global {
  interface HTMLElementTagNameMap {
    'kc-macro-editor': MacroEditor;
  }
}
