import { confirmAction } from './dialog.ts';

/** Long enough for a browser that first asks whether to download. */
const URL_LIFETIME_MS = 60_000;

export const PLAIN_TEXT = 'text/plain;charset=utf-8';

/** In an iPad's home-screen app a download saves nothing, so there the file goes to the share sheet. */
export function saveFile(name: string, parts: BlobPart[], type: string): void {
  const file = new File(parts, name, { type });
  const { standalone } = navigator as { standalone?: boolean };
  if (standalone && navigator.canShare?.({ files: [file] })) void share(file);
  else download(file);
}

function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

async function share(file: File): Promise<void> {
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return;
    if (name !== 'NotAllowedError') return download(file);
    // The tap that asked for the file is too long ago to open the sheet.
    if (await confirmAction({ title: `${file.name} is ready`, action: 'Save' })) await share(file);
  }
}

export const asLines = (lines: readonly string[]): string => `${lines.join('\n').trimEnd()}\n`;
