import { describeLink } from '../../links/choice.ts';
import type { Session } from '../../session/session.ts';
import { confirmAction } from '../kit/dialog.ts';

const LIST = new Intl.ListFormat('en-GB');

/** Closes the terminal, after asking if that would lose anything. */
export async function closeSession(session: Session): Promise<void> {
  const losses = session.losses();
  const question = {
    title: `Close ${session.name}?`,
    message: `You will lose ${LIST.format(losses)}.`,
    action: 'Close terminal',
    destructive: true,
  };
  if (losses.length === 0 || (await confirmAction(question))) session.close();
}

/** True if the terminal has no real host, or the user agrees to hang up on it. */
export async function mayHangUp(session: Session): Promise<boolean> {
  if (!session.isOnRealHost) return true;
  return confirmAction({
    title: `Disconnect from ${describeLink(session.choice)}?`,
    message: 'The connection will end, and so may whatever is running on it.',
    action: 'Disconnect',
    destructive: true,
  });
}
