import { LitElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { LinkChoice } from '../../links/choice.ts';
import { ActionRunner } from '../kit/action.ts';
import { connectStyles } from './styles.ts';

/** A part of the Connect panel that offers one kind of link. */
export class LinkSection extends LitElement {
  static override styles = connectStyles;

  /** The link that the terminal is using. */
  @property({ attribute: false }) choice!: LinkChoice;
  /** Called with the link that the user picks. `takes` names another device's connection to it. */
  @property({ attribute: false }) choose!: (choice: LinkChoice, takes?: string) => void;

  protected readonly actions = new ActionRunner(this);
}
