import { messageSW, Workbox } from 'workbox-window';

const SCRIPT = 'service-worker.js';
const CHECK_INTERVAL_MS = 60 * 60 * 1000;

/**
 * Registers the service worker, which makes the app work offline. When a new version is waiting,
 * `offer` gets a function that starts it and reloads the page. That function resolves to false, and
 * changes nothing, while another window still runs on this version's files.
 */
export async function watchForUpdates(
  offer: (update: () => Promise<boolean>) => void,
): Promise<void> {
  // Under `npm run dev`, a cache would hide each edit.
  if (!navigator.serviceWorker || import.meta.hot) return;
  const workbox = new Workbox(SCRIPT);
  // Where service workers are blocked, registering gives nothing, and Workbox throws on that. Asking
  // the browser directly tells this from a real failure.
  const registration = await workbox
    .register({ immediate: true })
    .catch(() => navigator.serviceWorker.register(SCRIPT));
  if (!registration) return;

  const update = async (): Promise<boolean> => {
    if (!registration.waiting) {
      location.reload();
      return true;
    }
    workbox.addEventListener('controlling', () => location.reload());
    // The worker answers only to refuse.
    await messageSW(registration.waiting, 'take-over');
    return false;
  };
  const offerIfWaiting = (): void => {
    if (registration.waiting && navigator.serviceWorker.controller) offer(update);
  };
  // Workbox's `waiting` event is not enough for a page that stays open for weeks: it stops after
  // one update, even a failed one, and misses a worker that was already installing.
  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerIfWaiting();
  // A check fails while offline, and the next one makes up for it.
  setInterval(() => workbox.update().catch(() => undefined), CHECK_INTERVAL_MS);
}
