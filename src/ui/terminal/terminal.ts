import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Display } from '../../core/display.ts';
import type { Terminal } from '../../session/terminal.ts';
import { preferences } from '../../session/preferences.ts';
import type { Scrollback } from '../../tools/scrollback.ts';
import { BLACK, mix, WHITE } from '../colors.ts';
import { layOutKeyboard, type KeyboardLayout, type Size } from '../keyboard/layout.ts';
import '../keyboard/keyboard.ts';
import { TextFieldReader } from '../keyboard/text-field-reader.ts';
import { KeyboardController } from '../keyboard/keyboard-controller.ts';
import { emit } from '../kit/events.ts';
import { watch, whenChanged } from '../kit/watch.ts';
import '../screen/screen.ts';
import { reversedGlass } from '../screen/atlas.ts';
import type { ScreenElement, ScreenSource } from '../screen/screen.ts';
import { setVariables } from '../variables.ts';
import { KeyInput } from './key-input.ts';
import { ScreenGestures } from './screen-gestures.ts';
import { terminalStyles } from './terminal-styles.ts';
import { playSound, prepareAudio } from './sounds.ts';

const VIBRATION_MS = 8;
/** Audio starts after the first frame, and before the user can reach a key. */
const AUDIO_DELAY_MS = 700;

/**
 * A whole terminal: the screen in its case, and the keyboard.
 * @slot before - Left of the screen, or above it when upright.
 * @slot after - Right of the screen, or above it when upright.
 * @slot below - Between the screen and the keyboard.
 * @slot indicator - On the case below the screen, beside the badge.
 * @slot keyboard-top - On the keyboard's case, above the keys.
 * @fires layout-change - The keyboard's `layout` has changed.
 * @fires leave - The user pressed Shift+Esc, to take the hardware keyboard elsewhere.
 * @fires paste-text - The user pasted this text.
 */
export class TerminalElement extends LitElement {
  static override styles = terminalStyles;

  @property({ attribute: false }) terminal!: Terminal;
  @property({ attribute: false }) labels: Readonly<Record<string, string>> = {};
  /** The names of the keys to light. */
  @property({ attribute: false }) hinted: readonly string[] = [];
  /** What a swipe on the screen scrolls back through. */
  @property({ attribute: false }) scrollback: Scrollback | undefined;
  /** Shown in place of the terminal's own screen. */
  @property({ attribute: false }) source: ScreenSource | undefined;
  /** Overrides the user's choice of keyboard. */
  @property({ attribute: false }) keyboardKind: string | undefined;
  /** While a panel is open, a see-through keyboard is docked and the side blocks are hidden. */
  @property({ attribute: false }) hasOpenPanel = false;

  controller!: KeyboardController;
  layout: KeyboardLayout | undefined;

  private readonly gestures = new ScreenGestures(this);
  private input!: KeyInput;
  private size: Size | undefined;
  /** How far the case has slid up, in pixels. */
  private lift = 0;
  private layoutInputs: unknown[] = [];

  constructor() {
    super();
    watch(this, () => preferences);
    watch(
      this,
      () => this.terminal,
      (terminal, update) => this.subscribe(terminal, update),
    );
    watch(
      this,
      () => this.terminal,
      whenChanged((terminal) => [
        terminal.look(),
        terminal.station.emulator.keyboard(),
        terminal.display().screen.cols,
        reversedGlass(terminal.look(), terminal.display()),
      ]),
    );
  }

  get screen(): ScreenElement {
    return this.renderRoot.querySelector('kc-screen') as ScreenElement;
  }

  private get kind(): string {
    const kind = this.keyboardKind ?? preferences.values.keyboard;
    return kind === 'see-through' && this.hasOpenPanel ? 'docked' : kind;
  }

  /** An iPad pastes only into a field. Its `inputmode` keeps the system keyboard away. */
  override focus(): void {
    this.renderRoot.querySelector('textarea')?.focus({ preventScroll: true });
  }

  keyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.shiftKey) {
      event.preventDefault();
      emit(this, 'leave');
      return;
    }
    this.input.keyDown(event);
    // A dead key or an input method composes only in a text field.
    if (!event.defaultPrevented && ['Dead', 'Process'].includes(event.key)) this.focus();
    if (event.key === 'Meta' && String(getSelection()) === '') this.focus();
  }

  override willUpdate(changed: PropertyValues): void {
    const { terminal, size } = this;
    if (changed.has('terminal')) {
      this.controller?.liftAll();
      this.gestures.returnToLive();
      this.controller = new KeyboardController(terminal);
      this.input = new KeyInput(this.controller);
    }
    const { housing, tube, papers } = terminal.look();
    const { shell, bezel, badgeColor } = housing;
    setVariables(this, {
      shell,
      'shell-light': mix(shell, WHITE, 0.12),
      'shell-dark': mix(shell, BLACK, 0.1),
      bezel,
      badge: badgeColor,
      glass: reversedGlass(terminal.look(), terminal.display()) ?? papers[0].rgb,
      aspect: tube.aspect,
      rows: tube.rows,
      columns: terminal.display().screen.cols,
      pixel: `${1 / devicePixelRatio}px`,
    });
    this.setAttribute('keyboard', this.kind);
    if (!size) return;
    this.toggleAttribute('upright', size.height > size.width);

    const keyboard = terminal.station.emulator.keyboard();
    const inputs = [keyboard, size, preferences.values, this.kind, this.hasOpenPanel];
    if (inputs.every((input, index) => input === this.layoutInputs[index])) return;
    this.layoutInputs = inputs;
    const chosen = { ...preferences.values, keyboard: this.kind };
    if (this.hasOpenPanel && chosen.sideBlocks === 'auto') chosen.sideBlocks = 'hidden';
    this.layout = layOutKeyboard(keyboard, size, chosen);
    emit(this, 'layout-change');
  }

  override render(): TemplateResult {
    const { terminal, kind } = this;
    return html`<slot name="before"></slot>
      <div
        class="screen-area"
        role="application"
        tabindex="0"
        aria-label="${terminal.model.name}. Press Shift and Escape to leave the terminal."
        @keydown=${this.onKeyDown}
        @paste=${this.onPaste}
        @click=${this.onClick}
      >
        <div class="case">
          <div class="bezel">
            <div class="tube">
              <kc-screen
                .source=${this.source ?? this.gestures.scrolled ?? terminal}
                @drawn=${this.onScreenDrawn}
              ></kc-screen>
            </div>
          </div>
          <div class="nameplate">
            <span class="badge">${terminal.look().housing.badge}</span
            ><slot name="indicator"></slot>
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
        ${this.renderScreenButton()}
        <div class="unseen" role="status"></div>
      </div>
      <slot name="after"></slot>
      <div class="below"><slot name="below"></slot></div>
      ${
        this.layout && kind !== 'hidden'
          ? html`<div class="keyboard-top"><slot name="keyboard-top"></slot></div>
              <kc-keyboard
                .controller=${this.controller}
                .layout=${this.layout}
                ?outlined=${kind === 'see-through'}
                .labels=${this.labels}
                .hinted=${this.hinted}
                @pointerdown=${this.onKeyboardTouch}
              ></kc-keyboard>`
          : ''
      }`;
  }

  override firstUpdated(): void {
    if (preferences.values.volume > 0) setTimeout(prepareAudio, AUDIO_DELAY_MS);
    const field = this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
    if (!CSS.supports('width', '1cqw')) this.measureScreenArea();
    new TextFieldReader(
      field,
      (text) => this.input.type(text),
      () => this.kind === 'system',
    );
  }

  private renderScreenButton(): TemplateResult | '' {
    const { gestures } = this;
    // A press must not end the selection before the click comes.
    if (gestures.hasSelection)
      return html`<button
        class="on-screen"
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${(event: Event) => gestures.copy(event)}
      >
        Copy
      </button>`;
    return gestures.scrolled
      ? html`<button class="on-screen" @click=${() => gestures.returnToLive()}>Back to now</button>`
      : '';
  }

  /** For iPadOS 15, which has no container units. */
  private measureScreenArea(): void {
    const area = this.renderRoot.querySelector('.screen-area') as HTMLElement;
    new ResizeObserver(([{ contentRect: room }]) =>
      setVariables(area, { 'room-width': `${room.width}px`, 'room-height': `${room.height}px` }),
    ).observe(area);
  }

  private subscribe(terminal: Terminal, update: () => void): () => void {
    const ended = new AbortController();
    const { signal } = ended;
    const sizes = new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect.width > 0 ? contentRect : undefined;
      update();
    });
    sizes.observe(this);
    addEventListener('keyup', (event) => this.input.keyUp(event), { signal });
    addEventListener('blur', () => this.controller.liftAll(), { signal });
    document.addEventListener('visibilitychange', () => this.controller.liftAll(), { signal });
    const stops = [
      terminal.on('stroke', () => String(getSelection()) && getSelection()?.removeAllRanges()),
      terminal.on('stroke', () => this.gestures.returnToLive()),
      terminal.on(
        'sound',
        ({ name, volume }) =>
          this.gestures.isMovingCursor ||
          playSound(terminal.look().sounds[name], (volume * preferences.values.volume) / 100),
      ),
    ];
    return () => {
      ended.abort();
      sizes.disconnect();
      stops.forEach((stop) => stop());
    };
  }

  /** Keys pressed on a slotted button are not the terminal's. */
  private onKeyDown(event: KeyboardEvent): void {
    if (!(event.target as Element).closest('[slot]')) this.keyDown(event);
  }

  private onClick(): void {
    if (String(getSelection()) === '') this.focus();
  }

  private onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain');
    if (text) emit(this, 'paste-text', text);
  }

  private onKeyboardTouch(): void {
    if (preferences.values.vibration && navigator.userActivation?.hasBeenActive)
      navigator.vibrate?.(VIBRATION_MS);
    this.focus();
  }

  private onScreenDrawn({ detail: display }: CustomEvent<Display>): void {
    const status = this.renderRoot.querySelector('[role=status]') as HTMLElement;
    const text = display.announcement ?? display.status;
    if (status.textContent !== text) status.textContent = text;
    this.keepCursorAboveKeys(display);
  }

  /** Under a see-through keyboard the case slides up, while the cursor is in a row that the keys cover. */
  private keepCursorAboveKeys({ cursor }: Display): void {
    const keyboard = this.renderRoot.querySelector('kc-keyboard');
    const housing = this.renderRoot.querySelector('.case') as HTMLElement;
    let lift = 0;
    if (keyboard && this.kind === 'see-through') {
      const { top, height } = this.screen.pictureBox;
      const rowHeight = height / this.terminal.look().tube.rows;
      const rowTop = top + this.lift + cursor.row * rowHeight;
      const least = rowTop + 1.5 * rowHeight - keyboard.getBoundingClientRect().top;
      const most = cursor.row * rowHeight;
      if (least > 0) lift = Math.round(Math.max(least, Math.min(this.lift, most)));
    }
    if (lift !== this.lift) housing.style.transform = lift ? `translateY(${-lift}px)` : '';
    this.lift = lift;
  }
}

customElements.define('kc-terminal', TerminalElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-terminal': TerminalElement;
  }
  interface HTMLElementEventMap {
    'layout-change': CustomEvent<null>;
    leave: CustomEvent<null>;
    'paste-text': CustomEvent<string>;
  }
}
