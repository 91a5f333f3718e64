// Starts a shell on an ssh host, with a terminal type that the host knows. It installs nothing there.
import type { Client, ClientChannel } from 'ssh2';
import { needsQuietLess, readCompiledEntry } from './shell-setup.ts';
import type { TargetContext, TargetServices } from './target.ts';

/** The nearest common entries, for a host that lacks ours. The last is taken on trust. */
const FALLBACKS: Readonly<Record<string, string[]>> = {
  vt101: ['vt100'],
  'vt101-w': ['vt100-w', 'vt100'],
  qvt103: ['vt100'],
  'qvt103-w': ['vt100-w', 'vt100'],
  'vt100-w': ['vt100'],
  vt131: ['vt102', 'vt100'],
  ibm3164: ['ibm3161', 'ibm3101', 'dumb'],
  ibm3101: ['dumb'],
  displaywriter: ['dumb'],
};

/** Other servers, such as a router's, may allow only one channel and have no POSIX shell. */
const UNIX_SERVERS = /^(OpenSSH(?!_for_Windows)|dropbear)/;
const PROBE_MS = 5000;
const MAX_PROBE_OUTPUT = 65_536;
const BACKSPACE = 8;

interface HostTerminal {
  term: string;
  /** Our compiled entry, which ncurses 6.1 and later read from the TERMINFO variable itself. */
  inline?: string;
  hasTabs: boolean;
}

/** Only an entry without tab stops: for the others a common entry serves, and leaves the login as it is. */
async function inlineEntry(type: string, services: TargetServices): Promise<string | undefined> {
  if (!type.startsWith('ibm')) return undefined;
  const entry = await readCompiledEntry(await services.shellSetup(), type);
  return entry && `hex:${entry.toString('hex')}`;
}

/** What a command prints. Empty if the host refuses it. */
function outputOf(client: Client, command: string): Promise<string> {
  return new Promise((resolve) => {
    client.exec(command, (error, channel) => {
      if (error) return resolve('');
      let output = '';
      const timer = setTimeout(() => resolve(''), PROBE_MS).unref();
      channel.on('data', (bytes: Buffer) => (output = (output + bytes).slice(-MAX_PROBE_OUTPUT)));
      channel
        .on('close', () => (clearTimeout(timer), resolve(output)))
        .on('error', () => resolve(''));
      channel.stderr.resume();
      channel.end();
    });
  });
}

/** The scripts have no quote or `!`, so that csh and fish pass them to sh unchanged. */
async function probe(
  client: Client,
  type: string,
  services: TargetServices,
): Promise<HostTerminal | undefined> {
  const inline = await inlineEntry(type, services);
  const report = (how: string): string =>
    `{ tput -T$t ht >/dev/null 2>&1; echo keyclick ${how} $t $?; exit; }`;
  const names = [type, ...(FALLBACKS[type] ?? [])];
  const script = [
    // Only our own entries have this long name, so it shows that the inline one was read.
    inline &&
      `t=${type}; export TERMINFO=${inline}; tput -T$t longname 2>&1 | grep Keyclick && ${report('inline')}; unset TERMINFO`,
    `for t in ${names.join(' ')}; do tput -T$t cols >/dev/null 2>&1 && ${report('own')}; done`,
    'echo keyclick own $t 0',
  ].filter(Boolean);
  const output = await outputOf(client, `sh -c '${script.join('; ')}'`);
  const [, how, term, status] = /keyclick (inline|own) (\S+) (\d+)$/m.exec(output) ?? [];
  if (!names.includes(term)) return undefined;
  return { term, inline: how === 'inline' ? inline : undefined, hasTabs: status === '0' };
}

export async function openShell(
  client: Client,
  host: { term: string | undefined; software: string },
  context: TargetContext,
  services: TargetServices,
): Promise<ClientChannel> {
  const { type, rows, cols } = context.terminal;
  const mayProbe = host.term === undefined && UNIX_SERVERS.test(host.software);
  const found = mayProbe ? await probe(client, type, services) : undefined;
  const term = host.term ?? found?.term ?? type;
  const pty = { term, rows, cols, width: 0, height: 0, modes: { VERASE: BACKSPACE } };
  const env = { LC_ALL: 'C' };
  return new Promise((resolve, reject) => {
    const opened = (error: Error | undefined, channel: ClientChannel): void =>
      error
        ? reject(new Error(`The host did not start a shell: ${error.message}.`))
        : resolve(channel);
    if (!found || found.hasTabs) return void client.shell(pty, { env }, opened);
    // The pty modes of ssh have no tab expansion, so a command sets it and then starts a login shell.
    const entry = found.inline ? `export TERMINFO=${found.inline}; ` : '';
    const less = needsQuietLess(term) ? 'export LESS=-d; ' : '';
    client.exec(`exec sh -c '${entry}${less}stty tab3; exec "$SHELL" -l'`, { pty, env }, opened);
  });
}
