import { version } from '../../package.json';
import { InputError, quote } from '../core/input-error.ts';
import { causeOf, codeOf } from '../relay/errors.ts';
import { runCommand, twoColumns } from './command.ts';
import { COMMANDS } from './commands.ts';

const EXIT_FAILURE = 1;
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

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop early, which is not an error.
  if (codeOf(error) === 'EPIPE') process.exit();
  process.stderr.write(`keyclick: cannot write to standard output: ${causeOf(error)}\n`);
  process.exit(EXIT_FAILURE);
});
// A log on a full disk or a closed pipe must not end the relay, and there is nowhere to report it.
process.stderr.on('error', () => {});

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`keyclick: ${error.message}\n`);
  process.exitCode = EXIT_BAD_INPUT;
}
