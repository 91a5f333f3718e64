import { html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import * as relays from '../../links/relays.ts';
import type { NewTarget } from '../../protocol/app-messages.ts';
import type { DeviceInfo } from '../../protocol/relay-messages.ts';
import { MODELS } from '../../registry.ts';
import { ActionRunner } from '../kit/action.ts';
import { confirmAction, showDialog } from '../kit/dialog.ts';
import { emit } from '../kit/events.ts';
import { valueOf, type Fields } from '../kit/form.ts';
import { addressField, TARGET_KINDS } from './fields.ts';
import { connectStyles } from './styles.ts';

const NETWORK_KINDS = ['telnet', 'tcp', 'ssh', 'rfc2217', 'tn3270'] as const;

/** The host goes on talking to that model, so it is the one to continue on. */
function modelOf(id: string | undefined): string {
  const entry = MODELS.find((each) => each.id === id);
  return entry ? ` (${entry.name})` : '';
}

async function askName(title: string, name: string): Promise<string | undefined> {
  const body = html`<label class="stack"
    >Name <input name="name" .value=${name} maxlength="40" required autocomplete="off"
  /></label>`;
  return (await showDialog({ title, body, action: 'Rename' }))?.name.trim();
}

/**
 * What this device may do on one relay: continue another's connection, add hosts, and name itself.
 * @fires targets-change - It has added, renamed or removed a target.
 * @fires continue-here - With the connection to take over.
 */
export class RelayDevice extends LitElement {
  static override styles = connectStyles;

  @property({ attribute: false }) relay!: relays.PairedRelay;

  /** Undefined while the relay does not answer, and for a relay of the first release. */
  @state() private info: DeviceInfo | undefined;
  @state() private kind: string | undefined;

  private readonly actions = new ActionRunner(this);

  override firstUpdated(): void {
    relays.deviceInfo(this.relay).then(
      (info) => (this.info = info),
      () => {},
    );
  }

  override render(): TemplateResult | '' {
    const { info } = this;
    if (!info) return '';
    const rename = async (): Promise<void> => {
      const name = await askName('Name this device', info.name);
      if (name) this.info = await relays.deviceInfo(this.relay, name);
    };
    return html`${info.elsewhere.map(
        (held) =>
          html`<p class="row spread">
            <span
              >${held.target}
              <span class="help">is open on ${held.device}${modelOf(held.model)}</span></span
            >
            <button @click=${() => emit(this, 'continue-here', held)}>Continue here</button>
          </p>`,
      )}
      ${
        info.isRestricted
          ? ''
          : html`<details>
                <summary>Add a host</summary>
                ${this.renderForm(info)}
              </details>
              ${this.renderAdded()}`
      }
      <p class="row spread">
        <span class="help">Paired as ${info.name}</span>
        <button @click=${() => this.actions.run(rename)}>Name this device</button>
      </p>
      ${this.actions.render()}`;
  }

  private renderForm({ allowed, serialPorts }: DeviceInfo): TemplateResult {
    const ranges = allowed.filter((rule) => rule !== 'serial');
    const kinds = [
      ...(ranges.length > 0 ? NETWORK_KINDS : []),
      ...(allowed.includes('serial') ? (['serial'] as const) : []),
    ];
    if (kinds.length === 0) {
      return html`<p class="help">
        The relay’s owner has to allow this, by starting it with the addresses and ports that you
        may reach. For example: <code>keyclick serve --allow 192.168.1.0/24:23 --allow serial</code>
      </p>`;
    }
    const { kind = kinds[0] } = this;
    const place =
      kind === 'serial'
        ? html`<label class="field"
            ><span class="help">Port</span>
            <select name="host" required>
              ${serialPorts.map(({ id, label }) => html`<option value=${id}>${label}</option>`)}
            </select>
          </label>`
        : html`${addressField('host', 'Host', '192.168.1.20')}
            ${addressField('port', 'Port', kind === 'ssh' ? '22' : '23')}
            ${kind === 'ssh' ? addressField('user', 'User', 'pi') : ''}
            <span class="help">Allowed: ${ranges.join(', ')}</span>`;
    return html`<form
      class="stack"
      @submit=${this.actions.onSubmit((fields) => this.add(fields), { failure: 'The host was not added' })}
    >
      ${addressField('name', 'Name', 'pdp11')}
      <label class="field"
        ><span class="help">Kind</span>
        <select name="kind" @change=${(event: Event) => (this.kind = valueOf(event))}>
          ${kinds.map((each) => html`<option value=${each} .selected=${each === kind}>${TARGET_KINDS[each]}</option>`)}
        </select>
      </label>
      ${place}
      <label class="checkbox"
        ><input type="checkbox" name="shared" />Keep it up, and share it between devices</label
      >
      <button class="primary">Add</button>
    </form>`;
  }

  private renderAdded(): TemplateResult[] {
    const rename = async (old: string): Promise<void> => {
      const name = await askName(`Rename ${old}`, old);
      if (name) await relays.renameTarget(this.relay, old, name);
    };
    const remove = async (name: string): Promise<void> => {
      const question = {
        title: `Remove ${name}?`,
        message: 'No device will be able to reach it.',
        action: 'Remove',
        destructive: true,
      };
      if (await confirmAction(question)) await relays.removeTarget(this.relay, name);
    };
    const run = (action: Promise<void>): Promise<boolean> =>
      this.actions.run(() => action.then(() => emit(this, 'targets-change')));
    return this.relay.targets
      .filter(({ isAdded }) => isAdded)
      .map(
        ({ name }) =>
          html`<p class="row spread">
            <span>${name}</span>
            <button aria-label="Rename ${name}" @click=${() => run(rename(name))}>Rename</button>
            <button aria-label="Remove ${name}" @click=${() => run(remove(name))}>Remove</button>
          </p>`,
      );
  }

  private async add({ name, kind, host, port = '', user = '', shared }: Fields): Promise<void> {
    await relays.addTarget(this.relay, {
      name: name.trim(),
      kind: kind as NewTarget['kind'],
      host: host.trim(),
      port: port.trim() ? Number(port) : undefined,
      user: user.trim() || undefined,
      shared: shared !== undefined,
    });
    this.renderRoot.querySelector('form')?.reset();
    this.renderRoot.querySelector('details')?.removeAttribute('open');
    this.kind = undefined;
    emit(this, 'targets-change');
  }
}

customElements.define('kc-relay-device', RelayDevice);

declare global {
  interface HTMLElementTagNameMap {
    'kc-relay-device': RelayDevice;
  }
  interface HTMLElementEventMap {
    'targets-change': CustomEvent<null>;
    'continue-here': CustomEvent<DeviceInfo['elsewhere'][number]>;
  }
}
