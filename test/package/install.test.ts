// Installs Keyclick as a user would. It needs the npm registry, or a cache that holds our packages.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { ROOT } from '../../scripts/run.js';
import { launchBrowser } from '../support/browser.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { openTablet, serveApp, touchKeyboard, untilScreen } from '../support/page.ts';

const { version } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
const scratch = fs.mkdtempSync(join(tmpdir(), 'keyclick-install-'));
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true, force: true });
});

// Under `npm test`, the path leads to our own tools, and some variables to our own folder.
const OURS = /^(npm_(package|lifecycle|config_local_prefix)|GIT_|NODE_TEST|INIT_CWD)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ''),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  // npm 12 refuses a git dependency without this, and earlier versions do not mind it.
  npm_config_allow_git: 'all',
};

const run = async (cwd, program, ...args) =>
  (await promisify(execFile)(program, args, { cwd, env })).stdout;

/** The sources as they are now, with nothing built. Packing builds, so it must not happen here. */
function copyOfSources(name) {
  const isSource = (path) => !/^\/?(node_modules|dist|test-output|\.cache|\.git)$/.test(path);
  const folder = join(scratch, name);
  fs.cpSync(ROOT, folder, { recursive: true, filter: (path) => isSource(path.slice(ROOT.length)) });
  return folder;
}

async function installInEmptyFolder(name, source) {
  const folder = join(scratch, name);
  fs.mkdirSync(folder);
  await run(folder, 'npm', 'install', '--prefix', folder, source);
  return folder;
}

async function assertCommandsWork(t, folder) {
  const keyclick = (...args) => run(folder, 'npx', '--no', '--', 'keyclick', ...args);
  assert.equal(await keyclick('--version'), `${version}\n`);
  fs.writeFileSync(join(folder, 'capture'), '\x1b[2;3Hhello');
  assert.match(await keyclick('replay', '--model', 'vt101', 'capture'), /^\n {2}hello\n/);

  const flags = ['--port', '0', '--data', 'data', '--target', 'shell=shell:'];
  // In a group of its own, so that the signal reaches the relay and not only npx.
  const options = { cwd: folder, env, detached: true };
  const relay = spawn('npx', ['--no', '--', 'keyclick', 'serve', ...flags], options);
  const closed = once(relay, 'close');
  t.after(() => (relay.exitCode ?? process.kill(-relay.pid), closed));
  let printed = '';
  for (const stream of [relay.stdout, relay.stderr]) stream.on('data', (text) => (printed += text));
  await eventually(() => assert.match(printed, /Targets: shell/), 120_000);

  const address = new URL(/http:\S+#\S+/.exec(printed)[0]);
  address.search = '?model=vt101&link=shell';
  const page = await openTablet(t, browser, address.href);
  await untilScreen(page, /[$#%>]$/m);
  await (await touchKeyboard(page, 'vt101')).type('expr 6000 + 502\r');
  await untilScreen(page, /^6502$/m);
}

async function assertExampleEchoes(t, folder, path) {
  const host = await serveApp(folder);
  t.after(host.stop);
  const page = await openTablet(t, browser, host.address + path, {
    viewport: { width: 1180, height: 1100 },
  });
  await untilScreen(page, /^READY$/m);
  await (await touchKeyboard(page, 'vt101')).type('hi\rx');
  await untilScreen(page, /^READY\nHI\nX$/m);
}

describe('installed', { concurrency: true }, () => {
  test('from a git URL, serve and replay work', needs('git'), async (t) => {
    const sources = copyOfSources('repository');
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
    await run(sources, 'git', 'init');
    await run(sources, 'git', 'add', '.');
    await run(sources, 'git', ...identity, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'All');
    const folder = await installInEmptyFolder('from-git', `git+${pathToFileURL(sources)}`);
    await assertCommandsWork(t, folder);
  });

  test('from npm pack', { concurrency: false }, async (t) => {
    const sources = copyOfSources('sources');
    fs.symlinkSync(join(ROOT, 'node_modules'), join(sources, 'node_modules'));
    await run(sources, 'npm', 'pack');
    const folder = await installInEmptyFolder('from-pack', `${sources}/keyclick-${version}.tgz`);
    fs.cpSync(join(folder, 'node_modules/keyclick/examples'), folder, { recursive: true });
    await run(folder, 'npm', 'pkg', 'set', 'type=module');

    await t.test('serve and replay work', (t) => assertCommandsWork(t, folder));

    await t.test('the headless example runs', async () => {
      assert.match(await run(folder, process.execPath, 'headless.js'), /A-113/);
    });

    await t.test('the element example works on a static host', (t) =>
      assertExampleEchoes(t, join(folder, 'node_modules/keyclick'), 'examples/element.html'),
    );

    await t.test('the element example works through a bundler', async (t) => {
      const rollupOptions = { input: join(folder, 'element.html') };
      await build({ root: folder, base: './', logLevel: 'error', build: { rollupOptions } });
      await assertExampleEchoes(t, join(folder, 'dist'), 'element.html');
    });

    await t.test('both exports have types that stand alone', async () => {
      fs.copyFileSync(new URL('consumer.ts', import.meta.url), join(folder, 'consumer.ts'));
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
      await run(folder, process.execPath, tsc, ...flags, 'consumer.ts').catch(({ stdout }) =>
        assert.fail(stdout),
      );
    });
  });
});

test('the lock file names no registry', () => {
  assert.doesNotMatch(fs.readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved"/);
});
