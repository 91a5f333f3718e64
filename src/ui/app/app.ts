import { css, html, LitElement, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { isLinkChoice, type LinkChoice } from '../../links/choice.ts';
import { readPairingLink } from '../../links/pairing-link.ts';
import { describePairing } from '../../links/relays.ts';
import { pageEnvironment } from '../../session/environment.ts';
import { exhibit } from '../../session/exhibit.ts';
import { SessionManager } from '../../session/session-manager.ts';
import { preferences } from '../../session/preferences.ts';
import type { Session } from '../../session/session.ts';
import { followPage, forgetAddress, openFirstTerminal } from '../../session/start-up.ts';
import { startSync } from '../../session/sync.ts';
import { openSetups } from '../../store/open-setups.ts';
import { onStorageProblem } from '../../store/problems.ts';
import type { Setup } from '../../store/setup.ts';
import { askPassword } from '../connect/password-dialog.ts';
import type { AppRequests } from '../kit/events.ts';
import { offerSharedSetup } from '../setups/setup-dialogs.ts';
import { controls } from '../styles.ts';
import { followBackButton } from './back-button.ts';
import './install-offer.ts';
import './notices.ts';
import { joinByLink } from '../sync/join-by-link.ts';
import type { NoticesElement } from './notices.ts';
import { watchForUpdates } from './updates.ts';
import { wakeLock } from './wake-lock.ts';
import './picker.ts';
import './session-view.ts';

/** The page: the first screen, or the terminal in front. */
export class AppElement extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        position: fixed;
        inset: 0 0 auto;
        box-sizing: border-box;
        height: var(--visible-height, 100%);
        padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
          env(safe-area-inset-left);
      }
      main,
      kc-picker,
      kc-session-view {
        height: 100%;
      }
    `,
  ];

  @state() private manager: SessionManager | undefined;

  /** What a tap on the first screen connects to, just after pairing. */
  private offered: LinkChoice | undefined;

  override firstUpdated(): void {
    this.followVisibleHeight();
    void this.start();
  }

  override render(): TemplateResult {
    return html`<main>
      ${this.renderView()}<kc-notices ?low=${!this.manager?.active}></kc-notices>
    </main>`;
  }

  private renderView(): TemplateResult | '' {
    const { manager } = this;
    document.title = manager?.active ? `${manager.active.name} · Keyclick` : 'Keyclick';
    if (!manager) return '';
    if (manager.active) {
      return html`<h1 class="unseen">Keyclick</h1>
        <kc-session-view .manager=${manager} .session=${manager.active}></kc-session-view>`;
    }
    return html`<kc-picker .manager=${manager} .offered=${this.offered}></kc-picker>`;
  }

  private get notices(): NoticesElement {
    return this.renderRoot.querySelector('kc-notices') as NoticesElement;
  }

  private async start(): Promise<void> {
    const [setups] = await Promise.all([openSetups(), preferences.load()]);
    const manager = new SessionManager(
      pageEnvironment(setups, (problem) => this.manager?.report(problem)),
    );
    const keepAwake = wakeLock();
    manager.on('notice', (text) => this.notices.show({ text }));
    manager.on('opened', (session) => this.followSession(session, manager));
    manager.on('change', () => {
      keepAwake(manager.sessions.some((session) => session.isOnRealHost));
      this.requestUpdate();
    });
    onStorageProblem((problem) => manager.report(problem));
    addEventListener('unhandledrejection', ({ reason }) => manager.report(reason));
    this.answerRequests(manager);
    followPage(manager);
    followBackButton();
    this.followExhibit();
    // A pairing link that is pasted into an open tab changes only the fragment.
    addEventListener('hashchange', () => location.hash && !exhibit.options && location.reload());

    const syncCode = readPairingLink(location.href)?.syncCode;
    this.offered = await openFirstTerminal(manager).catch((error) => void manager.report(error));
    this.manager = manager;
    if (!exhibit.options) offerSharedSetup().catch((error) => manager.report(error));
    if (syncCode && !exhibit.options) void this.join(manager, syncCode);
    watchForUpdates((update) => this.offerUpdate(manager, update)).catch(() =>
      manager.report('This browser will not keep Keyclick for use offline.'),
    );
    await setups.untilInSyncGroup();
    const sync = await startSync();
    sync.onFailure((problem) => manager.report(problem));
  }

  private async join(manager: SessionManager, code: string): Promise<void> {
    try {
      if (await joinByLink(manager.setups.store, code)) manager.report('Joined the sync group.');
    } catch (error) {
      manager.report(error);
    }
  }

  private followSession(session: Session, manager: SessionManager): void {
    const firstChoice = session.choice;
    session.on('notice', (text) => manager.report(text));
    session.on('offer', (offer) => exhibit.options || this.notices.show(offer));
    session.connection.on('status', () => session.choice !== firstChoice && forgetAddress());
    session.on('close', () => this.manager && forgetAddress());
    session.connection.on('password', async ({ prompt, signal, answer }) =>
      answer(await askPassword(prompt, signal)),
    );
  }

  private followExhibit(): void {
    for (const name of ['pointerdown', 'keydown'])
      addEventListener(name, () => exhibit.noteActivity(), true);
    exhibit.on('change', () => this.notices.clear());
  }

  private async openWithConnect(manager: SessionManager, setup: Setup): Promise<void> {
    const isOpen = manager.sessions.some((session) => session.setup.id === setup.id);
    await manager.open(setup, isOpen ? undefined : { kind: 'local' });
    await this.updateComplete;
    const view = this.renderRoot.querySelector('kc-session-view');
    await view?.updateComplete;
    await view?.openPanel('connect');
  }

  private answerRequests(manager: SessionManager): void {
    const navigation = <Name extends keyof AppRequests>(
      name: Name,
      go: (detail: AppRequests[Name]) => unknown,
    ): void =>
      this.addEventListener(name, (event) => {
        if (exhibit.options && manager.active) return;
        forgetAddress();
        go(event.detail as AppRequests[Name]);
        this.offered = undefined;
      });
    navigation('show-session', (session) => manager.activate(session ?? undefined));
    navigation('open-another', (session) => manager.openAnother(session));
    navigation('open-model', (id) => manager.open(manager.setupFor(id), this.offered));
    navigation('open-setup', (id) => {
      const setup = manager.setups.get(id);
      if (!setup) return;
      const isUndecided =
        !isLinkChoice(setup.link) &&
        id !== setup.model &&
        !manager.sessions.some((session) => session.setup.id === id);
      void (isUndecided ? this.openWithConnect(manager, setup) : manager.open(setup));
    });
    navigation('take-tour', (id) => manager.open(manager.setupFor(id), { kind: 'practice' }));
    navigation('connect-model', (id) => this.openWithConnect(manager, manager.setupFor(id)));
    this.addEventListener('relay-paired', ({ detail }) => {
      manager.report(describePairing(detail));
      for (const { connection } of manager.sessions) {
        const { status } = connection;
        if (status?.state === 'closed' && status.reason === 'unpaired')
          connection.close('failed', 'Paired. The host can be reached now.');
      }
    });
    this.addEventListener('notice', ({ detail }) => manager.report(detail));
  }

  private offerUpdate(manager: SessionManager, update: () => Promise<boolean>): void {
    if (exhibit.options) return;
    const run = async (): Promise<void> => {
      if (await update()) return;
      manager.report('Close Keyclick’s other windows first, so that none is cut off.');
      this.offerUpdate(manager, update);
    };
    this.notices.show({
      text: 'A new version of Keyclick is ready.',
      action: { label: 'Update', run },
    });
  }

  /** An iPad's own keyboard covers the page instead of making it shorter. */
  private followVisibleHeight(): void {
    visualViewport?.addEventListener('resize', () => {
      const { height, scale } = visualViewport as VisualViewport;
      const isCovered = scale === 1 && height < innerHeight - 1;
      this.style.setProperty('--visible-height', isCovered ? `${height}px` : '');
      if (isCovered) scrollTo(0, 0);
    });
  }
}

customElements.define('kc-app', AppElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-app': AppElement;
  }
}
