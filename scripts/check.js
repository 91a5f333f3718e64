// Lint, types and the unit tests: all that needs no browser, server or build.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { installPackages, ROOT } from './run.js';
import { ESLINT_CACHE, nodeTest, staticChecks } from './testing/jobs.js';
import { TestRun } from './testing/test-run.js';

installPackages();
// This needs the packages, so it cannot be imported before they are installed.
const { kindOfTest, testFiles } = await import('./testing/test-files.js');

const files = testFiles().filter((file) => kindOfTest(file) === 'unit');
console.log(`Running lint, types and ${files.length} of the test files`);
const run = new TestRun(availableParallelism());
const checks = staticChecks({ cached: true }).map((job) => run.add(job));
for (const file of files) run.add(nodeTest(file));
await run.finish();

// A cycle may be mended in any of its files, and the cache would keep the error in the others.
if ((await Promise.all(checks)).some(({ output }) => output.includes('no-import-cycles'))) {
  rmSync(join(ROOT, ESLINT_CACHE), { force: true });
}
