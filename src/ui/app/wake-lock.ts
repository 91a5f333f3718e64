/** Returns a function that keeps the display on or lets it sleep. Hiding the page drops the lock. */
export function wakeLock(): (isWanted: boolean) => void {
  let isWanted = false;
  let lock: Promise<WakeLockSentinel | undefined> | undefined;

  const request = (): void => {
    const forget = (): undefined => void (lock === asked && (lock = undefined));
    const asked: typeof lock = navigator.wakeLock?.request('screen').then((sentinel) => {
      sentinel.addEventListener?.('release', forget);
      return sentinel;
    }, forget);
    lock = asked;
  };
  const apply = (): void => {
    if (isWanted && !document.hidden) return lock ? undefined : request();
    void lock?.then((sentinel) => sentinel?.release());
    lock = undefined;
  };
  // WebKit refuses a lock until the page has been touched.
  for (const name of ['visibilitychange', 'pointerup', 'keydown'])
    document.addEventListener(name, apply, true);
  return (wanted) => {
    isWanted = wanted;
    apply();
  };
}
