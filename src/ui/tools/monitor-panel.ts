import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { repeat } from 'lit/directives/repeat.js';
import { MAX_ENTRIES } from '../../session/line-monitor.ts';
import type { Session } from '../../session/session.ts';
import { datedName } from '../../tools/file-names.ts';
import { formatEntry, hexOf, meaningOf, secondsOf, type Entry } from '../../tools/monitor/entry.ts';
import { asLines, PLAIN_TEXT, saveFile } from '../kit/save-file.ts';
import { SLOW_REFRESH_MS, watch, whenChanged } from '../kit/watch.ts';
import { controls } from '../styles.ts';
import { MONOSPACE, scrollerStyles } from './styles.ts';

/** So many entries are drawn at first, and so many more at each request. */
const PAGE = 100;

/** What crosses the line in both directions, in the manual's words. */
class MonitorPanelElement extends LitElement {
  static override styles = [
    controls,
    scrollerStyles,
    css`
      /* In reverse, a scrolling box stays at its end by itself. */
      .scroller {
        display: flex;
        flex-direction: column-reverse;
      }
      .scroller > * {
        margin-bottom: auto;
      }
      table {
        width: 100%;
        border-collapse: collapse;
        table-layout: fixed;
        font-size: 0.82rem;
      }
      th {
        position: sticky;
        top: 0;
        background: var(--raised);
        color: var(--quiet);
        font-weight: 400;
        text-align: left;
      }
      th,
      td {
        padding: 3px 6px;
        vertical-align: baseline;
        overflow-wrap: anywhere;
      }
      td {
        border-top: 1px solid var(--raised);
      }
      .time {
        width: 5.6em;
        text-align: right;
      }
      .from {
        width: 3.8em;
      }
      .both {
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        justify-content: space-between;
        column-gap: 1.5em;
      }
      td.time,
      td .hex {
        color: var(--quiet);
        font: 0.75rem ${MONOSPACE};
      }
      .sent :is(.from, .meaning) {
        color: var(--good);
      }
      :is(.unknown, .error) .meaning {
        color: var(--problem);
      }
      .text .meaning {
        white-space: pre-wrap;
      }
      .earlier {
        width: 100%;
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  @state() private shown = PAGE;
  @state() private onlyUnknown = false;

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      whenChanged(() => [this.session.monitor.log.changes], SLOW_REFRESH_MS),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.session.monitor.startOnce();
  }

  override render(): TemplateResult {
    const { log, isRunning } = this.session.monitor;
    const entries = log.list().filter(({ kind }) => !this.onlyUnknown || kind === 'unknown');
    return html`<div class="scroller" role="group" aria-label="Line traffic" tabindex="0">
        ${entries.length > 0 ? this.renderTable(entries) : this.renderEmpty()}
      </div>
      <div class="row actions">
        <button @click=${this.toggleRunning}>${isRunning ? 'Pause' : 'Resume'}</button>
        <button
          aria-pressed=${this.onlyUnknown}
          @click=${() => (this.onlyUnknown = !this.onlyUnknown)}
        >
          Only unknown
        </button>
        <button @click=${this.save}>Save</button>
        <button @click=${this.clear}>Clear</button>
      </div>`;
  }

  private renderEmpty(): TemplateResult {
    const what = this.onlyUnknown ? 'Nothing unknown' : 'Nothing';
    return html`<p class="empty">
      ${what} has crossed the line since the monitor was started. The last
      ${MAX_ENTRIES.toLocaleString('en')} entries are kept, also while this panel is shut.
    </p>`;
  }

  private renderTable(entries: Entry[]): TemplateResult {
    return html`<div>
      <button
        class="earlier"
        ?hidden=${entries.length <= this.shown}
        @click=${() => (this.shown += PAGE)}
      >
        Show earlier entries
      </button>
      <table>
        <thead>
          <tr>
            <th class="time">Seconds</th>
            <th class="from">From</th>
            <th>
              <div class="both"><span>Meaning</span> <span>Hex</span></div>
            </th>
          </tr>
        </thead>
        <tbody>
          ${repeat(entries.slice(-this.shown), (entry) => entry, renderEntry)}
        </tbody>
      </table>
    </div>`;
  }

  private toggleRunning(): void {
    this.session.monitor.setRunning(!this.session.monitor.isRunning);
    this.requestUpdate();
  }

  private save(): void {
    const lines = this.session.monitor.log.list().map((entry) => formatEntry(entry, true));
    saveFile(datedName(`${this.session.model.id}-line`, 'txt'), [asLines(lines)], PLAIN_TEXT);
  }

  private clear(): void {
    this.session.monitor.log.clear();
    this.shown = PAGE;
    this.requestUpdate();
  }
}

function renderEntry(entry: Entry): TemplateResult {
  return html`<tr class="${entry.direction} ${entry.kind}">
    <td class="time">${secondsOf(entry)}</td>
    <td class="from">${entry.direction === 'received' ? 'host' : 'term'}</td>
    <td>
      <div class="both">
        <span class="meaning">${meaningOf(entry)}</span> <span class="hex">${hexOf(entry)}</span>
      </div>
    </td>
  </tr>`;
}

customElements.define('kc-monitor-panel', MonitorPanelElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-monitor-panel': MonitorPanelElement;
  }
}
