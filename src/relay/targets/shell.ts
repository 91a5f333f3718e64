import { spawn, type IPty } from '@lydell/node-pty';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { endForegroundJobs } from './foreground-jobs.ts';
import { drainBeforeClose, PtyWriter } from './pty-io.ts';
import { needsQuietLess } from './shell-setup.ts';
import {
  INTERRUPT,
  onClose,
  type TargetContext,
  type TargetServices,
  type Host,
} from './target.ts';

/** How long dialling waits for the shell's prompt, so that early typing is not echoed before it. */
const PROMPT_MS = 2000;

/** Sets the erase key and tab expansion from terminfo, as `tset` does. */
const CONFIGURE_TTY = [
  `[ "$(tput kbs 2>/dev/null)" = "$(printf '\\b')" ] && stty erase '^H'`,
  'tput ht >/dev/null 2>&1 || stty tab3',
].join('; ');

/** node-pty leaves the other connections' ptys open in each new process. Plain sh cannot close them. */
const BASH = '/bin/bash';
const CLOSE_INHERITED =
  'for fd in /dev/fd/*; do fd=${fd##*/}; ((fd > 2)) && eval "exec $fd>&-"; done';

/** The command line that prepares the pty and then execs `program`. */
function launcherOf(program: string[], { PS1 }: Record<string, string>): string[] {
  const start = `${CONFIGURE_TTY}; exec "$@"`;
  if (!existsSync(BASH)) return ['/bin/sh', '-c', start, 'sh', ...program];
  // This bash reads no start-up file, but it unsets PS1, so that is passed on separately.
  const prompt = PS1 === undefined ? [] : ['env', `PS1=${PS1}`];
  return [BASH, '--norc', '-pc', `${CLOSE_INHERITED}; ${start}`, 'sh', ...prompt, ...program];
}

/** Runs the owner's command, or else the owner's shell, on a pty. */
export async function dialShell(
  command: string,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  if (process.platform === 'win32') throw new Error('A shell target needs a Unix machine, or WSL.');
  const { environment, problem } = await services.shellSetup();
  context.signal.throwIfAborted();
  if (problem) context.notice(problem);

  const { type, rows, cols } = context.terminal;
  const program = command ? ['/bin/sh', '-c', command] : [process.env.SHELL || '/bin/sh'];
  const [launcher, ...args] = launcherOf(program, environment);
  const pty = spawn(launcher, args, {
    name: type,
    rows,
    cols,
    cwd: command ? process.cwd() : homedir(),
    env: needsQuietLess(type) ? { LESS: '-d', ...environment } : environment,
    encoding: null,
  });
  const writer = new PtyWriter(pty);
  let hasExited = false;
  pty.onData((bytes) => context.data(bytes as unknown as Buffer));
  drainBeforeClose(pty, context.data, () => writer.stop());
  pty.onExit(({ exitCode, signal }) => {
    hasExited = true;
    const how = signal ? ` by signal ${signal}` : exitCode ? ` with status ${exitCode}` : '';
    context.end(`The ${command ? 'program' : 'shell'} ended${how}.`);
  });
  onClose(context, () => {
    if (hasExited) return;
    const closePty = (): void => (pty as IPty & { destroy(): void }).destroy();
    services.delayExit(endForegroundJobs(pty.pid, closePty));
  });
  if (!command) {
    await new Promise<void>((resolve) => {
      const listener = pty.onData(() => resolve(listener.dispose()));
      setTimeout(resolve, PROMPT_MS).unref();
    });
  }

  return {
    write: (bytes, onWritten) => writer.write(bytes, onWritten),
    setPaused: (paused) => (paused ? pty.pause() : pty.resume()),
    sendBreak: () => writer.writeUrgent(INTERRUPT),
    terminalChanged: (terminal) => writer.isOpen && pty.resize(terminal.cols, terminal.rows),
  };
}
