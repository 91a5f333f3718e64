/** How long after a failed save it is tried again. */
export const RETRY_MS = 2000;

/** Gives a function that schedules `save`, unless it is scheduled already. */
export function retryLater(save: () => unknown): () => void {
  let isScheduled = false;
  return () => {
    if (isScheduled) return;
    isScheduled = true;
    const timer: unknown = setTimeout(() => {
      isScheduled = false;
      save();
    }, RETRY_MS);
    // In Node, storage that never works must not keep the process alive.
    (timer as { unref?(): void }).unref?.();
  };
}
