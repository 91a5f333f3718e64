/** Long enough for a browser that first asks whether to download. */
const URL_LIFETIME_MS = 60_000;

export const PLAIN_TEXT = 'text/plain;charset=utf-8';

export function saveFile(name: string, parts: BlobPart[], type: string): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

/** `vt101-screen-2026-12-21-130501.txt`, in local time. */
export function datedName(start: string, extension: string, now = new Date()): string {
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return `${start}-${local.slice(0, 19).replace('T', '-').replaceAll(':', '')}.${extension}`;
}

export const asLines = (lines: readonly string[]): string => `${lines.join('\n').trimEnd()}\n`;
