import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Hint } from '../../core/hint.ts';
import type { Keyboard } from '../../core/keyboard.ts';
import { chordName } from '../keyboard/spoken-name.ts';

/** Says what state the terminal is in, and which keys to press next. Its height is fixed, so that the screen stays put. */
export class HintLine extends LitElement {
  static override styles = css`
    :host {
      display: block;
      --lines: 2;
    }
    @media (max-width: 900px) {
      :host {
        --lines: 3;
      }
    }
    @media (max-width: 560px) and (orientation: portrait) {
      :host {
        --lines: 6;
      }
    }
    div {
      display: grid;
      height: calc(var(--lines) * 18px);
      margin: 0 12px 4px;
      overflow: auto;
      color: var(--quiet);
      font-size: 13px;
      line-height: 18px;
      text-align: center;
    }
    p {
      margin: auto;
    }
    b {
      color: var(--text);
      font-weight: 500;
    }
    /* A key stays on one line with its meaning. */
    span {
      display: inline-block;
    }
    kbd {
      color: var(--accent);
      font: inherit;
      font-weight: 600;
      white-space: nowrap;
    }
  `;

  @property({ attribute: false }) hint: Hint | undefined;
  @property({ attribute: false }) keyboard!: Keyboard;

  override render(): TemplateResult {
    const { text = '', first, keys = {}, note } = this.hint ?? {};
    const step = (chord: string, meaning: string): TemplateResult =>
      html` <span><kbd>${chordName(this.keyboard, chord)}</kbd> ${meaning}</span>`;
    const steps = Object.entries(keys).map(([chord, meaning], index, all) =>
      step(chord, meaning + (index < all.length - 1 ? ' ·' : '.')),
    );
    return html`<div data-hint aria-live="polite" aria-atomic="true">
      <p><b>${text}</b>${first ? step(first, 'and then') : ''}${steps} ${note}</p>
    </div>`;
  }
}

customElements.define('kc-hint-line', HintLine);

declare global {
  interface HTMLElementTagNameMap {
    'kc-hint-line': HintLine;
  }
}
