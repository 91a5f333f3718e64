// A node:test reporter. It writes one line of JSON when a test starts and one when it ends, in the
// form that summary.js reads.
import { inspect } from 'node:util';

/** The error with its details, without the stack frames of Node itself. */
function describe(error) {
  const cause = error.cause ?? error;
  const text = cause instanceof Error ? inspect(cause, { depth: 1 }) : String(cause);
  const isNodeFrame = (line) => /^\s+at .*\bnode:/.test(line);
  const withoutFields = cause.code === 'ERR_ASSERTION' ? cause.stack : text;
  return withoutFields
    .split('\n')
    .filter((line) => !isNodeFrame(line))
    .join('\n');
}

function resultOf(type, { name, skip, todo, details }) {
  if (type === 'test:dequeue') return { name, status: 'started' };
  if (type !== 'test:pass' && type !== 'test:fail') return undefined;
  const excuse = skip ?? todo;
  if (excuse !== undefined && excuse !== false) {
    return { name, status: 'skipped', detail: excuse === true ? undefined : excuse };
  }
  // A suite, or a test that fails only through its subtests, is counted by those.
  const isGroup =
    type === 'test:pass'
      ? details.type === 'suite'
      : details.error.failureType === 'subtestsFailed';
  if (isGroup) return { name, status: 'ended' };
  if (type === 'test:pass') return { name, status: 'passed' };
  return { name, status: 'failed', detail: describe(details.error) };
}

export default async function* nodeReporter(events) {
  for await (const { type, data } of events) {
    // This is how node:test tells of an error that is thrown after its test has ended.
    if (type === 'test:diagnostic' && /^(Error|Warning):/.test(data.message)) {
      console.error(data.message);
    }
    const result = resultOf(type, data);
    if (result) yield `${JSON.stringify(result)}\n`;
  }
}
