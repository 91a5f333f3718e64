import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { Hint } from '../../core/hint.ts';
import { exhibit } from '../../session/exhibit.ts';
import { hintFor } from '../../session/hints.ts';
import type { SessionManager } from '../../session/session-manager.ts';
import { preferences } from '../../session/preferences.ts';
import type { Session } from '../../session/session.ts';
import { captionCard, IdleLoop, unlockButton } from '../exhibit/locked.ts';
import { icon, ICONS } from '../icon.ts';
import { keysOfChord } from '../keyboard/spoken-name.ts';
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
import './console-bar.ts';
import './hint-line.ts';
import { closedBanner, linkLamp } from './link-state.ts';
import { MENU_PANEL } from './menu.ts';
import { keyboardButtons, sideButton } from './side-buttons.ts';
import { stripLabels } from './strip-labels.ts';
import { terminalTab } from './terminal-tab.ts';
import { sessionViewStyles } from './session-view-styles.ts';

interface Sheet {
  panel: Panel;
  element: HTMLElement;
}

const HINT_REFRESH_MS = 60;

/** The terminal in front, with the app's own controls around it. */
export class SessionView extends LitElement {
  static override styles = [controls, sessionViewStyles];

  @property({ attribute: false }) manager!: SessionManager;
  @property({ attribute: false }) session!: Session;

  @state() private sheet: Sheet | undefined;
  @state() private isHelping = false;
  private tapped: EventTarget | undefined;
  private readonly idleLoop = new IdleLoop(this);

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
      () => this.session,
      whenChanged(
        (session) => [
          JSON.stringify(hintFor(session)),
          session.settings.inUse.online,
          session.settings.hasUnstored,
        ],
        HINT_REFRESH_MS,
      ),
    );
    watch(this, () => this.session.shared);
    watch(
      this,
      () => exhibit,
      (source, update) => source.on('change', () => ((this.isHelping = false), update())),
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
    if (this.session.isLocked) this.sheet = undefined;
  }

  override updated(changed: PropertyValues): void {
    if (changed.has('session'))
      void this.terminalElement?.updateComplete.then(() => this.terminalElement?.focus());
  }

  override render(): TemplateResult {
    const { session, sheet } = this;
    const isUpright = this.terminalElement?.hasAttribute('upright');
    const needsRoom = sheet && !sheet.panel.keepsKeyboard;
    const keyboard = session.terminal.station.emulator.keyboard();
    const isResuming = session.connection.status?.state === 'resuming';
    const showsHints =
      (preferences.values.hints || session.isLocked || isResuming) && !this.isHelping;
    const hint: Hint | undefined = this.idleLoop.playing
      ? { text: 'This is a recording. Touch the screen to begin.' }
      : hintFor(session);
    const chords = showsHints ? [hint?.first ?? [], Object.keys(hint?.keys ?? {})].flat() : [];
    const hinted = chords.flatMap((chord) => keysOfChord(keyboard, chord));
    return html`<kc-terminal
      .hinted=${hinted.map(({ name }) => name)}
      .scrollback=${session.scrollback}
      .source=${this.idleLoop.playing}
      .terminal=${session.terminal}
      .labels=${stripLabels(session)}
      .keyboardKind=${needsRoom ? 'hidden' : undefined}
      ?tabs=${this.manager.sessions.length > 1}
      .hasOpenPanel=${sheet !== undefined}
      @layout-change=${() => this.requestUpdate()}
      @leave=${() => this.renderRoot.querySelector<HTMLElement>('[data-panel=menu]')?.focus()}
      @paste-text=${({ detail }: CustomEvent<string>) => pasteText(session, detail)}
    >
      <nav slot="before" aria-label="Terminals">
        ${session.isLocked ? unlockButton(session) : this.renderTerminals()}
      </nav>
      ${linkLamp(session, () => this.openPanel('connect'))}
      ${session.isLocked ? '' : this.renderKeyboardButtons()}
      <div slot="after" class="after">
        ${sheet && !isUpright ? this.renderSheet(sheet, '') : ''}
        <nav aria-label="Tools">${this.renderTools()}</nav>
      </div>
      ${captionCard()}
      ${showsHints ? html`<kc-hint-line slot="below" .hint=${hint} .keyboard=${keyboard}></kc-hint-line>` : ''}
      ${closedBanner(
        session,
        () => this.terminalElement?.focus(),
        () => this.openPanel('connect'),
      )}
      <kc-console-bar slot="below" .session=${session}></kc-console-bar>
      <kc-activity-bar slot="below" .session=${session}></kc-activity-bar>
      <kc-transfer-bar slot="below" .session=${session}></kc-transfer-bar>
      ${sheet && isUpright ? this.renderSheet(sheet, 'below') : ''}
      ${this.isHelping ? html`<kc-key-help slot="below" .controller=${this.terminalElement?.controller} .template=${session.template ?? {}}></kc-key-help>` : ''}
      ${session.setup.showMacros ? html`<kc-macro-row slot="below" .session=${session}></kc-macro-row>` : ''}
    </kc-terminal>`;
  }

  private renderTerminals(): TemplateResult {
    const { manager } = this;
    const tab = (session: Session): TemplateResult =>
      terminalTab(manager, session, () => request(this, 'show-session', session));
    return html`${sideButton({ word: 'Choose', label: 'Choose a terminal', path: ICONS.terminals, action: () => request(this, 'show-session') })}
    ${manager.sessions.length > 1 ? manager.sessions.map(tab) : ''}`;
  }

  private renderTools(): TemplateResult {
    const { session } = this;
    const panelButton = ({ id, label, icon: path }: Panel): TemplateResult => {
      const isOpen = this.sheet?.panel.id === id;
      return html`<button
        class="icon side ${id === 'menu' && session.settings.hasUnstored ? 'marked' : ''}"
        data-panel=${id}
        title=${id === 'menu' && session.settings.hasUnstored ? 'Some settings are not stored' : label}
        aria-label=${label}
        aria-expanded=${isOpen}
        @click=${() => (isOpen ? this.closePanel() : this.openPanel(id))}
      >
        ${icon(path)}${label}
      </button>`;
    };
    const pinned = [MENU_PANEL, ...panelsFor(session)].filter(
      (panel) => panel.pinned && !session.isLocked,
    );
    return html`${pinned.map(panelButton)}
    ${sideButton({ word: 'Help', label: 'Help with the keys', path: ICONS.help, action: () => this.toggleHelp(), isPressed: this.isHelping })}
    ${session.isLocked ? '' : keyboardButtons(this.terminalElement?.layout?.sidesShown)}`;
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
        <span class="help setup-name">${this.session.name}</span>
        <button class="icon" aria-label="Close" @click=${this.closePanel}>
          ${icon(ICONS.close)}
        </button>
      </header>
      <div class="content" tabindex="0">${element}</div>
    </section>`;
  }

  async openPanel(id: string): Promise<void> {
    const { session } = this;
    const panel = [MENU_PANEL, ...panelsFor(session)].find((candidate) => candidate.id === id);
    if (!panel || session.isLocked) return;
    this.isHelping &&= panel.keepsKeyboard === true;
    const sheet = { panel, element: Object.assign(document.createElement(panel.tag), { session }) };
    this.sheet = sheet;
    request(this, 'overlay-opened', {
      isOpen: () => this.isConnected && this.sheet === sheet,
      close: () => this.closePanel(),
    });
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.sheet')?.focus();
  }

  /** Help is for the keys, so it cannot be on while a panel hides them. */
  private toggleHelp(): void {
    this.isHelping = !this.isHelping;
    if (this.sheet && !this.sheet.panel.keepsKeyboard) this.closePanel();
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
