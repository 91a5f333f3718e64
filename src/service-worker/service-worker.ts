import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, precacheAndRoute } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;

// `?model=` and `&link=` choose a terminal within the one page.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
cleanupOutdatedCaches();
clientsClaim();

// A new version waits until the user asks for it, or until no page of the old one is open.
self.addEventListener('message', (event) => {
  if (event.data === 'take-over') event.waitUntil(takeOver(event));
});

/** Refuses while a second window is open, which would lose the files that it has not loaded yet. */
async function takeOver({ ports, source }: ExtendableMessageEvent): Promise<void> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const appWindows = windows.filter(({ url }) => url.startsWith(self.registration.scope));
  if (appWindows.length <= 1) return self.skipWaiting();
  // A page of version 0.1.0 sends no port, and listens for the answer itself.
  (ports.at(0) ?? source)?.postMessage('in-use');
}
