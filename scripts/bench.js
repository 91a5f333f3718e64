import { installPackages, run } from './run.js';

installPackages();
run(process.execPath, 'scripts/build.js');
run(process.execPath, 'scripts/build-exports.js');
run(process.execPath, '--import=tsx', 'bench/run.ts', ...process.argv.slice(2));
