import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import type { Cable } from '../../links/choice.ts';
import * as ports from '../../links/serial/ports.ts';
import { choiceButton, checkbox } from './fields.ts';
import { LinkSection } from './link-section.ts';

const hex = (id = 0): string => id.toString(16).padStart(4, '0');

/** A serial port of this device. */
export class SerialSection extends LinkSection {
  @state() private cable: Cable = {};
  /** What is known of the remembered port, if there is one. */
  @state() private info: SerialPortInfo | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.choice.kind === 'serial') this.cable = this.choice;
    void this.actions.run(async () => (this.info = (await ports.rememberedPort())?.info));
  }

  override render(): TemplateResult {
    const apis = ports.availableApis();
    const { rtsCts = false, threeWire = false } = this.cable;
    const set = (changes: Cable): void => void (this.cable = { ...this.cable, ...changes });
    if (apis.length === 0) {
      return html`<h3>Serial port</h3>
        <p class="help">${ports.NO_SERIAL}</p>`;
    }
    return html`<h3>Serial port</h3>
      <div class="choices">
        ${this.renderRemembered()} ${apis.map((api) => this.renderChooser(api))}
      </div>
      ${this.actions.render()}
      ${checkbox('RTS/CTS flow control', rtsCts, (isOn) => set({ rtsCts: isOn, threeWire: threeWire && !isOn }))}
      ${checkbox('Three-wire cable: ignore modem lines', threeWire, (isOn) => set({ threeWire: isOn, rtsCts: rtsCts && !isOn }))}
      <p class="help">
        These two apply when you tap a port. Speed, word length, parity and stop bits follow the
        terminal’s own setup.
      </p>`;
  }

  private renderRemembered(): TemplateResult | '' {
    if (!this.info) return '';
    const { usbVendorId: vendor, usbProductId: product } = this.info;
    const help = vendor === undefined ? 'As chosen before' : `USB ${hex(vendor)}:${hex(product)}`;
    return choiceButton('Serial port', help, this.choice.kind === 'serial', () => this.connect());
  }

  private renderChooser(api: ports.Api): TemplateResult {
    const [label, help] =
      api === 'usb'
        ? ['Choose a USB adapter…', 'On a tablet or phone']
        : ['Choose a port…', 'On a computer, or Bluetooth'];
    return choiceButton(label, help, false, () =>
      this.actions.run(() => ports.choosePort(api).then(() => this.connect())),
    );
  }

  private connect(): void {
    const { rtsCts, threeWire } = this.cable;
    this.choose({ kind: 'serial', ...(rtsCts && { rtsCts }), ...(threeWire && { threeWire }) });
  }
}

customElements.define('kc-serial-section', SerialSection);

declare global {
  interface HTMLElementTagNameMap {
    'kc-serial-section': SerialSection;
  }
}
