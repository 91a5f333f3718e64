import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import semver from 'semver';

const read = (name) => JSON.parse(readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8'));
const upTo = (length) => Array.from({ length }, (_, index) => index);

test('engines names just the versions of Node that every locked package accepts', () => {
  // npm leaves out an optional package that does not fit.
  const ranges = Object.entries(read('package-lock.json').packages)
    .filter(([path, { optional, engines }]) => path !== '' && !optional && engines?.node)
    .map(([, { engines }]) => engines.node);
  assert.ok(ranges.length > 0);
  const locked = [...new Set(ranges)].map((range) => new semver.Range(range));
  const declared = new semver.Range(read('package.json').engines.node);

  const versions = upTo(40).flatMap((major) => upTo(40).map((minor) => `${major}.${minor}.0`));
  assert.deepEqual(
    versions.filter((version) => declared.test(version)),
    versions.filter((version) => locked.every((range) => range.test(version))),
  );
});
