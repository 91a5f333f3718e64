import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

function filesIn(folder) {
  const root = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
  return readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));
}

const sources = filesIn('src/ui');
const elements = sources.flatMap((file) =>
  Array.from(file.text.matchAll(/customElements\.define\('([\w-]+)'/g), ([, tag]) => ({
    tag,
    ...file,
  })),
);

test('the elements are found', () => {
  assert.ok(elements.some(({ tag }) => tag === 'kc-terminal'));
});

test("each element has a describe('<its-tag>') in the matching folder of test/ui", () => {
  const tests = filesIn('test/ui');
  const isTested = ({ tag, path }) =>
    tests.some(
      (file) =>
        dirname(file.path) === dirname(path) &&
        new RegExp(`describe\\('<?${tag}(?![\\w-])`).test(file.text),
    );
  assert.deepEqual(
    elements.filter((element) => !isTested(element)).map(({ tag }) => tag),
    [],
  );
});

test('each element is in the typed map of tags', () => {
  const untyped = elements.filter(({ tag, text }) => !text.includes(`'${tag}': `));
  assert.deepEqual(
    untyped.map(({ tag }) => tag),
    [],
  );
});

test('each file imports the elements that it renders', () => {
  const missing = sources.flatMap(({ path, text }) =>
    elements
      .filter(
        (element) =>
          element.path !== path && new RegExp(`<${element.tag}(?![\\w-]|>\`)`).test(text),
      )
      .filter(
        (element) =>
          !new RegExp(`import[ (](?!type)[^;]*/${element.path.split(/[\\/]/).at(-1)}'`).test(text),
      )
      .map(({ tag }) => `${path}: ${tag}`),
  );
  assert.deepEqual(missing, []);
});
