import {
  adoptStyles,
  html,
  LitElement,
  nothing,
  type CSSResult,
  type ReactiveElement,
  type TemplateResult,
} from 'lit';
import { icon, ICONS } from '../icon.ts';
import { controls } from '../styles.ts';
import { dialogStyles } from './dialog-styles.ts';
import { request } from './events.ts';
import { fieldsOf, type Fields } from './form.ts';

export interface DialogOptions {
  title: string;
  /** A template, or an element if the content changes while the dialog is open. */
  body?: TemplateResult | Element;
  /** Styles for a template in `body`. */
  styles?: CSSResult | CSSResult[];
  /** The label of the button that accepts. Without one, the dialog has only a Close button. */
  action?: string;
  /** The action loses something, so its button is red and Cancel has the focus. */
  destructive?: boolean;
  size?: 'small' | 'medium' | 'large';
  /** Cancels the dialog. */
  signal?: AbortSignal;
  /** Requests from the body go up through this element, and the dialog is cancelled if it is removed. */
  owner?: ReactiveElement;
}

/** A modal dialog, which is on the page only while it is open. Use `showDialog` to make one. */
export class DialogElement extends LitElement {
  static override styles = [controls, dialogStyles];

  options!: DialogOptions;
  onClosed: (fields: Fields | undefined) => void = () => {};

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  /** With no fields, the dialog counts as cancelled. */
  close(fields?: Fields): void {
    this.onClosed(fields);
    // Closing before removing gives the focus back to where it was.
    this.dialog?.close();
    this.remove();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  override firstUpdated(): void {
    const { styles } = this.options;
    if (styles) adoptStyles(this.renderRoot as ShadowRoot, [DialogElement.styles, styles].flat());
    if (!this.isConnected) return;
    this.dialog?.showModal();
    request(this, 'overlay-opened', { isOpen: () => this.isConnected, close: () => this.close() });
  }

  override render(): TemplateResult {
    const { action, size = 'small' } = this.options;
    // Keys stop here, so that Escape does not also close the panel under the dialog.
    return html`<dialog
      class=${size}
      aria-labelledby="title"
      @close=${() => this.close()}
      @keydown=${(event: Event) => event.stopPropagation()}
    >
      ${action === undefined ? this.renderClosable() : this.renderQuestion(action)}
    </dialog>`;
  }

  private renderClosable(): TemplateResult {
    const { title, body } = this.options;
    return html`<header class="closable">
        <h2 id="title">${title}</h2>
        <button class="icon" aria-label="Close" @click=${() => this.close()}>
          ${icon(ICONS.close)}
        </button>
      </header>
      <div id="body">${body ?? nothing}</div>`;
  }

  private renderQuestion(action: string): TemplateResult {
    const { title, body, destructive = false } = this.options;
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      this.close(fieldsOf(event.target as HTMLFormElement));
    };
    return html`<form @submit=${submit}>
      <header><h2 id="title">${title}</h2></header>
      <div id="body">${body ?? nothing}</div>
      <footer>
        <button type="button" ?autofocus=${destructive} @click=${() => this.close()}>Cancel</button>
        <button class="primary ${destructive ? 'destructive' : ''}">${action}</button>
      </footer>
    </form>`;
  }
}

customElements.define('kc-dialog', DialogElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-dialog': DialogElement;
  }
}

/** Gives the named fields of the body if the user accepts, and undefined if the dialog is cancelled. */
export async function showDialog(options: DialogOptions): Promise<Fields | undefined> {
  const { signal, owner } = options;
  if (signal?.aborted || owner?.isConnected === false) return undefined;
  const element = new DialogElement();
  const cancel = (): void => element.close();
  signal?.addEventListener('abort', cancel);
  const fields = await new Promise<Fields | undefined>((onClosed) => {
    (owner?.renderRoot ?? document.body).append(Object.assign(element, { options, onClosed }));
  });
  signal?.removeEventListener('abort', cancel);
  return fields;
}

export interface ConfirmOptions extends Omit<DialogOptions, 'body' | 'styles'> {
  /** What will happen, in a sentence or two. */
  message?: string;
  action: string;
}

/** Asks before doing something. Gives true if the user chose the action. */
export async function confirmAction({ message, ...options }: ConfirmOptions): Promise<boolean> {
  const body = message === undefined ? undefined : html`<p>${message}</p>`;
  return (await showDialog({ ...options, body })) !== undefined;
}
