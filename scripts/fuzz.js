// The long run of the fuzz tests. FUZZ_RUNS multiplies each test's number of runs.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, ROOT, run } from './run.js';

installPackages();
process.env.FUZZ_RUNS ??= '100';
const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .filter((name) => name.endsWith('.fuzz.test.ts'))
  .map((name) => join('test', name));
run(process.execPath, '--import=tsx', '--test', '--test-reporter=spec', ...files);
