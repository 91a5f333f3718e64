import { appendFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { inspect } from 'node:util';
import { ROOT } from '../run.js';

function describe({ message, stack, expected, actual } = {}) {
  const values = expected === undefined ? [] : [`expected: ${expected}`, `actual: ${actual}`];
  return [message, ...values, stack].filter(Boolean).join('\n');
}

function resultsOfSuite({ name: suiteName, tests, suites }, outerNames = []) {
  const names = suiteName ? [...outerNames, suiteName] : outerNames;
  const own = tests.map(({ name, passed, skipped, error }) => ({
    name: [...names, name].join(' › '),
    status: skipped ? 'skipped' : passed ? 'passed' : 'failed',
    detail: skipped || passed ? undefined : describe(error ?? { message: 'It did not run.' }),
  }));
  return [...own, ...suites.flatMap((suite) => resultsOfSuite(suite, names))];
}

/** A file that does not load, or whose hook fails, has errors that belong to no test. */
function resultsOfSession({ testResults, errors, logs, request404s }) {
  const results = testResults ? resultsOfSuite(testResults) : [];
  for (const error of errors) {
    results.push({ name: 'the file', status: 'failed', detail: describe(error) });
  }
  const lastFailure = results.findLast(({ status }) => status === 'failed');
  if (lastFailure) {
    const text = (value) => (typeof value === 'string' ? value : inspect(value));
    for (const values of logs) lastFailure.detail += `\nconsole: ${values.map(text).join(' ')}`;
    for (const path of request404s) lastFailure.detail += `\nnot found: ${path}`;
  }
  return results;
}

/** A web-test-runner reporter that prints nothing, and writes what summary.js reads. */
export function browserReporter(resultsFile) {
  return {
    reportTestFileResults({ sessionsForTestFile, testFile }) {
      const file = relative(ROOT, testFile).split(sep).join('/');
      for (const result of sessionsForTestFile.flatMap(resultsOfSession)) {
        appendFileSync(resultsFile, `${JSON.stringify({ file, ...result })}\n`);
      }
    },
  };
}
