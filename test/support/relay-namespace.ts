import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { unlessMissing } from './counterparts.ts';

/** True in the copy of a test file that `runInNamespace` has started. */
export const IS_IN_NAMESPACE = process.env.KEYCLICK_TEST_NAMESPACE === '1';

/** Test options for a test that needs a private `mount` or `net` namespace, which needs no root. */
export function needsNamespace(kind) {
  const isAllowed = spawnSync('unshare', ['-r', `--${kind}`, 'true']).status === 0;
  return unlessMissing(isAllowed ? [] : [`unshare -r --${kind}`]);
}

/** Runs a test file again in a new namespace, and fails unless its tests pass there. */
export function runInNamespace(kind, file) {
  const node = [process.execPath, '--import', 'tsx', '--test-reporter=tap', file];
  const env = { ...process.env, KEYCLICK_TEST_NAMESPACE: '1', NODE_TEST_CONTEXT: undefined };
  const run = spawnSync('unshare', ['-r', `--${kind}`, ...node], { env, encoding: 'utf8' });
  assert.ok(run.status === 0 && /^# pass [1-9]/m.test(run.stdout), run.stdout + run.stderr);
}
