/**
 * Replaces the timers and both clocks until the test ends. Gives a function that moves time on.
 * Node's own mock leaves out `performance.now`, and in Node 20 misplaces a timer with no delay.
 */
export function useVirtualTime(t, start = 1_700_000_000_000) {
  const timers = new Map();
  let now = 0;
  const add =
    (repeats) =>
    (run, ms = 0) => {
      const id = { unref: () => id };
      timers.set(id, { run, due: now + Math.max(ms, 1), ms: repeats ? ms : undefined });
      return id;
    };
  const clear = (id) => void timers.delete(id);
  const replacements = [
    [globalThis, 'setTimeout', add(false)],
    [globalThis, 'setInterval', add(true)],
    [globalThis, 'clearTimeout', clear],
    [globalThis, 'clearInterval', clear],
    [Date, 'now', () => start + now],
    [performance, 'now', () => now],
  ];
  for (const [owner, name, replacement] of replacements) {
    const original = owner[name];
    owner[name] = replacement;
    t.after(() => void (owner[name] = original));
  }
  return function advance(ms) {
    const end = now + ms;
    for (;;) {
      const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
      if (!timer || timer.due > end) break;
      now = timer.due;
      if (timer.ms === undefined) timers.delete(id);
      else timer.due += timer.ms;
      timer.run();
    }
    now = end;
  };
}
