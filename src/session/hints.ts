import type { Hint } from '../core/hint.ts';
import type { Session } from './session.ts';

/** What the user should know just now: of the link, of the terminal, or of what the host is doing. */
export function hintFor({ terminal, connection, shared, choice }: Session): Hint | undefined {
  if (shared.isWatching)
    return { text: 'You are watching this console, so your keys do nothing.', isModal: true };
  if (connection.status?.state === 'resuming')
    return { text: 'The link has dropped. Resuming… What you type is kept.' };
  const own = terminal.hint();
  if (connection.hint && !own?.isModal) return { text: connection.hint };
  if (own || choice.kind !== 'practice') return own;
  return { text: 'This is a practice host, inside the app. Follow what the screen says.' };
}
