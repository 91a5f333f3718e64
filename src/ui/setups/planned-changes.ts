import { html, type TemplateResult } from 'lit';
import { describeField, describeFieldValue } from '../../store/describe.ts';
import type { PlannedChange, PlannedSetup } from '../../store/plan.ts';

const VERBS = { add: 'Add', change: 'Change', delete: 'Delete', none: 'Keep' };

/** What an import or a join would do, setup by setup. */
export function plannedChanges(plan: PlannedSetup[], showsSecrets: boolean): TemplateResult {
  const renderSetup = ({ name, model, action, changes }: PlannedSetup): TemplateResult => {
    const isNew = action === 'add';
    const renderChange = ({
      field,
      before,
      after,
      unrecognized,
    }: PlannedChange): TemplateResult => {
      const values = isNew ? [after] : [before, after];
      return html`<small>
        ${describeField(model, field)}:
        ${values.map((value) => describeFieldValue(model, field, value, showsSecrets)).join(' → ')}
        ${unrecognized ? html`<span class="note">(unknown to this version, and only kept)</span>` : ''}
      </small>`;
    };
    return html`<li>
      ${VERBS[action]} <b>${name}</b> (${model?.name ?? 'for a newer Keyclick'})
      ${changes.map(renderChange)}
    </li>`;
  };
  return html`<ul class="list">
    ${plan.map(renderSetup)}
  </ul>`;
}
