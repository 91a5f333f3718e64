import { css, html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import type { Offer } from '../../session/session.ts';
import { icon, ICONS } from '../icon.ts';
import { controls } from '../styles.ts';

/** One with an action stays until it is answered. */
type Notice = Partial<Offer> & { text: string };

const SHOWN_FOR_MS = 10_000;
const MAX_NOTICES = 3;

export class NoticesElement extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        position: fixed;
        /* Clear of the side buttons, a panel beside the screen, and a prompt on its first rows. */
        inset: 14vh calc(56vw + 80px) auto 96px;
        z-index: 1;
        pointer-events: none;
      }
      @media (orientation: portrait) {
        :host {
          inset: calc(64px + 10vh) 8px auto;
        }
      }
      :host([low]) {
        inset: auto 8px 12px;
      }
      .stack {
        justify-items: center;
      }
      .notice {
        display: flex;
        align-items: center;
        gap: 0.6rem;
        max-width: 44rem;
        padding: 2px 2px 2px 14px;
        border: 1px solid var(--edge);
        border-radius: 10px;
        background: var(--raised);
        box-shadow: 0 4px 16px rgb(0 0 0 / 60%);
        overflow-wrap: anywhere;
        pointer-events: auto;
      }
    `,
  ];

  @state() private notices: readonly Notice[] = [];

  clear(): void {
    this.notices = [];
  }

  show(notice: Notice): void {
    const others = this.notices.filter(({ text }) => text !== notice.text);
    this.notices = [...others, notice].slice(-MAX_NOTICES);
    notice.signal?.addEventListener('abort', () => this.dismiss(notice));
    if (!notice.action) setTimeout(() => this.dismiss(notice), SHOWN_FOR_MS);
  }

  override render(): TemplateResult {
    return html`<div class="stack" aria-live="polite">
      ${this.notices.map((notice) => this.renderNotice(notice))}
    </div>`;
  }

  private renderNotice(notice: Notice): TemplateResult {
    const { text, action } = notice;
    return html`<div class="notice">
      <span>${text}</span>
      ${action ? html`<button class="primary" @click=${() => this.accept(notice)}>${action.label}</button>` : ''}
      <button class="icon" aria-label="Dismiss" @click=${() => this.dismiss(notice)}>
        ${icon(ICONS.close)}
      </button>
    </div>`;
  }

  private accept(notice: Notice): void {
    this.dismiss(notice);
    notice.action?.run();
  }

  private dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
  }
}

customElements.define('kc-notices', NoticesElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-notices': NoticesElement;
  }
}
