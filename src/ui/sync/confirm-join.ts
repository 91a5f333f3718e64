import { html, type TemplateResult } from 'lit';
import type { PlannedSetup } from '../../store/plan.ts';
import type { JoinPlan } from '../../store/sync/join.ts';
import { showDialog } from '../kit/dialog.ts';
import { plannedChanges } from '../setups/planned-changes.ts';
import { formStyles } from '../setups/styles.ts';

/** Shows what joining a group will change, here and on the other devices. True if the user agrees. */
export async function confirmJoin(
  { onDevice, inGroup }: JoinPlan,
  isRevised: boolean,
): Promise<boolean> {
  const section = (title: string, plan: PlannedSetup[]): TemplateResult | '' =>
    plan.length > 0
      ? html`<h3>${title}</h3>
          ${plannedChanges(plan, false)}`
      : '';
  const body = html`${isRevised ? html`<p class="note">The setups changed while you were reading. Check them again.</p>` : ''}
    ${section('On this device', onDevice)} ${section('On the other devices', inGroup)}
    <p class="help">What is changed or deleted here can be brought back under Setups.</p>`;
  const answer = await showDialog({
    title: 'Join this group?',
    body,
    styles: formStyles,
    size: 'medium',
    action: 'Make these changes',
  });
  return answer !== undefined;
}
