/** `2026-12-21T13:05:01`, in local time. */
export const localTime = (time: Date): string =>
  new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);

/** `vt101-screen-2026-12-21-130501.txt`. */
export const datedName = (start: string, extension: string, now = new Date()): string =>
  `${start}-${localTime(now).replace('T', '-').replaceAll(':', '')}.${extension}`;
