import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { SessionManager } from '../../session/session-manager.ts';
import { preferences } from '../../session/preferences.ts';
import type { Session } from '../../session/session.ts';
import { icon, ICONS } from '../icon.ts';
import { request } from '../kit/events.ts';
import { watch, whenChanged } from '../kit/watch.ts';
import { panelsFor, type Panel } from '../panels.ts';
import { controls } from '../styles.ts';
import '../files/transfer-bar.ts';
import '../keyboard/key-help.ts';
import '../setups/macro-row.ts';
import '../terminal/terminal.ts';
import '../tools/activity-bar.ts';
import type { TerminalElement } from '../terminal/terminal.ts';
import { pasteText } from '../tools/send-text.ts';
import { closedBanner, linkLamp } from './link-state.ts';
import { MENU_PANEL } from './menu.ts';
import { stripLabels } from './strip-labels.ts';
import { terminalTab } from './terminal-tab.ts';
import { sessionViewStyles } from './session-view-styles.ts';

interface Sheet {
  panel: Panel;
  element: HTMLElement;
}

/** The terminal in front, with the app's own controls around it. */
export class SessionView extends LitElement {
  static override styles = [controls, sessionViewStyles];

  @property({ attribute: false }) manager!: SessionManager;
  @property({ attribute: false }) session!: Session;

  @state() private sheet: Sheet | undefined;
  @state() private isHelping = false;
  private tapped: EventTarget | undefined;

  constructor() {
    super();
    watch(this, () => this.manager);
    watch(this, () => preferences);
    watch(
      this,
      () => this.session,
      whenChanged((session) => [session.setup, JSON.stringify(stripLabels(session))]),
    );
    watch(
      this,
      () => document,
      () => this.takeStrayInput(),
    );
    this.addEventListener('open-panel', ({ detail }) => void this.openPanel(detail));
    this.addEventListener('click', (event) => this.onTap(event));
    this.addEventListener('close-panel', () => this.closePanel());
  }

  private get terminalElement(): TerminalElement | null {
    return this.renderRoot.querySelector('kc-terminal');
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has('session')) [this.sheet, this.isHelping] = [undefined, false];
  }

  override updated(changed: PropertyValues): void {
    if (changed.has('session'))
      void this.terminalElement?.updateComplete.then(() => this.terminalElement?.focus());
  }

  override render(): TemplateResult {
    const { session, sheet } = this;
    const isUpright = this.terminalElement?.hasAttribute('upright');
    const needsRoom = sheet && !sheet.panel.keepsKeyboard;
    return html`<kc-terminal
      .terminal=${session.terminal}
      .labels=${stripLabels(session)}
      .keyboardKind=${needsRoom ? 'hidden' : undefined}
      .hasOpenPanel=${sheet !== undefined}
      @layout-change=${() => this.requestUpdate()}
      @leave=${() => this.renderRoot.querySelector<HTMLElement>('[data-panel=menu]')?.focus()}
      @paste-text=${({ detail }: CustomEvent<string>) => pasteText(session, detail)}
    >
      <nav slot="before" aria-label="Terminals">${this.renderTerminals()}</nav>
      ${linkLamp(session, () => this.openPanel('connect'))} ${this.renderKeyboardButtons()}
      <div slot="after" class="after">
        ${sheet && !isUpright ? this.renderSheet(sheet, '') : ''}
        <nav aria-label="Tools">${this.renderTools()}</nav>
      </div>
      ${closedBanner(session, () => this.terminalElement?.focus())}
      <kc-activity-bar slot="below" .session=${session}></kc-activity-bar>
      <kc-transfer-bar slot="below" .session=${session}></kc-transfer-bar>
      ${sheet && isUpright ? this.renderSheet(sheet, 'below') : ''}
      ${this.isHelping ? html`<kc-key-help slot="below" .controller=${this.terminalElement?.controller}></kc-key-help>` : ''}
      ${session.setup.showMacros ? html`<kc-macro-row slot="below" .session=${session}></kc-macro-row>` : ''}
    </kc-terminal>`;
  }

  private renderTerminals(): TemplateResult {
    const { manager } = this;
    const tab = (session: Session): TemplateResult =>
      terminalTab(manager, session, () => request(this, 'show-session', session));
    return html`${this.button('Choose a terminal', ICONS.terminals, () => request(this, 'show-session'))}
    ${manager.sessions.length > 1 ? manager.sessions.map(tab) : ''}`;
  }

  private renderTools(): TemplateResult {
    const { keyboard } = preferences.values;
    const sidesShown = this.terminalElement?.layout?.sidesShown;
    const panelButton = ({ id, label, icon: path }: Panel): TemplateResult => {
      const isOpen = this.sheet?.panel.id === id;
      return html`<button
        class="icon"
        data-panel=${id}
        title=${label}
        aria-label=${label}
        aria-expanded=${isOpen}
        @click=${() => (isOpen ? this.closePanel() : this.openPanel(id))}
      >
        ${icon(path)}
      </button>`;
    };
    const toggleKeyboard = (): void =>
      preferences.set({ keyboard: keyboard === 'hidden' ? 'docked' : 'hidden' });
    const toggleSides = (): void =>
      preferences.set({ sideBlocks: sidesShown ? 'hidden' : 'shown' });
    return html`${[MENU_PANEL, ...panelsFor(this.session)]
      .filter(({ pinned }) => pinned)
      .map(panelButton)}
    ${this.button('Help with the keys', ICONS.help, () => (this.isHelping = !this.isHelping), this.isHelping)}
    ${this.button(`${keyboard === 'hidden' ? 'Show' : 'Hide'} the keyboard`, ICONS.keyboard, toggleKeyboard)}
    ${sidesShown === undefined ? '' : this.button('Side blocks', ICONS.keypad, toggleSides, sidesShown)}`;
  }

  private renderKeyboardButtons(): (TemplateResult | '')[] {
    return panelsFor(this.session).map(({ id, keyboardButton }) => {
      const words = keyboardButton?.(this.session);
      return words
        ? html`<button
            slot="keyboard-top"
            class="keyboard-button"
            data-panel=${id}
            @click=${() => this.openPanel(id)}
          >
            ${words}
          </button>`
        : '';
    });
  }

  private renderSheet({ panel, element }: Sheet, slot: string): TemplateResult {
    return html`<section
      slot=${slot}
      class="sheet ${panel.keepsKeyboard ? '' : 'tall'} ${panel.wide ? 'wide' : ''}"
      tabindex="-1"
      aria-labelledby="title"
      @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && this.closePanel()}
    >
      <header>
        <h2 id="title">${panel.label}</h2>
        <button class="icon" aria-label="Close" @click=${this.closePanel}>
          ${icon(ICONS.close)}
        </button>
      </header>
      <div class="content" tabindex="0">${element}</div>
    </section>`;
  }

  private button(
    label: string,
    path: string,
    action: () => unknown,
    isPressed?: boolean,
  ): TemplateResult {
    return html`<button
      class="icon"
      title=${label}
      aria-label=${label}
      .ariaPressed=${isPressed?.toString() ?? null}
      @click=${action}
    >
      ${icon(path)}
    </button>`;
  }

  private async openPanel(id: string): Promise<void> {
    const { session } = this;
    const panel = [MENU_PANEL, ...panelsFor(session)].find((candidate) => candidate.id === id);
    if (!panel) return;
    this.sheet = { panel, element: Object.assign(document.createElement(panel.tag), { session }) };
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.sheet')?.focus();
  }

  private closePanel(): void {
    this.sheet = undefined;
    void this.updateComplete.then(() => this.terminalElement?.focus());
  }

  /** A tap hands the hardware keyboard back to the terminal. A key press leaves it on the button. */
  private onTap(event: MouseEvent): void {
    const path = event.composedPath();
    this.tapped =
      event.detail > 0 ? path.find((target) => target instanceof HTMLButtonElement) : undefined;
    if (this.tapped && !this.sheet) this.terminalElement?.focus();
  }

  /** With the focus nowhere, or on a button of a panel that was tapped, the keyboard is the terminal's. */
  private takeStrayInput(): () => void {
    const take = (event: KeyboardEvent): void => {
      const [target] = event.composedPath();
      const isOnTapped = target === this.tapped && !['Tab', 'Escape', 'Shift'].includes(event.key);
      if (!isOnTapped && target !== document.body && target !== document && target !== window)
        return;
      this.terminalElement?.focus();
      this.terminalElement?.keyDown(event);
    };
    addEventListener('keydown', take);
    return () => removeEventListener('keydown', take);
  }
}

customElements.define('kc-session-view', SessionView);

declare global {
  interface HTMLElementTagNameMap {
    'kc-session-view': SessionView;
  }
}
