import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { referencePage, referencePath } from '../../scripts/reference-page.ts';
import { ROOT } from '../../scripts/run.js';
import { loadModel, MODELS } from '../../src/registry.ts';

for (const { id } of MODELS) {
  test(`the ${id} page has the tables as they are now`, async () => {
    const model = await loadModel(id);
    const isCurrent = readFileSync(referencePath(model), 'utf8') === (await referencePage(model));
    assert.ok(isCurrent, 'run npm run docs');
  });
}

test('every link in the docs leads to a file', () => {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => join(ROOT, 'docs', path));
  const rootPages = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md'].map((name) => join(ROOT, name));
  const targets = [...rootPages, ...pages].flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!http)([\w./-]+)[#)]/g), ([, path]) =>
      join(dirname(page), path),
    ),
  );
  assert.ok(targets.length > 20);
  assert.deepEqual(
    targets.filter((path) => !existsSync(path)),
    [],
  );
});
