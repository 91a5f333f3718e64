import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { describeLink, isSameHost, type LinkChoice } from '../../links/choice.ts';
import type { Session } from '../../session/session.ts';
import { mayHangUp } from '../app/confirm-loss.ts';
import { request } from '../kit/events.ts';
import { watch } from '../kit/watch.ts';
import { checkbox, choiceButton } from './fields.ts';
import './relay-section.ts';
import './serial-section.ts';
import './socket-section.ts';
import { connectStyles } from './styles.ts';

const STATES = {
  connecting: 'Connecting',
  online: 'On line',
  resuming: 'Resuming',
  closed: 'Closed',
};

const isPractice = (preset: string): boolean => preset.startsWith('practice');

/** Where the terminal is connected, and everything else that it could be connected to. */
export class ConnectPanel extends LitElement {
  static override styles = [
    connectStyles,
    css`
      select {
        width: 100%;
      }
      .now {
        flex-wrap: nowrap;
        padding: 0.6rem 0.8rem;
        border-inline-start: 4px solid var(--edge);
        border-radius: 8px;
        background: var(--ground);
      }
      .now div {
        flex: 1;
        overflow-wrap: anywhere;
      }
      .now.online {
        border-color: var(--good);
      }
      .now.connecting,
      .now.resuming {
        border-color: var(--accent);
      }
      .now.closed {
        border-color: var(--problem);
      }
    `,
  ];

  @property({ attribute: false }) session!: Session;

  /** The preset for the next real host. Undefined leaves the terminal's own setup. */
  @state() private preset: string | undefined;

  constructor() {
    super();
    watch(
      this,
      () => this.session,
      (session, update) => session.connection.on('status', update),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.preset = this.hostPresets().find((name) => name === this.session.preset);
  }

  override render(): TemplateResult {
    const { choice } = this.session;
    const choose = (next: LinkChoice, takes?: string): void =>
      void this.connect(next, this.preset, takes);
    return html`${this.renderStatus()} ${this.session.isOnRealHost ? this.renderAdapter() : ''}
      <h3>On this device</h3>
      <div class="choices">${this.renderBuiltIn()}</div>
      <h3 id="for">Settings for a real host</h3>
      ${this.renderPresets()}
      <kc-relay-section .choice=${choice} .choose=${choose}></kc-relay-section>
      <kc-serial-section .choice=${choice} .choose=${choose}></kc-serial-section>
      <kc-socket-section .choice=${choice} .choose=${choose}></kc-socket-section>`;
  }

  private renderStatus(): TemplateResult {
    const { session } = this;
    const { choice } = session;
    const { status } = session.connection;
    const words = status ? [STATES[status.state], status.detail] : ['No host is connected.'];
    const action =
      status?.state === 'closed'
        ? html`<button @click=${() => session.dial()}>Connect again</button>`
        : html`<button @click=${() => session.disconnect()}>Disconnect</button>`;
    return html`<div class="now row ${status?.state ?? ''}">
      <div>
        <b>${describeLink(choice)}</b>
        <div class="help">${words.filter(Boolean).join(' · ')}</div>
      </div>
      ${status ? action : ''}
    </div>`;
  }

  private renderAdapter(): TemplateResult {
    const { modern } = this.session;
    return html`${checkbox('Adapt a modern host’s output', modern.isOn, (isOn) => modern.set(isOn))}
      <p class="help">
        Shows UTF-8 as the nearest characters, and removes unknown escape sequences.
      </p>`;
  }

  private renderBuiltIn(): TemplateResult[] {
    const { choice, model, preset = 'practice' } = this.session;
    const practices = Object.keys(model.presets).filter(isPractice);
    return [
      choiceButton('Local', 'Shows what you type', choice.kind === 'local', () =>
        this.connect({ kind: 'local' }),
      ),
      ...practices.map((name) =>
        choiceButton(
          model.presets[name].label,
          'Built in, works offline',
          choice.kind === 'practice' && name === preset,
          () => this.connect({ kind: 'practice' }, name),
        ),
      ),
    ];
  }

  private renderPresets(): TemplateResult {
    const { presets } = this.session.model;
    const option = (name: string): TemplateResult =>
      html`<option value=${name} .selected=${name === this.preset}>${presets[name].label}</option>`;
    const change = ({ target }: Event): void =>
      void (this.preset = (target as HTMLSelectElement).value || undefined);
    return html`<select aria-labelledby="for" @change=${change}>
        <option value="">The terminal’s own setup</option>
        ${this.hostPresets().map(option)}
      </select>
      ${this.preset ? '' : html`<p class="help">A shell or ssh host gets the Unix host preset even so.</p>`}`;
  }

  private hostPresets(): string[] {
    const names = Object.keys(this.session.model.presets);
    return names.filter((name) => name !== 'local' && !isPractice(name));
  }

  private async connect(choice: LinkChoice, preset?: string, takes?: string): Promise<void> {
    const { session } = this;
    // A second tap on the relay target that is in use must not hang up on it.
    const isInUse =
      choice.kind === 'relay' && session.connection.isOpen && isSameHost(choice, session.choice);
    if (!isInUse || takes || preset !== session.preset) {
      if (!(await mayHangUp(session))) return;
      void session.connect(choice, preset, takes);
    }
    request(this, 'close-panel');
  }
}

customElements.define('kc-connect', ConnectPanel);

declare global {
  interface HTMLElementTagNameMap {
    'kc-connect': ConnectPanel;
  }
}
