import { EmbeddedTerminal } from './embedded-terminal.ts';

/**
 * A terminal for another page. Its attributes are `model`, `settings` (a JSON object, which may
 * name a `preset`) and `keyboard` (`docked`, `see-through`, `system` or `hidden`).
 * @fires break - The terminal sent a break.
 * @fires error - An `ErrorEvent`: an attribute is wrong, or the model did not load.
 */
export class KeyclickTerminal extends HTMLElement {
  /** @internal */
  static observedAttributes = ['model', 'settings', 'keyboard'];

  readonly #terminal = new EmbeddedTerminal(this);

  /** Bytes from the terminal to the host. */
  get readable(): ReadableStream<Uint8Array> {
    return this.#terminal.link.readable;
  }

  /** Bytes from the host to the terminal. */
  get writable(): WritableStream<Uint8Array> {
    return this.#terminal.link.writable;
  }

  override focus(): void {
    this.#terminal.focus();
  }

  /** @internal */
  connectedCallback(): void {
    void this.#terminal.update();
  }

  /** @internal */
  disconnectedCallback(): void {
    void this.#terminal.update();
  }

  /** @internal */
  attributeChangedCallback(): void {
    void this.#terminal.update();
  }
}

customElements.define('keyclick-terminal', KeyclickTerminal);

declare global {
  interface HTMLElementTagNameMap {
    'keyclick-terminal': KeyclickTerminal;
  }
}
