import { dataText } from '../core/display.ts';
import type { Hint } from '../core/hint.ts';
import type { Session } from './session.ts';

const TO_A_HOST = 'Connect leads to a real host.';

/** What the user should know just now: of the link, of the terminal, or of what the host is doing. */
export function hintFor(session: Session): Hint | undefined {
  const { terminal, connection, shared } = session;
  if (shared.isWatching)
    return { text: 'You are watching this console, so your keys do nothing.', isModal: true };
  if (connection.status?.state === 'resuming')
    return { text: 'The link has dropped. Resuming… What you type is kept.' };
  const own = terminal.hint();
  if (connection.hint && !own?.isModal) return { text: connection.hint };
  const hint = own?.isModal ? own : fitToHost(session, own);
  if (!terminal.lastKey?.hasStored) return hint;
  return { ...hint, text: `Stored. ${hint?.text ?? ''}`.trim() };
}

/** A model does not know what kind of host it has. */
function fitToHost(session: Session, own: Hint | undefined): Hint | undefined {
  const { terminal, choice, isLocked, template } = session;
  const note = isLocked ? undefined : TO_A_HOST;
  if (choice.kind === 'local' && own?.isOffLine)
    return { text: 'Local mode: there is no host, and what you type stays on the screen.', note };
  if (choice.kind === 'practice') {
    const hint = own ?? {
      text: 'This is a practice host, inside the app. Follow what the screen says.',
    };
    return terminal.station.emulator.takesText?.() === false ? hint : { ...hint, note };
  }
  // Only a mainframe's preset has a template.
  if (own) return own.forCharacterHost && !template ? { ...own, note: own.forCharacterHost } : own;
  if (terminal.lastKey?.wasInMenu && !dataText(terminal.display()).some(Boolean))
    return { text: 'The screen is empty. Most hosts answer Return with a new prompt.' };
  return undefined;
}
