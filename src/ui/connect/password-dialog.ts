import { html } from 'lit';
import { MAX_PASSWORD_LENGTH } from '../../protocol/wire.ts';
import { showDialog } from '../kit/dialog.ts';

/** Gives undefined if the user declines, or `signal` withdraws the question. */
export async function askPassword(
  prompt: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  const [title, ...details] = prompt.split('\n');
  const body = html`<div class="stack">
    ${details.map((detail) => html`<p>${detail}</p>`)}
    <input
      type="password"
      name="password"
      aria-label=${title}
      autocomplete="off"
      maxlength=${MAX_PASSWORD_LENGTH}
    />
    <span class="help">It goes through the relay to the host, and is not stored.</span>
  </div>`;
  return (await showDialog({ title, body, action: 'Log in', signal }))?.password;
}
