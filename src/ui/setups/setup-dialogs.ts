import { css, html } from 'lit';
import { loadModel } from '../../registry.ts';
import { LINK_PREFIX, readFragment, setupFragment } from '../../store/file/link.ts';
import type { Setup } from '../../store/setup.ts';
import type { Setups } from '../../store/setups.ts';
import { showDialog } from '../kit/dialog.ts';
import { qrCode } from '../sync/qr-code.ts';
import { SetupEditor } from './setup-editor.ts';
import { SetupsFile } from './setups-file.ts';

/** A QR code of more bytes is too fine for a tablet's camera. */
const MAX_QR_LENGTH = 1200;

const shareStyles = css`
  svg[role='img'] {
    display: block;
    width: min(340px, 100%);
    margin: 0.75rem auto;
    border-radius: 8px;
  }
  input {
    width: 100%;
  }
`;

export async function editSetup({ id, name, model }: Setup): Promise<void> {
  const body = Object.assign(new SetupEditor(), { setupId: id, model: await loadModel(model) });
  await showDialog({ title: name, body, size: 'medium' });
}

export async function shareSetup(setups: Setups, { id, name }: Setup): Promise<void> {
  const link = location.origin + location.pathname + (await setupFragment(setups, id));
  const body = html`<p class="help">
      Whoever opens this link sees what it would change, and is asked. It has no answerback,
      function key text or secret macro.
    </p>
    ${link.length > MAX_QR_LENGTH ? html`<p>This setup is too large for a QR code.</p>` : qrCode(link, 'The link as a QR code')}
    <input
      aria-label="Link"
      readonly
      .value=${link}
      @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
    />`;
  await showDialog({ title: `Share ${name}`, body, styles: shareStyles });
}

/** Previews the setup that the page's address holds, if it holds one. */
export async function offerSharedSetup(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_PREFIX)) return;
  history.replaceState(null, '', pathname + search);
  const offered = new File([readFragment(hash) as BlobPart], 'the link');
  await showDialog({
    title: 'A shared setup',
    body: Object.assign(new SetupsFile(), { offered }),
    size: 'medium',
  });
}
