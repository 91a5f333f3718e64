import { css, html, render } from 'lit';
import { InputError, quote } from '../core/input-error.ts';
import type { Model } from '../core/model.ts';
import { resolveSettings } from '../core/presets.ts';
import { defaultsOf, readValues, type Value } from '../core/settings.ts';
import type { StationOptions } from '../core/station.ts';
import { loadModel } from '../registry.ts';
import { Terminal } from '../session/terminal.ts';
import { PasteQueue } from '../session/paste-queue.ts';
import { preferences, PREFERENCES } from '../session/preferences.ts';
import { PACING } from '../tools/text/pacing.ts';
import { planText } from '../tools/text/plan.ts';
import '../ui/terminal/terminal.ts';
import type { TerminalElement } from '../ui/terminal/terminal.ts';
import { StreamLink } from './stream-link.ts';

const STYLES = css`
  :host {
    display: block;
    aspect-ratio: 4 / 3;
    contain: size;
    background: #141312;
    color: #ece7dd;
    font:
      15px/1.4 system-ui,
      sans-serif;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
  kc-terminal {
    height: 100%;
  }
  button {
    height: 24px;
    border: 1px solid;
    border-radius: 5px;
    background: none;
    color: inherit;
    font:
      12px system-ui,
      sans-serif;
  }
  p {
    margin: 0;
    padding: 1em;
  }
`;

/** The inside of a `<keyclick-terminal>`: it keeps there the terminal that the attributes ask for. */
export class EmbeddedTerminal {
  readonly link: StreamLink;

  private readonly root: ShadowRoot;
  private terminal: Terminal | undefined;
  private pasteQueue: PasteQueue | undefined;
  /** The attributes that the terminal was switched on with. */
  private switchedOnAs = '';
  private updates = 0;

  constructor(private readonly element: HTMLElement) {
    this.root = element.attachShadow({ mode: 'open' });
    this.root.adoptedStyleSheets = [STYLES.styleSheet as CSSStyleSheet];
    // Afterwards, since the terminal is in the middle of an event.
    this.link = new StreamLink(() =>
      queueMicrotask(() => element.dispatchEvent(new Event('break'))),
    );
  }

  private get terminalElement(): TerminalElement | null {
    return this.root.querySelector('kc-terminal');
  }

  focus(): void {
    this.terminalElement?.focus();
  }

  /** Only the last of several calls acts, so an element that is moved keeps its screen. */
  async update(): Promise<void> {
    const update = ++this.updates;
    try {
      const model = await loadModel(this.element.getAttribute('model') ?? 'vt101');
      if (update === this.updates) this.show(model);
    } catch (error) {
      if (update !== this.updates) return;
      const { message } = error as Error;
      this.switchOff();
      render(html`<p role="alert">keyclick-terminal: ${message}</p>`, this.root);
      this.element.dispatchEvent(new ErrorEvent('error', { error, message }));
    }
  }

  private show(model: Model): void {
    const { element } = this;
    if (!element.isConnected) return this.switchOff();
    const { keyboard } = readValues(PREFERENCES, {
      keyboard: element.getAttribute('keyboard') ?? 'docked',
    });
    const settings = resolveSettings(model, parseSettings(element.getAttribute('settings')));
    const wanted = JSON.stringify([model.id, settings]);
    if (wanted !== this.switchedOnAs) this.switchOn(model, { settings });
    this.switchedOnAs = wanted;
    this.draw(keyboard);
  }

  /** Where the whole keyboard does not fit, a button on the case shows its side blocks. */
  private draw(keyboard: Value): void {
    const sidesShown = this.terminalElement?.layout?.sidesShown;
    const toggleSides = (): void =>
      preferences.set({ sideBlocks: sidesShown ? 'hidden' : 'shown' });
    render(
      html`<kc-terminal
        .terminal=${this.terminal}
        .keyboardKind=${keyboard}
        @leave=${() => (this.root.activeElement as HTMLElement | null)?.blur()}
        @paste-text=${({ detail }: CustomEvent<string>) => this.paste(detail)}
        @layout-change=${() => this.draw(keyboard)}
      >
        <button
          slot="indicator"
          ?hidden=${sidesShown === undefined || keyboard === 'hidden'}
          aria-pressed=${sidesShown === true}
          @click=${toggleSides}
        >
          Side blocks
        </button>
      </kc-terminal>`,
      this.root,
    );
  }

  private switchOn(model: Model, options: Omit<StationOptions, 'output'>): void {
    this.switchOff();
    const terminal = (this.terminal = new Terminal(model, options));
    const { connection } = terminal;
    this.pasteQueue = new PasteQueue(terminal);
    connection.attach(this.link);
    // There is nobody to dial again, so a terminal that hangs up finds the host still there.
    connection.on('status', (status) => status?.state === 'closed' && connection.attach(this.link));
  }

  private switchOff(): void {
    this.terminal?.close();
    this.terminal = undefined;
    this.switchedOnAs = '';
    render('', this.root);
  }

  private paste(text: string): void {
    const { terminal } = this;
    if (!terminal) return;
    this.pasteQueue?.add(planText(terminal.station, text).text, defaultsOf(PACING));
  }
}

function parseSettings(json: string | null): Record<string, unknown> {
  try {
    const settings = JSON.parse(json ?? '{}');
    if (settings?.constructor === Object) return settings;
  } catch {
    // Reported below, as any other text that is no object.
  }
  throw new InputError(`settings cannot be ${quote(json)}; it takes a JSON object`);
}
