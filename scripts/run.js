import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's folder, and ends this script if it fails. */
export function run(program, ...args) {
  const shell = process.platform === 'win32' && program === 'npm';
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export const npm = (...args) => run('npm', ...args);

/** Installs the locked packages, unless they are newer than the lock file. */
export function installPackages() {
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const installed = join(ROOT, 'node_modules/.package-lock.json');
  const changedAt = (path) => statSync(path).mtimeMs;
  if (existsSync(installed) && changedAt(installed) >= changedAt(join(ROOT, 'package-lock.json'))) {
    return;
  }
  // Every package that we use ships its binaries, so nothing needs to run at install time.
  npm('ci', '--include=dev', '--ignore-scripts');
}
