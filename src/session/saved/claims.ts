import { recordKey } from './record.ts';

/** After a reload, the page before may hold its locks for a moment yet. */
const LOCK_WAIT_MS = 400;

/** Makes a saved terminal or a file this tab's own. Gives a way to let it go, or undefined if another tab has it. */
export type Claim = (id: string) => Promise<(() => void) | undefined>;

export const claimSession: Claim = (id) =>
  navigator.locks ? claimByLock(recordKey(id)) : claimByAsking(recordKey(id));

function claimByLock(name: string): ReturnType<Claim> {
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(LOCK_WAIT_MS);
    navigator.locks
      .request(name, { signal }, () => new Promise<void>((release) => resolve(release)))
      .catch(() => resolve(signal.aborted ? undefined : claimByAsking(name)));
  });
}

/** A page without HTTPS has no locks, so it asks whether another tab has the terminal. */
function claimByAsking(name: string): ReturnType<Claim> {
  const channel = new BroadcastChannel(name);
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      channel.onmessage = ({ data }) => data === 'wanted' && channel.postMessage('taken');
      resolve(() => channel.close());
    }, LOCK_WAIT_MS);
    channel.onmessage = ({ data }) => {
      if (data === 'wanted') return channel.postMessage('taken');
      clearTimeout(timer);
      channel.close();
      resolve(undefined);
    };
    channel.postMessage('wanted');
  });
}
