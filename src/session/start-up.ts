import type { LinkChoice } from '../links/choice.ts';
import { adoptPairingLink, describePairing } from '../links/relays.ts';
import { exhibit } from './exhibit.ts';
import type { SessionManager } from './session-manager.ts';

function linkNamed(name: string): LinkChoice {
  return name === 'local' || name === 'practice' ? { kind: name } : { kind: 'relay', target: name };
}

/**
 * Opens what the address asks for, or else what was open last. After pairing it gives the link that
 * the first screen should open, since whoever follows a relay's link has come for its host.
 */
export async function openFirstTerminal(manager: SessionManager): Promise<LinkChoice | undefined> {
  await exhibit.load();
  if (exhibit.options) {
    await exhibit.open(manager);
    if (manager.active) return undefined;
  }
  const paired = await adoptPairingLink().catch((error) => manager.report(error));
  if (paired) manager.report(describePairing(paired));
  const offered = paired?.targets.length ? await manager.environment.defaultLink() : undefined;
  // If storage does not answer, the user has been told, and the terminals appear when it does.
  const inAnotherTab = await manager.restore().catch(() => undefined);
  const query = new URLSearchParams(location.search);
  const [model, link] = [query.get('model'), query.get('link')];

  if (model) {
    const choice = link ? linkNamed(link) : offered;
    await manager.open(
      manager.setupFor(model),
      choice,
      link && choice?.kind === 'relay' ? 'unix' : undefined,
    );
  } else if (offered) {
    if (manager.active?.choice.kind !== 'relay') manager.activate(undefined);
  } else if (inAnotherTab) {
    await manager.open(inAnotherTab);
  }
  return offered;
}

/** Saves the terminals as the page is hidden or closed, and opens them if storage answers late. */
export function followPage(manager: SessionManager): void {
  document.addEventListener('visibilitychange', () => manager.saveAll());
  addEventListener('pagehide', () => manager.leave());
  // While the browser kept this page frozen, another may have taken over its terminals.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  addEventListener('beforeunload', (event) => {
    if (manager.recordings.hasUnstored) event.preventDefault();
  });
  manager.environment.device.onRecovery(() => void manager.restore());
}

let isAddressForgotten = false;

/** Once the user goes elsewhere, a reload must not bring back what the address first asked for. */
export function forgetAddress(): void {
  isAddressForgotten = true;
  if (location.search) history.replaceState(null, '', location.pathname);
}

/** After Back, which returns to an entry that may still have the first address. */
export function keepAddressForgotten(): void {
  if (isAddressForgotten) forgetAddress();
}
