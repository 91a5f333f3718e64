import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { findChromium, onPath } from './find-chromium.js';
import { installPackages, npm, ROOT, run } from './run.js';

/** A test that hangs fails by name, well before the whole run is cut off. */
const LONGEST_FILE_MS = 300_000;

installPackages();
// Without a browser's own windows, a test takes about a third of the processor time.
process.env.CHROMIUM_SHELL ??= process.env.CHROMIUM ?? onPath(['chromium-headless-shell']) ?? '';
process.env.CHROMIUM = await findChromium();

npm('run', 'lint');
npm('run', 'types');
npm('run', 'build');
run(process.execPath, 'node_modules/@web/test-runner/dist/bin.js');

const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .filter((path) => path.endsWith('.test.ts') && !path.startsWith('ui'))
  .map((path) => join('test', path));
run(
  process.execPath,
  '--import=tsx',
  '--test',
  '--test-reporter=spec',
  // The tests mostly wait for other programs, so one more than the cores keeps them busy.
  `--test-concurrency=${Math.min(availableParallelism() + 1, 6)}`,
  `--test-timeout=${LONGEST_FILE_MS}`,
  ...files,
);
