import type { ReactiveController } from 'lit';
import { strokesToField } from './field-tap.ts';
import { copySelection } from './key-input.ts';
import { ScrolledView } from './scrolled-view.ts';
import type { TerminalElement } from './terminal.ts';

/** What fingers do on the screen: swipe to scroll back, tap a field, and select text to copy. */
export class ScreenGestures implements ReactiveController {
  /** Set while the screen is scrolled back. */
  scrolled: ScrolledView | undefined;
  hasSelection = false;
  /** True while a tap presses the cursor keys, which should not each click. */
  isMovingCursor = false;

  private lastY = 0;
  private wheeled = 0;
  private isTouchedLast = false;
  private listening: AbortController | undefined;

  constructor(private readonly host: TerminalElement) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    const isOnScreen = (event: Event): boolean => event.composedPath().includes(this.host.screen);
    document.addEventListener('pointerdown', (event) => this.noteTouch(event, isOnScreen(event)), {
      signal,
    });
    document.addEventListener('selectionchange', () => this.followSelection(), { signal });
    const options = { signal, passive: true };
    this.host.addEventListener(
      'touchmove',
      (event) => isOnScreen(event) && this.swipe(event),
      options,
    );
    this.host.addEventListener('wheel', (event) => isOnScreen(event) && this.wheel(event), options);
    this.host.addEventListener('click', (event) => isOnScreen(event) && this.tap(event), options);
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  returnToLive(): void {
    if (!this.scrolled) return;
    this.scrolled = undefined;
    this.host.requestUpdate();
  }

  copy(event: Event): void {
    copySelection(event);
    this.host.focus();
  }

  private get rowHeight(): number {
    return this.host.screen.pictureBox.height / this.host.terminal.look().tube.rows;
  }

  private noteTouch({ clientY }: PointerEvent, isOnScreen: boolean): void {
    this.isTouchedLast = isOnScreen;
    this.lastY = clientY;
  }

  private followSelection(): void {
    const hasSelection = (this.isTouchedLast || this.hasSelection) && String(getSelection()) !== '';
    if (hasSelection !== this.hasSelection) this.host.requestUpdate();
    this.hasSelection = hasSelection;
  }

  private swipe({ touches }: TouchEvent): void {
    if (touches.length !== 1 || this.hasSelection) return;
    const lines = Math.trunc((touches[0].clientY - this.lastY) / this.rowHeight);
    this.lastY += lines * this.rowHeight;
    this.scrollBy(lines);
  }

  private wheel({ deltaY }: WheelEvent): void {
    const lines = Math.trunc((this.wheeled -= deltaY) / this.rowHeight);
    this.wheeled -= lines * this.rowHeight;
    this.scrollBy(lines);
  }

  private scrollBy(lines: number): void {
    const { terminal, scrollback } = this.host;
    if (!scrollback || (lines <= 0 && !this.scrolled)) return;
    this.scrolled ??= new ScrolledView(terminal, scrollback);
    this.scrolled.scrollBy(lines);
    if (this.scrolled.back === 0) this.scrolled = undefined;
    this.host.requestUpdate();
  }

  private tap({ clientX, clientY }: MouseEvent): void {
    const { terminal, screen, source, controller } = this.host;
    if (
      this.scrolled ||
      source ||
      controller.intercept ||
      terminal.remoteDisplay ||
      String(getSelection())
    )
      return;
    const { left, top, width } = screen.pictureBox;
    const display = terminal.display();
    const row = Math.floor((clientY - top) / this.rowHeight);
    const col = Math.floor(((clientX - left) / width) * display.screen.cols);
    if (!display.screen.rows[row] || col < 0 || col >= display.screen.cols) return;
    this.isMovingCursor = true;
    for (const stroke of strokesToField(terminal.station, row, col)) terminal.tap(stroke);
    this.isMovingCursor = false;
  }
}
