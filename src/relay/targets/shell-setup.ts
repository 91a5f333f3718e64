import { execFile } from 'node:child_process';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { temporaryPathFor, type DataFolder } from '../data-folder.ts';
import { causeOf, codeOf, StorageError } from '../errors.ts';
import type { Log } from '../log.ts';

export interface ShellSetup {
  environment: Record<string, string>;
  /** A notice for the user, if the terminfo entries or the readline settings were not installed. */
  problem?: string;
}

const SUBFOLDER = 'shell';

/** Variables that describe the terminal, locale or npm script that the relay was started in. */
const NOT_INHERITED =
  /^(LANG|LANGUAGE|LC_.*|LINES|COLUMNS|TERM|TERM_.*|TERMCAP|COLORTERM|FORCE_COLOR|CLICOLOR.*|LESSCHARSET|TMUX.*|STY|WINDOW|WINDOWID|VTE_VERSION|npm_.*)$/;

/**
 * Prepares the files and environment for shells when the first one starts. A shell can run without
 * those files, so this never rejects, and after a failure the next shell tries again.
 */
export function cachedShellSetup(
  folder: DataFolder,
  terminfo: () => Promise<string>,
  log: Log,
): () => Promise<ShellSetup> {
  let cached: Promise<ShellSetup> | undefined;
  const setUp = async (): Promise<ShellSetup> => {
    const environment = inheritedEnvironment();
    environment.TERMINFO = folder.pathOf(SUBFOLDER);
    try {
      const source = await terminfo();
      environment.INPUTRC = folder.write(`${SUBFOLDER}/keyclick.inputrc`, readlineSettings());
      await installTerminfo(folder, source);
      return { environment };
    } catch (error) {
      cached = undefined;
      log.event(`the terminfo entries were not installed: ${causeOf(error)}`);
      const reason = error instanceof StorageError ? error.reason : causeOf(error);
      const problem = `The relay could not install this terminal’s terminfo entry: ${reason}.`;
      return { environment, problem };
    }
  };
  return () => (cached ??= setUp());
}

/** tic files an entry under its first letter, or on macOS under that letter's code. */
export async function readCompiledEntry(
  { environment }: ShellSetup,
  name: string,
): Promise<Buffer | undefined> {
  const read = (letter: string): Promise<Buffer> =>
    readFile(join(environment.TERMINFO, letter, name));
  return Promise.any([name[0], name.charCodeAt(0).toString(16)].map(read)).catch(() => undefined);
}

function inheritedEnvironment(): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  return { ...(Object.fromEntries(inherited) as Record<string, string>), LC_ALL: 'C' };
}

/** Readline sends xterm's bracketed-paste switch whatever terminfo says, and an IBM terminal shows it. */
function readlineSettings(): string {
  const included = process.env.INPUTRC ? [process.env.INPUTRC] : ['/etc/inputrc', '~/.inputrc'];
  return `${included.map((file) => `$include ${file}\n`).join('')}set enable-bracketed-paste off\n`;
}

/** tic writes in place, so on a full disk it would empty entries that work. It gets its own folder. */
async function installTerminfo(folder: DataFolder, source: string): Promise<void> {
  const sourceFile = folder.write(`${SUBFOLDER}/terminfo.src`, source);
  const compiled = temporaryPathFor(sourceFile);
  try {
    await mkdir(compiled);
    await runTic(sourceFile, compiled);
    // The entries are in subfolders named after their first letters.
    for (const letter of await readdir(compiled)) {
      for (const name of await readdir(join(compiled, letter))) {
        const entry = await readFile(join(compiled, letter, name));
        // Some versions of tic do not notice a failed write.
        if (entry.length === 0) throw new Error('the disk is full');
        folder.write(join(SUBFOLDER, letter, name), entry);
      }
    }
  } finally {
    folder.removeTemporary(compiled);
  }
}

async function runTic(sourceFile: string, outputFolder: string): Promise<void> {
  try {
    await promisify(execFile)('tic', ['-x', '-o', outputFolder, sourceFile]);
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') throw new Error('tic (ncurses) is not installed', { cause });
    const { stderr = '' } = cause as { stderr?: string };
    if (/No space left|quota exceeded/i.test(stderr))
      throw new Error('the disk is full', { cause });
    throw new Error(`tic failed (${stderr.trim().split('\n').at(-1)})`, { cause });
  }
}

/** `less` stops with a warning on a terminal that cannot scroll backward, unless it has `-d`. */
export const needsQuietLess = (term: string): boolean => term === 'ibm3101';
