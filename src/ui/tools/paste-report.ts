import { css, html, type TemplateResult } from 'lit';
import type { Model } from '../../core/model.ts';
import { counted } from '../../tools/quantities.ts';
import { describeCharacter, type TextPlan, type Unsendable } from '../../tools/text/plan.ts';
import { controls } from '../styles.ts';
import { Modal } from './modal.ts';
import { dialogStyles } from './styles.ts';

const MOST_LISTED = 10;

/** Lists the characters that a model cannot send, before anything goes. */
class PasteReportElement extends Modal {
  static override styles = [
    controls,
    dialogStyles,
    css`
      dialog {
        width: 30rem;
      }
      table {
        width: 100%;
        margin: 0.75rem 0;
        border-collapse: collapse;
        text-align: left;
      }
      th {
        color: var(--quiet);
        font-size: 0.85rem;
        font-weight: 400;
      }
      th,
      td {
        padding: 4px 8px 4px 0;
        border-bottom: 1px solid var(--edge);
      }
      .row {
        justify-content: end;
      }
    `,
  ];

  modelName = '';
  unsendable: readonly Unsendable[] = [];

  override render(): TemplateResult {
    const unlisted = this.unsendable.length - MOST_LISTED;
    return html`<dialog aria-labelledby="title">
      <h2 id="title">The ${this.modelName} cannot send some of this text</h2>
      <p class="help">Nothing has been sent yet.</p>
      <table>
        <tr>
          <th>Character</th>
          <th>Times</th>
          <th>First on line</th>
          <th>Would be</th>
        </tr>
        ${this.unsendable.slice(0, MOST_LISTED).map(renderRow)}
      </table>
      ${unlisted > 0 ? html`<p>And ${counted(unlisted, 'other character')}.</p>` : ''}
      <div class="row">
        <button @click=${() => this.dialog.close()}>Cancel</button>
        <button class="primary" @click=${() => this.dialog.close('send')}>Change and send</button>
      </div>
    </dialog>`;
  }
}

function renderRow({ character, count, line, standIn }: Unsendable): TemplateResult {
  return html`<tr>
    <td>${describeCharacter(character)}</td>
    <td>${count}</td>
    <td>${line}</td>
    <td>${standIn === '' ? 'left out' : standIn.trim() || 'a space'}</td>
  </tr>`;
}

customElements.define('kc-paste-report', PasteReportElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-paste-report': PasteReportElement;
  }
}

export async function confirmStandIns(model: Model, { unsendable }: TextPlan): Promise<boolean> {
  const report = Object.assign(new PasteReportElement(), { modelName: model.name, unsendable });
  return (await report.show()) === 'send';
}
