import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { spell } from '../../core/ascii.ts';
import { toText } from '../../core/bytes.ts';
import { keyNamed, parseChord } from '../../core/key-names.ts';
import { MODIFIERS, type Key, type Stroke } from '../../core/keyboard.ts';
import { Station } from '../../core/station.ts';
import { watch } from '../kit/watch.ts';
import { bindingsOf } from './binding-names.ts';
import { spokenName } from './spoken-name.ts';
import type { KeyboardController } from './keyboard-controller.ts';

const MAX_CODES_SHOWN = 24;

/** Presses the key on a copy of the terminal, to see what it would send just now. */
function whatItSends(station: Station, stroke: Stroke): string {
  const sent: string[] = [];
  const copy = new Station(station.model, {
    snapshot: station.save(),
    output: {
      write: (bytes) => sent.push(...spell(toText(bytes)).split(' ')),
      sendBreak: (ms) => sent.push(`a break of ${ms} ms`),
    },
  });
  copy.configure({ online: true });
  copy.settle();
  sent.length = 0;
  copy.press(stroke);
  copy.release(stroke.key);
  copy.settle();
  const more = sent.length > MAX_CODES_SHOWN ? ' …' : '';
  return sent.length > 0 ? sent.slice(0, MAX_CODES_SHOWN).join(' ') + more : 'nothing';
}

/** Help mode. While this is on the page, a key explains itself instead of acting. */
export class KeyHelpElement extends LitElement {
  static override styles = css`
    div {
      box-sizing: border-box;
      height: 5.4em;
      margin: 0 8px 6px;
      padding: 8px 14px;
      overflow: auto;
      border: 1px solid var(--accent);
      border-radius: 10px;
      background: var(--sheet);
    }
    p {
      margin: 0;
    }
    strong,
    code {
      color: var(--accent);
    }
    .quiet {
      color: var(--quiet);
    }
  `;

  @property({ attribute: false }) controller!: KeyboardController;
  /** What keys do on this host, by chord. */
  @property({ attribute: false }) template: Readonly<Record<string, string>> = {};
  @state() private stroke: Stroke | undefined;

  constructor() {
    super();
    watch(
      this,
      () => this.controller,
      (controller) => {
        controller.intercept = (stroke) => (this.stroke = stroke);
        return () => (controller.intercept = undefined);
      },
    );
  }

  override render(): TemplateResult {
    return html`<div role="status" tabindex="0">
      ${
        this.stroke
          ? this.renderKey(this.stroke)
          : html`<p>
              <strong>Help is on.</strong> Touch a key, with Shift or another modifier if you like,
              to learn what it does. Nothing is sent.
            </p>`
      }
    </div>`;
  }

  private renderKey(stroke: Stroke): TemplateResult {
    const { station } = this.controller.terminal;
    const keyboard = station.emulator.keyboard();
    const key = keyNamed(keyboard, stroke.key) as Key;
    const held = MODIFIERS.filter((name) => stroke[name]).flatMap(
      (name) => keyboard.keys.find(({ modifier }) => modifier === name) ?? [],
    );
    const hardware = bindingsOf(key)
      .map(
        ({ legend, bindings }) =>
          bindings.join(' or ') + (key.frontHardware ? ` for ${legend}` : ''),
      )
      .join('; ');
    const hint = this.controller.terminal.hint();
    const meaningIn = (meanings: Readonly<Record<string, string>> = {}): string | undefined =>
      Object.entries(meanings).find(([chord]) => {
        const other = parseChord(keyboard, chord);
        return other.key === stroke.key && MODIFIERS.every((name) => other[name] === stroke[name]);
      })?.[1];
    const [now, onHost] = [meaningIn(hint?.keys), meaningIn(this.template)];
    const usual =
      key.help ??
      (hint?.isModal ? `It types nothing just now. ${hint.text}` : 'Types its character.');
    const help =
      now && !hint?.first
        ? `Now: ${now}. ${key.help ?? ''}`
        : onHost
          ? `On this host it is the 3270’s ${onHost}.`
          : usual;
    if (key.modifier)
      return html`<p>
        <strong>${spokenName(key)}</strong> ${key.help} Hold it, or tap it before another key.
      </p>`;
    return html`<p>
        <strong>${[...held, key].map(spokenName).join(' + ')}</strong>
        ${help}
      </p>
      <p class="quiet">
        On line, in its present mode, it sends <code>${whatItSends(station, stroke)}</code>.
        ${hardware ? `On a hardware keyboard: ${hardware}.` : ''}
      </p>`;
  }
}

customElements.define('kc-key-help', KeyHelpElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-key-help': KeyHelpElement;
  }
}
