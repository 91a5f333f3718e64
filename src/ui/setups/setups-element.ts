import { LitElement, type CSSResultGroup } from 'lit';
import { openSetups } from '../../store/open-setups.ts';
import type { Setups } from '../../store/setups.ts';
import { ActionRunner } from '../kit/action.ts';
import { watch } from '../kit/watch.ts';
import { formStyles } from './styles.ts';

/** A view of the setups, rendered again whenever they change. */
export abstract class SetupsElement extends LitElement {
  static override styles: CSSResultGroup = formStyles;

  protected setups!: Setups;
  protected readonly actions = new ActionRunner(this);

  constructor() {
    super();
    watch(
      this,
      () => this.setups,
      (setups, update) => setups.subscribe(update),
    );
  }

  protected override async scheduleUpdate(): Promise<void> {
    this.setups = await openSetups();
    super.scheduleUpdate();
  }

  protected async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}
