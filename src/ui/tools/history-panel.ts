import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { dataRows } from '../../core/display.ts';
import type { Session } from '../../session/session.ts';
import { datedName } from '../../tools/file-names.ts';
import { MAX_SCROLLBACK_LINES, type Scrollback } from '../../tools/scrollback.ts';
import { counted } from '../../tools/quantities.ts';
import { findLines, splitAtMatches } from '../../tools/search.ts';
import { icon } from '../icon.ts';
import { confirmAction } from '../kit/dialog.ts';
import { asLines, PLAIN_TEXT, saveFile } from '../kit/save-file.ts';
import { SLOW_REFRESH_MS, watch, whenChanged } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { variables } from '../variables.ts';
import { MONOSPACE, scrollerStyles } from './styles.ts';

/** The browser lays out only the blocks that are in view. */
const BLOCK_LINES = 100;

/** The lines that have scrolled off, and then the screen. It holds still while it is read. */
class HistoryPanelElement extends LitElement {
  static override styles = [
    controls,
    scrollerStyles,
    css`
      .scroller {
        padding: 8px;
      }
      pre {
        width: max-content;
        margin: 0;
        font: 12px / 18px ${MONOSPACE};
        font-size: clamp(11px, 2.06cqw, 15px);
        content-visibility: auto;
        height: calc(var(--lines) * 18px);
        min-width: 100%;
      }
      mark {
        border-radius: 2px;
        background: rgb(240 181 82 / 25%);
        color: inherit;
      }
      mark.current {
        background: var(--accent);
        color: #1a1408;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private lines: readonly string[] = [];
  @state() private query = '';
  /** Which of the lines found is shown, counted back from the newest. */
  @state() private back = 0;

  private found: readonly number[] = [];
  private readAt: number | undefined;

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      whenChanged(() => [this.scrollback.added], SLOW_REFRESH_MS),
    );
  }

  private get scrollback(): Scrollback {
    return this.session.scrollback;
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has('session')) this.read();
    if (!changed.has('lines') && !changed.has('query')) return;
    this.found = findLines(this.lines, this.query).reverse();
    this.back = 0;
  }

  override updated(changed: PropertyValues): void {
    if (!['lines', 'query', 'back'].some((name) => changed.has(name))) return;
    const scroller = this.renderRoot.querySelector('.scroller') as HTMLElement;
    const mark = scroller.querySelector('mark.current');
    if (mark) mark.scrollIntoView({ block: 'center', inline: 'nearest' });
    else if (this.query === '') scroller.scrollTop = scroller.scrollHeight;
  }

  override render(): TemplateResult {
    const blocks = Math.ceil(this.lines.length / BLOCK_LINES);
    const unread = this.scrollback.added - (this.readAt ?? Infinity);
    const limit = MAX_SCROLLBACK_LINES.toLocaleString('en');
    return html`${this.renderSearch()}
      <div class="scroller" role="group" aria-label="Lines" tabindex="0">
        ${Array.from({ length: blocks }, (_, block) => this.renderBlock(block * BLOCK_LINES))}
      </div>
      <div class="row actions">
        <button @click=${this.save}>Save as text</button>
        <button @click=${this.clear}>Clear</button>
        ${
          unread > 0
            ? html`<button @click=${this.read}>Show ${counted(unread, 'new line')}</button>`
            : html`<span class="help">The last ${limit} lines are kept.</span>`
        }
      </div>`;
  }

  private renderSearch(): TemplateResult {
    const { length } = this.found;
    const place = length === 0 ? 'Not found' : `${length - this.back} of ${length}`;
    const mover = (label: string, path: string, by: number): TemplateResult =>
      html`<button
        class="icon"
        aria-label=${label}
        ?disabled=${length === 0}
        @click=${() => this.move(by)}
      >
        ${icon(path)}
      </button>`;
    return html`<div class="row">
      <input
        class="grow"
        type="search"
        aria-label="Search the history"
        placeholder="Search"
        autocapitalize="off"
        @input=${({ target }: Event) => (this.query = (target as HTMLInputElement).value)}
        @keydown=${({ key, shiftKey }: KeyboardEvent) => key === 'Enter' && this.move(shiftKey ? -1 : 1)}
      />
      <span class="help" aria-live="polite">${this.query && place}</span>
      ${mover('Earlier match', 'M6 15l6-6 6 6', 1)} ${mover('Later match', 'M6 9l6 6 6-6', -1)}
    </div>`;
  }

  private renderBlock(first: number): TemplateResult {
    const lines = this.lines.slice(first, first + BLOCK_LINES).map((line) => `${line}\n`);
    const current = this.found[this.back] - first;
    const marked = (line: string, at: number): unknown[] =>
      splitAtMatches(line, this.query).map((piece, index) =>
        index % 2 ? html`<mark class=${at === current ? 'current' : ''}>${piece}</mark>` : piece,
      );
    // Marks for every match of one letter would be too many, so only those nearby are made.
    const isNear = current >= -BLOCK_LINES / 2 && current < BLOCK_LINES * 1.5;
    const content = isNear ? lines.map(marked) : lines.join('');
    return html`<pre ${variables({ lines: lines.length })}>${content}</pre>`;
  }

  private read(): void {
    this.lines = this.scrollback.lines(dataRows(this.session.terminal.display()));
    this.readAt = this.scrollback.added;
  }

  private move(by: number): void {
    const { length } = this.found;
    if (length > 0) this.back = (this.back + by + length) % length;
  }

  private save(): void {
    this.read();
    saveFile(
      datedName(`${this.session.model.id}-history`, 'txt'),
      [asLines(this.lines)],
      PLAIN_TEXT,
    );
  }

  private async clear(): Promise<void> {
    const question = {
      title: 'Clear the history?',
      message: 'The lines that have scrolled off will be lost.',
      action: 'Clear',
      destructive: true,
    };
    if (!(await confirmAction(question))) return;
    this.session.clearScrollback();
    this.read();
  }
}

customElements.define('kc-history-panel', HistoryPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-history-panel': HistoryPanelElement;
  }
}
