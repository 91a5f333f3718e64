import { InputError } from '../../core/input-error.ts';
import type { Session } from '../../session/session.ts';
import { pacingFor } from '../../session/stored-pacing.ts';
import { planText } from '../../tools/text/plan.ts';
import { confirmStandIns } from './paste-report.ts';

/** Types `text` at the setup's pace. True once it is on its way; false if it was not sent. */
export async function pasteText(session: Session, text: string): Promise<boolean> {
  try {
    checkConnected(session);
    const pacing = await pacingFor(session);
    const plan = planText(session.terminal.station, text);
    if (plan.unsendable.length > 0 && !(await confirmStandIns(session.model, plan))) return false;
    checkConnected(session);
    session.paste.add(plan.text, pacing);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    session.notify(`Nothing was sent: ${error.message}.`);
    return false;
  }
}

/** With no link wanted, the terminal is in local mode, where typing needs none. */
function checkConnected({ connection: { status } }: Session): void {
  if (status?.state === 'closed' || status?.state === 'connecting') {
    throw new InputError('the terminal is not connected');
  }
}
