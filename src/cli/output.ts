import { once } from 'node:events';

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function writeLine(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

/** Reports a damaged file. It goes to standard error, so that `--json` output stays valid. */
export function warn(line: string): void {
  process.stderr.write(`keyclick: ${line.replace(/\p{C}/gu, '?')}\n`);
}
