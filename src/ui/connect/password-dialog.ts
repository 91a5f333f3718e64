import { css, html, LitElement, type TemplateResult } from 'lit';
import { MAX_PASSWORD_LENGTH } from '../../protocol/wire.ts';
import { controls } from '../styles.ts';

class PasswordDialog extends LitElement {
  static override styles = [
    controls,
    css`
      /* Near the top, where a tablet's own keyboard does not cover it. */
      dialog {
        width: min(26rem, 100vw - 2rem);
        margin-top: 12vh;
        padding: 1.25rem;
        border: 1px solid var(--edge);
        border-radius: 12px;
        background: var(--sheet);
        color: inherit;
        overflow-wrap: anywhere;
      }
      dialog::backdrop {
        background: #000a;
      }
      .row {
        justify-content: end;
      }
    `,
  ];

  prompt = '';
  answer: (password: string | undefined) => void = () => {};

  override firstUpdated(): void {
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  override render(): TemplateResult {
    return html`<dialog aria-labelledby="prompt" @close=${() => this.answer(undefined)}>
      <form class="stack" @submit=${this.submit}>
        <h2 id="prompt">${this.prompt}</h2>
        <input
          type="password"
          aria-labelledby="prompt"
          autocomplete="off"
          maxlength=${MAX_PASSWORD_LENGTH}
        />
        <p class="help">It goes through the relay to the host, and is not stored.</p>
        <div class="row">
          <button type="button" @click=${() => this.answer(undefined)}>Cancel</button>
          <button class="primary">Log in</button>
        </div>
      </form>
    </dialog>`;
  }

  /** Closing it first gives the focus back to where it was. */
  dismiss(): void {
    this.renderRoot.querySelector('dialog')?.close();
    this.remove();
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    this.answer(this.renderRoot.querySelector('input')?.value);
  }
}

customElements.define('kc-password', PasswordDialog);

declare global {
  interface HTMLElementTagNameMap {
    'kc-password': PasswordDialog;
  }
}

/** Undefined if the user declines, or `signal` withdraws the question. */
export async function askPassword(
  prompt: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (signal.aborted) return undefined;
  const dialog = new PasswordDialog();
  const password = await new Promise<string | undefined>((answer) => {
    signal.addEventListener('abort', () => answer(undefined));
    document.body.append(Object.assign(dialog, { prompt, answer }));
  });
  dialog.dismiss();
  return password;
}
