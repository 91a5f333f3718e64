import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Display } from '../../core/display.ts';
import type { Terminal } from '../../session/terminal.ts';
import { preferences } from '../../session/preferences.ts';
import { fit, type Fit, type Room } from '../keyboard/fit.ts';
import '../keyboard/keyboard.ts';
import { TextField } from '../keyboard/text-field.ts';
import { KeyboardController } from '../keyboard/keyboard-controller.ts';
import '../screen/screen.ts';
import type { ScreenElement } from '../screen/screen.ts';
import { setVariables } from '../variables.ts';
import { renderOnChange, Watch, whenDifferent } from '../watch.ts';
import { KeyInput } from './key-input.ts';
import { terminalStyles } from './terminal-styles.ts';
import { play, prepareAudio } from './sounds.ts';

const VIBRATION_MS = 8;
/** After the first picture, and before a hand reaches the keys. */
const AUDIO_DELAY_MS = 300;

/**
 * A terminal as it stands on the manager: the screen in its case, and the keyboard.
 * @slot before - Left of the screen, or above it when upright.
 * @slot after - Right of the screen, or above it when upright.
 * @slot below - Between the screen and the keyboard.
 * @slot lip - On the case, beside the badge.
 * @slot rim - On the keyboard's case, above the keys.
 * @fires fitted - The keyboard was laid out anew.
 * @fires leave - The user pressed Shift+Esc, to take the hardware keyboard elsewhere.
 * @fires paste-text - With the text.
 */
export class TerminalElement extends LitElement {
  static override styles = terminalStyles;

  @property({ attribute: false }) terminal!: Terminal;
  @property({ attribute: false }) labels: Readonly<Record<string, string>> = {};
  /** Overrides the user's choice of keyboard. */
  @property({ attribute: false }) keyboardKind: string | undefined;
  /** A sheet is open: the keys must not lie over it, and it takes the side blocks' room. */
  @property({ attribute: false }) isCrowded = false;

  controller!: KeyboardController;
  fit: Fit | undefined;

  private input!: KeyInput;
  private room: Room | undefined;
  private fittedFor: unknown[] = [];

  constructor() {
    super();
    renderOnChange(this, () => preferences);
    new Watch(
      this,
      () => this.terminal,
      (terminal, update) => this.follow(terminal, update),
    );
  }

  get screen(): ScreenElement {
    return this.renderRoot.querySelector('kc-screen') as ScreenElement;
  }

  private get kind(): string {
    const kind = this.keyboardKind ?? preferences.values.keyboard;
    return kind === 'see-through' && this.isCrowded ? 'docked' : kind;
  }

  /** Only the system keyboard's field takes text, so otherwise that keyboard stays shut. */
  override focus(): void {
    const target = this.renderRoot.querySelector<HTMLElement>(
      this.kind === 'system' ? 'textarea' : '.stage',
    );
    target?.focus({ preventScroll: true, focusVisible: false });
  }

  keyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.shiftKey) {
      event.preventDefault();
      this.dispatchEvent(new Event('leave'));
      return;
    }
    this.input.keyDown(event);
    // A dead key or an input method composes only in a text field.
    if (!event.defaultPrevented && ['Dead', 'Process'].includes(event.key)) {
      this.renderRoot.querySelector('textarea')?.focus({ preventScroll: true });
    }
  }

  override willUpdate(changed: PropertyValues): void {
    const { terminal, room } = this;
    if (changed.has('terminal')) {
      this.controller?.liftAll();
      this.controller = new KeyboardController(terminal);
      this.input = new KeyInput(this.controller);
    }
    const { housing, tube, papers } = terminal.look();
    const { shell, bezel, badgeColor } = housing;
    setVariables(this, {
      shell,
      bezel,
      badge: badgeColor,
      glass: papers[0].rgb,
      aspect: tube.aspect,
      rows: tube.rows,
      columns: terminal.display().screen.cols,
      pixel: `${1 / devicePixelRatio}px`,
    });
    this.setAttribute('keyboard', this.kind);
    if (!room) return;
    this.toggleAttribute('upright', room.height > room.width);

    const keyboard = terminal.station.emulator.keyboard();
    const inputs = [keyboard, room, preferences.values, this.kind, this.isCrowded];
    if (inputs.every((input, index) => input === this.fittedFor[index])) return;
    this.fittedFor = inputs;
    const wishes = { ...preferences.values, keyboard: this.kind };
    if (this.isCrowded && wishes.sideBlocks === 'auto') wishes.sideBlocks = 'hidden';
    this.fit = fit(keyboard, room, wishes);
    this.dispatchEvent(new Event('fitted'));
  }

  override render(): TemplateResult {
    const { terminal, kind } = this;
    return html`<slot name="before"></slot>
      <div
        class="stage"
        role="application"
        tabindex="0"
        aria-label="${terminal.model.name}. Press Shift and Escape to leave the terminal."
        @keydown=${this.stageKeyDown}
        @paste=${this.paste}
        @click=${this.stageClick}
      >
        <div class="case">
          <div class="bezel">
            <div class="tube"><kc-screen .source=${terminal} @drawn=${this.drawn}></kc-screen></div>
          </div>
          <div class="lip">
            <span class="badge">${terminal.look().housing.badge}</span><slot name="lip"></slot>
          </div>
        </div>
        <textarea
          tabindex="-1"
          aria-label="Type here"
          inputmode=${kind === 'system' ? 'text' : 'none'}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck="false"
        ></textarea>
        <div class="unseen" role="status"></div>
      </div>
      <slot name="after"></slot>
      <div class="below"><slot name="below"></slot></div>
      ${
        this.fit && kind !== 'hidden'
          ? html`<div class="rim"><slot name="rim"></slot></div>
              <kc-keyboard
                .controller=${this.controller}
                .fit=${this.fit}
                ?outlined=${kind === 'see-through'}
                .labels=${this.labels}
                @pointerdown=${this.touched}
              ></kc-keyboard>`
          : ''
      }`;
  }

  override firstUpdated(): void {
    if (preferences.values.volume > 0) setTimeout(prepareAudio, AUDIO_DELAY_MS);
    const field = this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
    new TextField(
      field,
      (text) => this.input.type(text),
      () => this.kind === 'system',
    );
  }

  private follow(terminal: Terminal, update: () => void): () => void {
    const ended = new AbortController();
    const { signal } = ended;
    const sizes = new ResizeObserver(([{ contentRect }]) => {
      this.room = contentRect.width > 0 ? contentRect : undefined;
      update();
    });
    sizes.observe(this);
    addEventListener('keyup', (event) => this.input.keyUp(event), { signal });
    addEventListener('blur', () => this.controller.liftAll(), { signal });
    document.addEventListener('visibilitychange', () => this.controller.liftAll(), { signal });
    const stops = [
      whenDifferent(
        terminal,
        () => [
          terminal.look(),
          terminal.station.emulator.keyboard(),
          terminal.display().screen.cols,
        ],
        update,
      ),
      terminal.on('stroke', () => String(getSelection()) && getSelection()?.removeAllRanges()),
      terminal.on('sound', ({ name, volume }) =>
        play(terminal.look().sounds[name], (volume * preferences.values.volume) / 100),
      ),
    ];
    return () => {
      ended.abort();
      sizes.disconnect();
      stops.forEach((stop) => stop());
    };
  }

  /** The button on the case keeps its own keys. */
  private stageKeyDown(event: KeyboardEvent): void {
    if (!(event.target as Element).closest('[slot]')) this.keyDown(event);
  }

  private stageClick(): void {
    if (this.kind === 'system' && String(getSelection()) === '') this.focus();
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    const detail = event.clipboardData?.getData('text/plain');
    if (detail) this.dispatchEvent(new CustomEvent('paste-text', { detail }));
  }

  private touched(): void {
    if (preferences.values.vibration && navigator.userActivation?.hasBeenActive)
      navigator.vibrate?.(VIBRATION_MS);
    if (!this.shadowRoot?.activeElement) this.focus();
  }

  private drawn({ detail: display }: CustomEvent<Display>): void {
    const status = this.renderRoot.querySelector('[role=status]') as HTMLElement;
    const text = display.announcement ?? display.status;
    if (status.textContent !== text) status.textContent = text;
    if (this.kind === 'see-through') this.keepClear(display);
  }

  private keepClear({ cursor, dataArea, screen }: Display): void {
    const keyboard = this.renderRoot.querySelector<HTMLElement>('kc-keyboard');
    if (!keyboard) return;
    const { top, height } = this.screen.pictureBox;
    const start = top - keyboard.getBoundingClientRect().top;
    const edge = (row: number): string =>
      `${start + (row * height) / this.terminal.look().tube.rows}px`;
    setVariables(keyboard, {
      'cursor-top': edge(cursor.row),
      'cursor-bottom': edge(cursor.row + 1),
      'status-top': edge(dataArea.top + dataArea.rows),
      'status-bottom': edge(screen.rows.length),
    });
  }
}

customElements.define('kc-terminal', TerminalElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-terminal': TerminalElement;
  }
}
