import { css, html, type TemplateResult } from 'lit';
import type { Model } from '../../core/model.ts';
import { counted } from '../../tools/quantities.ts';
import { describeCharacter, type TextPlan, type Unsendable } from '../../tools/text/plan.ts';
import { showDialog } from '../kit/dialog.ts';

const MAX_ROWS = 10;

const styles = css`
  table {
    width: 100%;
    border-collapse: collapse;
    text-align: left;
    overflow-wrap: normal;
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
`;

function renderRow({ character, count, line, standIn }: Unsendable): TemplateResult {
  return html`<tr>
    <td>${describeCharacter(character)}</td>
    <td>${count}</td>
    <td>${line}</td>
    <td>${standIn === '' ? 'left out' : standIn.trim() || 'a space'}</td>
  </tr>`;
}

/** Lists the characters that a model cannot send. Gives true if the user accepts their substitutes. */
export async function confirmStandIns(model: Model, { unsendable }: TextPlan): Promise<boolean> {
  const unlisted = unsendable.length - MAX_ROWS;
  const body = html`<p class="help">Nothing has been sent yet.</p>
    <table>
      <tr>
        <th>Character</th>
        <th>Times</th>
        <th>First on line</th>
        <th>Would be</th>
      </tr>
      ${unsendable.slice(0, MAX_ROWS).map(renderRow)}
    </table>
    ${unlisted > 0 ? html`<p>And ${counted(unlisted, 'other character')}.</p>` : ''}`;
  const title = `The ${model.name} cannot send some of this text`;
  return (await showDialog({ title, body, styles, action: 'Change and send' })) !== undefined;
}
