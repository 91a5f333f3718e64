import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Session } from '../../session/session.ts';
import { icon, ICONS } from '../icon.ts';
import { request } from '../kit/events.ts';
import { PANEL_GROUPS, panelsFor, type Panel } from '../panels.ts';
import { controls } from '../styles.ts';
import { closeSession } from './confirm-loss.ts';

export const MENU_PANEL: Panel = {
  id: 'menu',
  label: 'Menu',
  icon: ICONS.menu,
  order: 0,
  pinned: true,
  tag: 'kc-menu',
};

const toggleFullScreen = (): Promise<void> =>
  document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();

/** Every panel, and what can be done to the terminal as a whole. */
export class MenuElement extends LitElement {
  static override styles = [
    controls,
    css`
      .grid {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
        gap: 8px;
      }
      .grid button {
        display: flex;
        align-items: center;
        gap: 10px;
        min-height: 44px;
        padding-block: 0;
        line-height: 1.2;
        text-align: left;
      }
      h3 {
        margin: 0.7rem 0 0.3rem;
      }
      .grid.apart {
        grid-template-columns: 1fr;
        margin-top: 10px;
        padding-top: 10px;
        border-top: 1px solid var(--edge);
        color: var(--problem);
      }
      small {
        display: block;
        color: var(--accent);
      }
      .grid svg {
        color: var(--quiet);
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  override render(): TemplateResult {
    const { session } = this;
    const isPeriod = session.settings.inUse.timing === 'period';
    const toggleTiming = (): void => {
      session.terminal.configure({ timing: isPeriod ? 'fast' : 'period' });
      this.requestUpdate();
    };
    const { hasUnstored } = session.settings;
    const panelButton = ({ id, label, icon: path }: Panel): TemplateResult =>
      html`<button data-panel=${id} @click=${() => request(this, 'open-panel', id)}>
        ${icon(path)}<span
          >${label}${id === 'settings' && hasUnstored ? html` <small>Not stored</small>` : ''}</span
        >
      </button>`;
    const actions: Record<string, TemplateResult | ''> = {
      'The terminal': html`<button aria-pressed=${isPeriod} @click=${toggleTiming}>
          ${icon('M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7v5l3 2')}Period timing
        </button>
        ${this.renderAction('Switch off and on', 'M12 3v9M7 6a8 8 0 1 0 10 0', () => session.terminal.restart('cold'))}
        ${this.renderAction('Open another', 'M12 5v14M5 12h14', () => request(this, 'open-another', session))}`,
      'This device': document.fullscreenEnabled
        ? this.renderAction(
            'Full screen',
            'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
            toggleFullScreen,
          )
        : '',
    };
    return html`${PANEL_GROUPS.map(
        (name) =>
          html`<h3>${name}</h3>
            <div class="grid">
              ${panelsFor(session)
                .filter(({ group }) => group === name)
                .map(panelButton)}${actions[name]}
            </div>`,
      )}
      <div class="grid apart">
        ${this.renderAction('Close this terminal', 'M6 6l12 12M18 6L6 18', () => closeSession(session))}
      </div>`;
  }

  private renderAction(label: string, path: string, run: () => unknown): TemplateResult {
    const click = (): void => {
      request(this, 'close-panel');
      run();
    };
    return html`<button @click=${click}>${icon(path)}${label}</button>`;
  }
}

customElements.define('kc-menu', MenuElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-menu': MenuElement;
  }
}
