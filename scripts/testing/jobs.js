// The programs that `npm test` and `npm run check` run. A job has a `name` and the `args` for Node.
// A test runner's `args` are a function of the file that it is to write its results to.

const NODE_REPORTER = new URL('node-reporter.js', import.meta.url).href;
const TSC = 'node_modules/typescript/bin/tsc';

export const ESLINT_CACHE = '.cache/eslint';

export function staticChecks({ cached }) {
  const cacheAt = (path) => (cached ? ['--cache', '--cache-location', path] : []);
  const buildInfoAt = (path) => (cached ? ['--incremental', '--tsBuildInfoFile', path] : []);
  const prettier = ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.'];
  return [
    { name: 'eslint', args: ['node_modules/eslint/bin/eslint.js', '.', ...cacheAt(ESLINT_CACHE)] },
    { name: 'types', args: [TSC, ...buildInfoAt('.cache/tsc')] },
    { name: 'prettier', args: [...prettier, ...cacheAt('.cache/prettier')] },
    {
      name: 'types of the service worker',
      args: [TSC, '-p', 'src/service-worker', ...buildInfoAt('.cache/tsc-service-worker')],
    },
  ];
}

export const BUILDS = [
  { name: 'build', args: ['scripts/build.js'] },
  { name: 'build of the exports', args: ['scripts/build-exports.js'] },
];

export const nodeTest = (file) => ({
  name: file,
  args: (resultsFile) => [
    '--import=tsx',
    `--test-reporter=${NODE_REPORTER}`,
    `--test-reporter-destination=${resultsFile}`,
    file,
  ],
});

export const componentTests = (files) => ({
  name: 'test/ui',
  args: () => ['node_modules/@web/test-runner/dist/bin.js', ...files],
  // All the files share one browser, and web-test-runner gives each a time limit of its own.
  timeLimitMs: 900_000,
});
