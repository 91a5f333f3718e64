import { keepAddressForgotten } from '../../session/start-up.ts';
import type { Overlay } from '../kit/events.ts';

/** Makes the browser's Back close the dialog or panel on top. */
export function followBackButton(): void {
  let overlays: Overlay[] = [];
  /** Ours in the browser's history. One that a tap has left over serves the next overlay. */
  let entries = 0;
  const open = (): Overlay[] => overlays.filter((overlay) => overlay.isOpen());
  document.body.addEventListener('overlay-opened', ({ detail }) => {
    overlays = [...open(), detail];
    // Now, since Chromium's Back skips an entry that no tap has led to.
    for (; entries < overlays.length; entries++) history.pushState(null, '');
  });
  addEventListener('popstate', () => {
    // A link that is pasted into the address bar fires this event too.
    if (entries === 0 || location.hash) return;
    entries--;
    keepAddressForgotten();
    overlays = open();
    const top = overlays.pop();
    if (top) top.close();
    else history.back();
  });
}
