// Serves the sources with Vite, which reloads the page on each edit, in front of a relay with a
// shell. Both listen on loopback alone. Arguments go to `keyclick serve`.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages, ROOT, run } from './run.js';

const LOOPBACK = '127.0.0.1';
/** Kept between runs, so that the browser stays paired. */
const RELAY_DATA = '.cache/dev-relay';

/** Resolves to the relay's pairing link. The relay and this script end together. */
function startRelay(flags) {
  const own = ['--port', '0', '--data', RELAY_DATA, '--target', 'shell=shell:'];
  const relay = spawn(process.execPath, ['bin/keyclick.js', 'serve', ...own, ...flags], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  relay.on('exit', (status) => process.exit(status ?? 1));
  process.on('exit', () => relay.kill());
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => relay.kill());
  return new Promise((resolve) => {
    let printed = '';
    relay.stdout.on('data', (text) => {
      const link = /http:\S+#pair=\S+(?=\s)/.exec((printed += text));
      if (link) resolve(new URL(link[0]));
    });
  });
}

/**
 * Sends the relay every path that is not one of the project's files. The Host header is passed on
 * as it is, so the relay sees its own origin and still refuses every other.
 */
function proxyTo(relay) {
  const ownNames = [...readdirSync(ROOT), ...readdirSync(join(ROOT, 'public'))];
  const pattern = `^/(?!(${ownNames.join('|')})([/?]|$))[a-z]`;
  return { [pattern]: { target: relay.origin, ws: true } };
}

/** Vite shows errors with inline styles, and waits for a restarted server in a blob: worker. */
const allowViteClient = {
  name: 'allow-vite-client',
  transformIndexHtml: (html) =>
    html
      .replace(/style-src [^;]*/, "style-src 'self' 'unsafe-inline'")
      .replace("worker-src 'self'", "worker-src 'self' blob:"),
};

const flags = process.argv.slice(2);
const refused = flags.find((flag) => /^--(lan|listen|proxy|cert|key|config)(=|$)/.test(flag));
if (refused) {
  console.error(`npm run dev serves loopback alone, so it does not take ${refused}; use npm start`);
  process.exit(2);
}

installPackages();
run(process.execPath, 'scripts/build.js');
const pairingLink = await startRelay(flags);

const { createServer } = await import('vite');
const server = await createServer({
  configFile: join(ROOT, 'vite.config.js'),
  plugins: [allowViteClient],
  // No fallback to index.html, so that a missing file is an error as it is on a static host.
  appType: 'mpa',
  optimizeDeps: { entries: ['index.html'] },
  server: {
    host: LOOPBACK,
    cors: false,
    proxy: proxyTo(pairingLink),
    // What the page imports, which leaves out the relay's data.
    fs: { allow: ['index.html', 'manifest.webmanifest', 'src', 'node_modules'] },
  },
});
await server.listen();
console.log(`Open this address. The page reloads when you save a file, and Ctrl+C stops.

  ${server.resolvedUrls.local[0]}${pairingLink.hash}
`);
