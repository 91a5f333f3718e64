import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { findImportChain } from '../import-graph.js';
import { ROOT } from '../run.js';

const BROWSER_DRIVERS = /^(playwright|puppeteer)-core$/;
/** What opens a socket or starts a program, and the built package. */
const OUTSIDE_THE_PROCESS =
  /^(node:(net|https?|tls|child_process)|ws|@lydell\/node-pty|serialport|vite|keyclick\/.*)$/;

/** Every test file, as a path from the project's folder with forward slashes. */
export function testFiles() {
  return readdirSync(join(ROOT, 'test'), { recursive: true })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `test/${path.split(sep).join('/')}`)
    .sort();
}

/**
 * What a test file needs, which follows from its place and from what it imports, directly or not.
 * - `component`: it runs inside a browser.
 * - `browser`: it drives a browser.
 * - `integration`: it needs a server, another program or the built package.
 * - `unit`: it needs none of those.
 */
export function kindOfTest(file) {
  if (file.startsWith('test/ui/')) return 'component';
  const imports = (pattern) => findImportChain(resolve(ROOT, file), (name) => pattern.test(name));
  if (imports(BROWSER_DRIVERS)) return 'browser';
  return imports(OUTSIDE_THE_PROCESS) ? 'integration' : 'unit';
}
