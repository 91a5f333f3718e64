import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { findChromium } from './scripts/find-chromium.js';
import { devtoolsPlugin } from './test/ui/harness/devtools-plugin.js';
import { browserReporter } from './scripts/testing/browser-reporter.js';

/** Set by `npm test`, which prints the results of all the runners together. */
const resultsFile = process.env.KEYCLICK_TEST_RESULTS;

export default {
  files: 'test/ui/**/*.test.ts',
  nodeResolve: true,
  // Given `localhost` or `127.0.0.1`, the runner listens on every interface.
  hostname: process.platform === 'linux' ? '127.1' : 'localhost',
  // A page in the background gets no animation frames.
  concurrency: 1,
  browsers: [
    playwrightLauncher({
      launchOptions: { executablePath: await findChromium() },
      createBrowserContext: ({ browser }) =>
        browser.newContext({
          viewport: { width: 1180, height: 820 },
          hasTouch: true,
          permissions: ['clipboard-read'],
        }),
    }),
  ],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    devtoolsPlugin(),
  ],
  middleware: [
    // Vite serves the public folder at the root.
    (context, next) => {
      context.url = context.url.replace(/^\/pictures\//, '/public$&');
      return next();
    },
  ],
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  browserStartTimeout: 120_000,
  ...(resultsFile && { reporters: [browserReporter(resultsFile)] }),
};
