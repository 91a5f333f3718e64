import type { Hint } from '../core/hint.ts';
import type { Session } from './session.ts';

/** What the user should know just now: of the link, of the terminal, or of what the host is doing. */
export function hintFor(session: Session): Hint | undefined {
  const { terminal, connection, shared, choice } = session;
  if (shared.isWatching)
    return { text: 'You are watching this console, so your keys do nothing.', isModal: true };
  if (connection.status?.state === 'resuming')
    return { text: 'The link has dropped. Resuming… What you type is kept.' };
  const own = terminal.hint();
  if (connection.hint && !own?.isModal) return { text: connection.hint };
  if (own?.isOffLine && choice.kind === 'local')
    return {
      text: 'Local mode: there is no host, and what you type stays on the screen. Connect leads to one.',
    };
  // Only a mainframe's preset has a template.
  if (own?.forCharacterHost && choice.kind !== 'practice' && !session.template)
    return { ...own, text: `${own.text} ${own.forCharacterHost}` };
  if (own || choice.kind !== 'practice') return own;
  return { text: 'This is a practice host, inside the app. Follow what the screen says.' };
}
