import {
  html,
  nothing,
  type ReactiveController,
  type ReactiveElement,
  type TemplateResult,
} from 'lit';
import { fieldsOf, type Fields } from './form.ts';

export interface ActionOptions {
  /** Shown while the action runs, such as "Reading the file…". */
  progress?: string;
  /** Put before the cause if it fails, such as "The file was not imported". */
  failure?: string;
}

const BUGS = [TypeError, RangeError, ReferenceError];

const withFullStop = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

/** Gives a message a capital letter and a full stop. */
export function asSentence(text: string): string {
  return withFullStop(text.charAt(0).toUpperCase() + text.slice(1));
}

/**
 * Runs what the user asked for, and shows its progress and its error where the host calls
 * `render()`. Every error is shown, until the next action starts. One that looks like a bug also
 * goes to the console, for its stack.
 */
export class ActionRunner implements ReactiveController {
  /** Why the last action failed, or empty. */
  error = '';

  private readonly running = new Set<ActionOptions>();
  private isErrorNew = false;
  private isSubmitting = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** For disabling the buttons of actions that must not overlap. */
  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Never rejects. Gives true if the action succeeded. */
  async run(action: () => unknown, options: ActionOptions = {}): Promise<boolean> {
    const entry = { ...options };
    this.running.add(entry);
    this.clearError();
    try {
      await action();
      return true;
    } catch (error) {
      if (BUGS.some((kind) => error instanceof kind)) console.error(error);
      const cause =
        (error instanceof Error ? error.message : String(error)) || 'no reason was given';
      // A failure may start with a file's name, which keeps its case.
      this.setError(
        options.failure ? withFullStop(`${options.failure}: ${cause}`) : asSentence(cause),
      );
      return false;
    } finally {
      this.running.delete(entry);
      this.host.requestUpdate();
    }
  }

  /** Makes a form's `submit` listener. A second submit is ignored until the first has ended. */
  onSubmit(action: (fields: Fields) => unknown, options?: ActionOptions): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      const fields = fieldsOf(event.target as HTMLFormElement);
      if (this.isSubmitting) return;
      this.isSubmitting = true;
      void this.run(() => action(fields), options).then(() => (this.isSubmitting = false));
    };
  }

  showError(message: string): void {
    this.setError(asSentence(message));
  }

  clearError(): void {
    this.setError('');
  }

  render(): TemplateResult | typeof nothing {
    if (this.error) return html`<p class="problem" role="alert">${this.error}</p>`;
    const progress = [...this.running].findLast((entry) => entry.progress)?.progress;
    return progress ? html`<p class="help" role="status">${progress}</p>` : nothing;
  }

  hostUpdated(): void {
    if (!this.isErrorNew) return;
    this.isErrorNew = false;
    this.host.renderRoot
      .querySelector('.problem[role=alert]')
      ?.scrollIntoView({ block: 'nearest' });
  }

  private setError(error: string): void {
    this.error = error;
    this.isErrorNew = error !== '';
    this.host.requestUpdate();
  }
}
