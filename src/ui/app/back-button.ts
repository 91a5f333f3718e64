import { keepAddressForgotten } from '../../session/start-up.ts';
import type { Overlay } from '../kit/events.ts';

/** Makes the browser's Back close the dialog or panel on top. One history entry serves them all. */
export function followBackButton(): void {
  let overlays: Overlay[] = [];
  let hasEntry = false;
  const open = (): Overlay[] => overlays.filter((overlay) => overlay.isOpen());
  const addEntry = (): void => {
    if (!hasEntry) history.pushState(null, '');
    hasEntry = true;
  };
  document.body.addEventListener('overlay-opened', ({ detail }) => {
    overlays = [...open(), detail];
    addEntry();
  });
  addEventListener('popstate', () => {
    // A link that is pasted into the address bar fires this event too.
    if (!hasEntry || location.hash) return;
    hasEntry = false;
    keepAddressForgotten();
    overlays = open();
    const top = overlays.pop();
    if (!top) return history.back();
    top.close();
    if (open().length > 0) addEntry();
  });
}
