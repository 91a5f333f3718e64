import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators/state.js';
import { openSetups } from '../../store/open-setups.ts';
import type { Setups } from '../../store/setups.ts';
import { formStyles } from './styles.ts';

/** A message as a sentence of its own. */
export const sentence = (text: string): string =>
  text[0].toUpperCase() + text.slice(1) + (text.endsWith('.') ? '' : '.');

/** A view of the setups, drawn again whenever they change. */
export abstract class SetupsElement extends LitElement {
  static override styles: CSSResultGroup = formStyles;

  protected setups!: Setups;
  /** Why the user's last action did not work. */
  @state() protected problem = '';

  private unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  protected override async scheduleUpdate(): Promise<void> {
    this.setups = await openSetups();
    if (this.isConnected) this.unsubscribe ??= this.setups.subscribe(() => this.requestUpdate());
    super.scheduleUpdate();
  }

  /** Does what the user asked for, and shows why if it fails. */
  protected async attempt(action: () => unknown): Promise<void> {
    this.problem = '';
    try {
      await action();
    } catch (error) {
      this.problem = sentence((error as Error).message);
      await this.updateComplete;
      this.renderRoot.querySelector('.problem')?.scrollIntoView({ block: 'nearest' });
    }
  }

  /** A form's `submit` listener, which attempts an action with the form's fields. */
  protected submitter(action: (fields: Record<string, string>) => unknown): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement));
      void this.attempt(() => action(fields as Record<string, string>));
    };
  }

  protected async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  protected renderProblem(): TemplateResult | typeof nothing {
    return this.problem ? html`<p class="problem" role="alert">${this.problem}</p>` : nothing;
  }
}
