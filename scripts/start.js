import { installPackages, run } from './run.js';

const flags = process.argv.slice(2);
// A relay that others can reach has a shell only if its owner names one.
const isOwnersChoice = flags.some(
  (flag) => /^--(lan|listen|proxy|config|target=?shell=)/.test(flag) || flag.startsWith('shell='),
);

const isLoopback = !flags.some((flag) => /^--(lan|listen|proxy|config)/.test(flag));

installPackages();
run(process.execPath, 'scripts/build.js');
process.argv = [
  ...process.argv.slice(0, 2),
  'serve',
  ...(isOwnersChoice ? [] : ['--target', 'shell=shell:']),
  ...(isLoopback ? ['--allow', '127.0.0.0/8:*', '--allow', '[::1]:*'] : []),
  ...flags,
];
// In this process, so that a signal for npm's child reaches the relay.
await import('../bin/keyclick.js');
