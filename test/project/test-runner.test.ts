import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { nodeTest } from '../../scripts/testing/jobs.js';
import { createPool, runJob } from '../../scripts/testing/run-jobs.js';
import { describeFailures, summarize } from '../../scripts/testing/summary.js';
import { kindOfTest } from '../../scripts/testing/test-files.js';

const folder = mkdtempSync(join(tmpdir(), 'keyclick-runner-'));
after(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const IMPORTS = `import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';`;
const outcomeOf = (source, options) =>
  runJob({ ...nodeTest(write('sample.mjs', IMPORTS + source)), name: 'sample', ...options });
const lastLine = (outcome) => summarize([outcome]).split('\n').at(-1);

test('a run shows failures and skips by name, and only counts what passed', async () => {
  const outcome = await outcomeOf(`
    test('quiet', () => {});
    test('absent', { skip: 'needs socat' }, () => {});
    describe('group', () => {
      test('also quiet', () => {});
      test('wrong', () => assert.equal(6502, 8080));
    });`);
  assert.equal(lastLine(outcome), '2 passed, 1 failed, 1 skipped');
  assert.match(describeFailures(outcome), /^FAILED sample: wrong\n[^]*6502 !== 8080/);
  assert.match(summarize([outcome]), /^ {2}sample: absent \(needs socat\)$/m);
  assert.doesNotMatch(describeFailures(outcome) + summarize([outcome]), /quiet/);
});

for (const [what, source, shown] of [
  ['does not load', `throw new Error('no such table');`, /no such table/],
  ['has no test', '', /ran no test/],
  ['exits in a test', `test('a', () => {}); test('b', () => process.exit(0));`, /status 0/],
  [
    'has a hook that fails',
    `after(() => assert.fail('left open')); test('a', () => {});`,
    /left open/,
  ],
  [
    'throws after its test has ended',
    `test('a', () => void setTimeout(() => assert.fail('too late'), 20));`,
    /too late/,
  ],
]) {
  test(`a file that ${what} fails`, async () => {
    const outcome = await outcomeOf(source);
    assert.ok(outcome.hasFailed);
    assert.match(describeFailures(outcome), shown);
  });
}

test('a file that hangs is stopped, and fails', async () => {
  const outcome = await outcomeOf('setInterval(() => {}, 1000);', { timeLimitMs: 100 });
  assert.match(describeFailures(outcome), /was stopped after 0.1 s/);
});

test('a check that fails counts as one failure, with its output', async () => {
  const args = ['-e', 'console.log("bad type"); process.exit(2)'];
  const outcome = await runJob({ name: 'types', args });
  assert.equal(lastLine(outcome), '0 passed, 1 failed, 0 skipped');
  assert.match(describeFailures(outcome), /bad type/);
});

test('a pool runs every task, and no more at once than its size', async () => {
  const pool = createPool(2);
  let [running, most] = [0, 0];
  const task = (value) => async () => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    return value;
  };
  assert.deepEqual(await Promise.all([1, 2, 3, 4].map((n) => pool(task(n)))), [1, 2, 3, 4]);
  assert.equal(most, 2);
});

test('the kind of a test follows from what it imports, also through a helper', () => {
  write('helper.ts', "import 'node:net';");
  assert.equal(kindOfTest(write('a.ts', "import type { Socket } from 'node:net';")), 'unit');
  assert.equal(kindOfTest(write('b.ts', "import './helper.ts';")), 'integration');
  assert.equal(kindOfTest(write('c.ts', "import './b.ts'; import 'playwright-core';")), 'browser');
  assert.equal(kindOfTest('test/ui/screen/screen.test.ts'), 'component');
});
