// What a run prints. Each outcome comes from `runJob`, and each of its results has a `file`, a
// `name`, a `status` and perhaps a `detail`: the error, or the reason for a skip.

const SLOWEST_SHOWN = 5;

const indent = (text) => text.replace(/^(?=.)/gm, '    ');
const withStatus = (outcomes, status) =>
  outcomes.flatMap(({ results }) => results.filter((result) => result.status === status));

/** The failures of one job, with what it printed. */
export function describeFailures(outcome) {
  const parts = withStatus([outcome], 'failed').flatMap(({ file, name, detail }) => [
    `FAILED ${file}: ${name}`,
    detail && indent(detail),
  ]);
  if (outcome.output) parts.push('  Output:', indent(outcome.output));
  return `${parts.filter(Boolean).join('\n')}\n`;
}

export function summarize(outcomes) {
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((status) =>
    withStatus(outcomes, status),
  );
  const slowest = outcomes.toSorted((a, b) => b.seconds - a.seconds).slice(0, SLOWEST_SHOWN);
  const section = (title, lines) =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
  return [
    ...section(
      'Skipped',
      skipped.map(({ file, name, detail }) => `${file}: ${name}${detail ? ` (${detail})` : ''}`),
    ),
    ...section(
      'Slowest',
      slowest.map(({ name, seconds }) => `${seconds.toFixed(0).padStart(3)} s  ${name}`),
    ),
    ...section(
      'Failed',
      failed.map(({ file, name }) => `${file}: ${name}`),
    ),
    `${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped`,
  ].join('\n');
}
