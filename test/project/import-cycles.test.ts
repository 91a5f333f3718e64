import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import config from '../../eslint.config.js';

const RULE = 'keyclick/no-import-cycles';

/** Lints a.ts, which imports b.ts, which imports c.ts, under the project's own configuration. */
async function cyclesWith(t, lastFile) {
  const root = mkdtempSync(join(tmpdir(), 'keyclick-cycles-'));
  t.after(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'src'));
  writeFileSync(join(root, 'src/a.ts'), "// A comment.\nimport './b.ts';\n");
  writeFileSync(join(root, 'src/b.ts'), "export * from './c.ts';\n");
  writeFileSync(join(root, 'src/c.ts'), lastFile);
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, baseConfig: config });
  const [{ messages }] = await eslint.lintFiles('src/a.ts');
  return messages
    .filter(({ ruleId }) => ruleId === RULE)
    .map(({ line, message }) => `${line}: ${message}`);
}

for (const source of [
  "import './a.ts';",
  "import {\n  one,\n  two,\n} from './a.ts';",
  "import { type A } from './a.ts';",
  "export { one } from './a.ts';",
]) {
  test(`the linter names the cycle that ${JSON.stringify(source)} closes`, async (t) => {
    assert.deepEqual(await cyclesWith(t, source), ['2: Import cycle: a.ts → b.ts → c.ts → a.ts']);
  });
}

for (const source of [
  "import type { A } from './a.ts';",
  "export type { A } from './a.ts';",
  "export const load = () => import('./a.ts');",
  "// import './a.ts';",
  "import './b.ts';",
  "import './missing.ts';",
]) {
  test(`${JSON.stringify(source)} closes no cycle through the linted file`, async (t) => {
    assert.deepEqual(await cyclesWith(t, source), []);
  });
}
