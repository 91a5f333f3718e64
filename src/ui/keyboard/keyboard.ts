import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import type { Key } from '../../core/keyboard.ts';
import { BLACK, mix, WHITE } from '../colors.ts';
import { watch, whenChanged } from '../kit/watch.ts';
import { setVariables, variables } from '../variables.ts';
import { keyAt, PLATE_LINE_HEIGHT, type PlacedKey } from './arrange.ts';
import type { KeyboardLayout } from './layout.ts';
import { keyCap } from './key-cap.ts';
import { keyboardStyles } from './keyboard-styles.ts';
import { fittedText } from './fitted-text.ts';
import type { KeyboardController } from './keyboard-controller.ts';

/** The width of a lamp's name, in key units. */
const LAMP_WIDTH = 1.1;

const capColors = (
  tone: string,
  { cap, legend }: { cap: string; legend: string },
): Record<string, string> => ({
  [`${tone}-cap`]: cap,
  [`${tone}-legend`]: legend,
  [`${tone}-skirt`]: mix(cap, BLACK, 0.24),
  [`${tone}-dish`]: `linear-gradient(${mix(cap, BLACK, 0.09)}, ${mix(cap, WHITE, 0.07)})`,
  [`${tone}-active-legend`]: mix(legend, '#f06a00', 0.45),
});

/** Any model's keyboard, drawn from its table. A key acts as the finger lands. */
export class KeyboardElement extends LitElement {
  static override styles = keyboardStyles;

  @property({ attribute: false }) controller!: KeyboardController;
  @property({ attribute: false }) layout!: KeyboardLayout;
  /** The user's own labels, by key name. */
  @property({ attribute: false }) labels: Readonly<Record<string, string>> = {};
  /** The names of the keys to light. */
  @property({ attribute: false }) hinted: readonly string[] = [];

  constructor() {
    super();
    watch(this, () => this.controller);
    watch(
      this,
      () => this.controller.terminal,
      whenChanged((terminal) => {
        const { lamps, lockedKeys } = terminal.display();
        return [String(lamps), String(lockedKeys), terminal.look()];
      }),
    );
    this.addEventListener('pointerdown', (event) => this.onPointerDown(event));
    for (const name of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      this.addEventListener(name, ({ pointerId }) => this.controller.lift(pointerId));
    }
    // Touches on the keys must not zoom, scroll, select, open a menu or move the focus.
    for (const name of ['touchstart', 'touchend', 'mousedown', 'contextmenu']) {
      this.addEventListener(name, (event) => event.cancelable && event.preventDefault(), {
        passive: false,
      });
    }
    this.addEventListener('click', (event) => this.onClick(event));
  }

  override render(): TemplateResult {
    const { controller, layout } = this;
    const { terminal, modifiers } = controller;
    const { lamps = [], lockedKeys = [] } = terminal.display();
    const { frontModifier } = terminal.station.emulator.keyboard();
    const layers = [
      modifiers.shift ? 'shift' : '',
      modifiers.ctrl ? 'control' : '',
      frontModifier && modifiers[frontModifier] ? 'front-layer' : '',
    ];
    return html`<div
      class="board ${layers.join(' ')}"
      role="group"
      aria-label="${terminal.model.name} keyboard"
    >
      ${guard([layout], () => layout.keys.map((placed) => this.renderPlateLegend(placed)))}
      ${guard([layout, String(lamps)], () => layout.lamps.map(({ name, x, y }) => this.renderLamp(name, x, y, lamps.includes(name))))}
      ${layout.keys.map((placed) => this.renderKey(placed, lockedKeys))}
    </div>`;
  }

  override willUpdate(): void {
    const { unitWidth, unitHeight, width, height, keys } = this.layout;
    const { plate, plateLegend, caps, lamp } = this.controller.terminal.look().keyboard;
    setVariables(this, {
      ux: `${unitWidth}px`,
      uy: `${unitHeight}px`,
      columns: width,
      rows: height,
      'front-height': keys.some(({ key }) => key.frontLegend) ? 0.22 : 0.11,
      plate,
      'plate-legend': plateLegend,
      ...capColors('normal', caps.normal),
      ...capColors('function', caps.function),
      lamp,
      'lamp-off': lamp && mix(lamp, BLACK, 0.78),
    });
  }

  private renderKey(placed: PlacedKey, lockedKeys: readonly string[]): unknown {
    const { key } = placed;
    const isLocked = lockedKeys.includes(key.name);
    const isDown = this.controller.isDown(key) || isLocked;
    const isPressed = key.modifier ? isDown : isLocked || undefined;
    const label = this.labels[key.name];
    const { shift, ctrl, alt } = this.controller.modifiers;
    const layerMark = label ? `${shift ? '⇧' : ''}${ctrl || alt ? '^' : ''}` : '';
    const isHinted = this.hinted.includes(key.name);
    return guard([placed, isDown, isPressed, label, layerMark, isHinted], () =>
      keyCap(placed, this.layout, { isDown, isPressed, label, layerMark, isHinted }),
    );
  }

  private renderPlateLegend({ key, x, y, width }: PlacedKey): TemplateResult | '' {
    if (!key.plateLegend) return '';
    return html`<span class="plate-text" aria-hidden="true" ${variables({ x, y, w: width })}
      >${this.renderPlateText(key.plateLegend, width)}</span
    >`;
  }

  private renderLamp(name: string, x: number, y: number, isLit: boolean): TemplateResult {
    return html`<span
      class="plate-text lamp ${isLit ? 'lit' : ''}"
      role="img"
      aria-label="${name} lamp, ${isLit ? 'on' : 'off'}"
      ${variables({ x: x - LAMP_WIDTH / 2, y: y + 0.1, w: LAMP_WIDTH })}
      >${this.renderPlateText(name, LAMP_WIDTH)}</span
    >`;
  }

  private renderPlateText(text: string, width: number): TemplateResult {
    const { unitWidth, unitHeight } = this.layout;
    return fittedText('', text, unitHeight * PLATE_LINE_HEIGHT * 0.82, unitWidth * (width - 0.12));
  }

  private onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const { left, top } = (
      this.renderRoot.firstElementChild as HTMLElement
    ).getBoundingClientRect();
    const [x, y] = [
      (event.clientX - left) / this.layout.unitWidth,
      (event.clientY - top) / this.layout.unitHeight,
    ];
    const key = this.keyOf(event) ?? keyAt(this.layout, x, y)?.key;
    if (!key) return;
    this.controller.touch(event.pointerId, key);
    // The browser captures a touch by itself. An uncaptured mouse could leave with the key down.
    if (event.isTrusted && event.pointerType !== 'touch') this.setPointerCapture(event.pointerId);
  }

  /** A screen reader or switch control sends a click with no pointer events. */
  private onClick(event: MouseEvent): void {
    const key = event.detail === 0 && this.keyOf(event);
    if (!key) return;
    this.controller.touch('click', key);
    this.controller.lift('click');
  }

  private keyOf(event: Event): Key | undefined {
    const name = (event.composedPath()[0] as Element).closest('button')?.dataset.key;
    return this.layout.keys.find(({ key }) => key.name === name)?.key;
  }
}

customElements.define('kc-keyboard', KeyboardElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-keyboard': KeyboardElement;
  }
}
