// Runs every check and every test, or only the tests whose paths start with one of the arguments.
import { availableParallelism } from 'node:os';
import { relative, resolve, sep } from 'node:path';
import { findChromium, onPath } from './find-chromium.js';
import { installPackages, ROOT } from './run.js';
import { BUILDS, componentTests, nodeTest, staticChecks } from './testing/jobs.js';
import { TestRun } from './testing/test-run.js';

installPackages();
// This needs the packages, so it cannot be imported before they are installed.
const { kindOfTest, testFiles } = await import('./testing/test-files.js');

const paths = process.argv
  .slice(2)
  .map((path) => relative(ROOT, resolve(path)).split(sep).join('/'));
const unknown = paths.find((path) => !testFiles().some((file) => file.startsWith(path)));
if (unknown) {
  console.error(`No test file's path starts with ${unknown}`);
  process.exit(2);
}
const isWholeSuite = paths.length === 0;
const files = testFiles().filter(
  (file) => isWholeSuite || paths.some((path) => file.startsWith(path)),
);
const [component, browser, integration, unit] = ['component', 'browser', 'integration', 'unit'].map(
  (kind) => files.filter((file) => kindOfTest(file) === kind),
);

if (component.length + browser.length + integration.length > 0) {
  // Without a browser's own windows, a test takes about a third of the processor time.
  process.env.CHROMIUM_SHELL ??= process.env.CHROMIUM ?? onPath(['chromium-headless-shell']) ?? '';
  process.env.CHROMIUM = await findChromium();
}

console.log(`Running ${isWholeSuite ? 'lint, types and ' : ''}${files.length} of the test files`);
// Many tests wait for other programs, so one job more than the cores keeps them all busy.
const run = new TestRun(Math.min(availableParallelism() + 1, 6));
// Long jobs start first, so that short ones fill the cores until the end. The longest, which install
// the package, come last in the alphabet among those that drive a browser.
const needBuild = [...browser.toReversed(), ...integration];
const builds = needBuild.length > 0 ? BUILDS.map((job) => run.add(job)) : [];
if (component.length > 0) run.add(componentTests(component));
if (isWholeSuite) for (const job of staticChecks({ cached: false })) run.add(job);
for (const file of needBuild) run.add(nodeTest(file), { after: builds });
for (const file of unit) run.add(nodeTest(file));
await run.finish();
