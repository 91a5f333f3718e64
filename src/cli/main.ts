import { version } from '../../package.json';
import { InputError, quote } from '../core/input-error.ts';
import { runCommand, twoColumns } from './command.ts';
import { COMMANDS } from './commands.ts';

const EXIT_BAD_INPUT = 2;

async function overview(): Promise<string> {
  const summaryOf = async (name: string): Promise<string[]> => [
    name,
    (await COMMANDS[name]()).default.summary,
  ];
  const commands = twoColumns(await Promise.all(Object.keys(COMMANDS).sort().map(summaryOf)));
  const more = 'keyclick COMMAND --help lists its flags. keyclick --version prints the version.';
  return `Usage: keyclick COMMAND [flags]\n\n${commands}\n${more}\n`;
}

async function main([name, ...args]: string[]): Promise<void> {
  if (name === '--version') return void process.stdout.write(`${version}\n`);
  if (['--help', '-h', 'help'].includes(name)) return void process.stdout.write(await overview());
  if (!Object.hasOwn(COMMANDS, name)) {
    const problem = name === undefined ? 'no command given' : `unknown command ${quote(name)}`;
    throw new InputError(`${problem}; the commands are ${Object.keys(COMMANDS).sort().join(', ')}`);
  }
  await runCommand(name, (await COMMANDS[name]()).default, args);
}

// A reader such as `head` may stop early, and that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`keyclick: ${error.message}\n`);
  process.exitCode = EXIT_BAD_INPUT;
}
