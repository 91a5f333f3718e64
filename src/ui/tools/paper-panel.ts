import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { Session } from '../../session/session.ts';
import { datedName } from '../../tools/file-names.ts';
import { paperText } from '../../tools/overstrikes.ts';
import { MAX_SHEETS, SHEET_LINES, type Paper } from '../../tools/paper.ts';
import { confirmAction } from '../kit/dialog.ts';
import { PLAIN_TEXT, saveFile } from '../kit/save-file.ts';
import { SLOW_REFRESH_MS, watch, whenChanged } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { variables } from '../variables.ts';
import { printSheets } from './printout.ts';
import { columnsOf, printedTextStyles, renderSheet } from './printed-sheet.ts';
import { scrollerStyles } from './styles.ts';

/** Only so many sheets on each side of the one in view are drawn. */
const NEAR = 2;
/** Half an inch above the lines of a sheet, and half an inch below. */
const MARGIN_LINES = 6;

/** What the terminal has printed, on fan-fold paper. */
class PaperPanelElement extends LitElement {
  static override styles = [
    controls,
    scrollerStyles,
    printedTextStyles,
    css`
      @supports (width: 1cqw) {
        .scroller .sheet {
          --inch: max(100cqw / var(--inches), 66px);
        }
      }
      .sheet {
        /* Ten characters and six lines to the inch, and half an inch of holes on each side. */
        --inches: calc(var(--columns) / 10 + 1.4);
        --inch: 66px;
        --line: calc(var(--inch) / 6);
        --holes: radial-gradient(
          var(--ground) calc(var(--inch) / 13),
          #f6f3e8 calc(var(--inch) / 11)
        );
        position: relative;
        width: calc(var(--inch) * var(--inches));
        height: calc(var(--line) * ${SHEET_LINES + MARGIN_LINES});
        padding: calc(var(--inch) / 2) calc(var(--inch) * 0.7);
        border-bottom: 1px dashed #8d8878;
        background:
          var(--holes) left top / calc(var(--inch) / 2) calc(var(--inch) / 2) repeat-y,
          var(--holes) right top / calc(var(--inch) / 2) calc(var(--inch) / 2) repeat-y,
          linear-gradient(#f6f3e8 50%, #dfecd9 50%) left top / 100% var(--inch);
        color: #16151c;
      }
      .sheet::before {
        content: '';
        position: absolute;
        inset: 0 calc(var(--inch) / 2);
        border-inline: 1px dotted #b3ae9c;
        pointer-events: none;
      }
      pre {
        font-size: var(--line);
        line-height: var(--line);
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private inView = 0;

  /** Where the print head was when last seen. The view keeps up unless scrolled back from it. */
  private headAt = 0;
  private readonly sizes = new ResizeObserver(() => this.followHead());
  /** A tablet's print dialog does not say when it is done, so the printout stays meanwhile. */
  private endPrinting: (() => void) | undefined;

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      whenChanged(() => [this.paper.log.length], SLOW_REFRESH_MS),
    );
  }

  private get paper(): Paper {
    return this.session.paper;
  }

  private get scroller(): HTMLElement {
    return this.renderRoot.querySelector('.scroller') as HTMLElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    this.endPrinting?.();
  }

  override updated(changed: PropertyValues): void {
    const wasScrolled = changed.size === 1 && changed.has('inView');
    if (!wasScrolled) this.followHead();
  }

  override render(): TemplateResult {
    const { sheets, ranOut } = this.paper;
    const isBlank = sheets.length === 0;
    const drawn = sheets.map(
      (sheet, index) =>
        html`<div class="sheet">
          ${Math.abs(index - this.inView) <= NEAR ? renderSheet(sheet) : ''}
        </div>`,
    );
    return html`<div
        class="scroller"
        role="group"
        aria-label="Printed sheets"
        tabindex="0"
        ${variables({ columns: columnsOf(sheets) })}
        @scroll=${this.scrolled}
      >
        ${isBlank ? html`<p class="empty">What the terminal prints will land here.</p>` : drawn}
      </div>
      <div class="row actions">
        <button ?disabled=${isBlank} @click=${this.save}>Save as text</button>
        <button ?disabled=${isBlank} @click=${this.print}>Print or PDF…</button>
        <button ?disabled=${isBlank && !ranOut} @click=${this.tearOff}>Tear off</button>
        <span class=${ranOut ? 'problem' : 'help'}>
          ${ranOut ? 'Out of paper' : `${sheets.length} of ${MAX_SHEETS} sheets used`}
        </span>
      </div>`;
  }

  private followHead(): void {
    const { scroller } = this;
    const follows = scroller.scrollTop + 1 >= this.headAt;
    this.headAt = this.headPosition(scroller);
    if (follows) scroller.scrollTop = this.headAt;
  }

  /** How far to scroll so that the last line printed is near the bottom of the view. */
  private headPosition({ scrollHeight, clientHeight }: HTMLElement): number {
    const { sheets } = this.paper;
    const unused = 1 - ((sheets.at(-1)?.length ?? 0) + MARGIN_LINES) / (SHEET_LINES + MARGIN_LINES);
    return scrollHeight * (1 - unused / (sheets.length || 1)) - clientHeight;
  }

  private scrolled(): void {
    const { scroller } = this;
    this.inView = Math.floor(
      (scroller.scrollTop / scroller.scrollHeight) * this.paper.sheets.length,
    );
  }

  private save(): void {
    const name = datedName(`${this.session.model.id}-paper`, 'txt');
    saveFile(name, [paperText(this.paper.sheets)], PLAIN_TEXT);
  }

  private print(): void {
    this.endPrinting?.();
    this.endPrinting = printSheets(this.paper.sheets);
  }

  private async tearOff(): Promise<void> {
    const question = {
      title: 'Tear off the paper?',
      message: 'The printed sheets will be thrown away.',
      action: 'Tear off',
      destructive: true,
    };
    if (!(await confirmAction(question))) return;
    this.session.tearOffPaper();
    this.requestUpdate();
  }
}

customElements.define('kc-paper-panel', PaperPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-paper-panel': PaperPanelElement;
  }
}
