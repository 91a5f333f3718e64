import { watchFile } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { InputError, quote } from '../../core/input-error.ts';
import { decodeTextFile } from '../../core/text-file.ts';
import { loadMirrors } from '../../headless/mirror.ts';
import { loadTerminfo, MODELS } from '../../registry.ts';
import {
  checkSettings,
  combine,
  parseConfigFile,
  type RelayConfig,
  type Settings,
} from '../../relay/config.ts';
import { createLog, type Log } from '../../relay/log.ts';
import { startRelay, type Relay } from '../../relay/relay.ts';
import { URL_PREFIXES } from '../../relay/targets/kinds.ts';
import { command, type FlagValues } from '../command.ts';
import { readChunks } from '../input.ts';
import { writeLine } from '../output.ts';
import { DATA_FLAG, describeInvitation, qrCode, reportingSetupErrors } from '../relay-command.ts';

const MAX_CONFIG_BYTES = 1_048_576;
const CONFIG_POLL_MS = 500;
/** Time for the apps to be told why their connections end. */
const STOP_WAIT_MS = 1000;

const FLAGS = {
  port: { value: 'N', help: 'The port; 0 takes any. The default is 7101, or the next free one.' },
  data: DATA_FLAG,
  target: {
    value: 'NAME=URL',
    repeats: true,
    help: `A host: ${URL_PREFIXES}.`,
  },
  allow: {
    value: 'RANGE:PORTS',
    repeats: true,
    help: 'Lets devices add hosts there, as in 192.168.1.0/24:23,2000-2010. "serial" lets them add its ports.',
  },
  config: { value: 'FILE', help: 'A JSON file of these settings. Flags override it.' },
  lan: { help: 'Serves the local network, over TLS.' },
  listen: { value: 'ADDRESS', help: 'Listens on this address only.' },
  cert: { value: 'FILE', help: 'A PEM certificate chain, in place of the local authority.' },
  key: { value: 'FILE', help: 'Its PEM private key.' },
  'trust-port': { value: 'N', help: 'The port of the page that offers the local authority.' },
  proxy: { value: 'URL', help: 'The https:// address of a TLS proxy in front of the relay.' },
  name: { value: 'NAME', repeats: true, help: 'Another name or address of this machine.' },
  origin: { value: 'URL', repeats: true, help: 'Another site whose app may use this relay.' },
  limit: { value: 'NAME=N', repeats: true, help: 'Sets a limit, such as holdSeconds=1800.' },
} as const;

/** Anything but digits stays text, so that the error can quote it. */
const numberIn = (text?: string): unknown => (text && /^\d+$/.test(text) ? Number(text) : text);

function assignments(flag: 'target' | 'limit', given: string[]): [string, string][] {
  const names = new Set<string>();
  return [...new Set(given)].map((text) => {
    const [, name, value] = /^([^=:]+)=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(`--${flag} takes ${FLAGS[flag].value}, not ${quote(text)}`);
    if (names.has(name)) throw new InputError(`--${flag} ${quote(name)} is given twice`);
    names.add(name);
    return [name, value];
  });
}

function settingsOfFlags(flags: FlagValues<typeof FLAGS>): Settings {
  const { data, listen, cert, key, proxy } = flags;
  const limits = assignments('limit', flags.limit).map(([name, text]) => [name, numberIn(text)]);
  const given = Object.entries({
    ...{ data, listen, cert, key, proxy },
    port: numberIn(flags.port),
    trustPort: numberIn(flags['trust-port']),
    lan: flags.lan || undefined,
    names: flags.name,
    origins: flags.origin,
    allow: flags.allow,
    targets: Object.fromEntries(assignments('target', flags.target)),
    limits: Object.fromEntries(limits),
  }).filter(([, value]) => value !== undefined);
  const flagName = (entry: string): string =>
    `--${entry
      .replace('trustPort', 'trust-port')
      .replace(/s?\.\d+$/, '')
      .replace('limits.', 'limit ')}`;
  return checkSettings(Object.fromEntries(given), '.', flagName);
}

async function settingsOfFile(file: string | undefined): Promise<Settings> {
  if (file === undefined) return { targets: [] };
  let bytes = Buffer.alloc(0);
  for await (const chunk of readChunks(file)) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_CONFIG_BYTES) throw new InputError(`${file} is larger than 1 MiB`);
  }
  return parseConfigFile(decodeTextFile(bytes), file);
}

async function allTerminfo(): Promise<string> {
  const entries = await Promise.all(MODELS.map(({ id }) => loadTerminfo(id)));
  return entries.map((entry) => `${entry}\n`).join('\n');
}

function startupMessage(
  { invitation, otherNames, trust, behindProxy, warning }: Relay,
  config: RelayConfig,
): string {
  const lines = [describeInvitation(invitation), ''];
  if (trust) {
    lines.push(
      `A new device must first trust this relay. This page shows how:\n\n  ${trust.address}\n`,
      qrCode(trust.address),
      `The authority's SHA-256 fingerprint is\n  ${trust.fingerprint}\n`,
    );
  }
  if (otherNames.length > 0) {
    lines.push(
      `If a device cannot reach that address, put one of these in its place: ${otherNames.join(', ')}`,
    );
  }
  if (behindProxy) lines.push(`Point the proxy at ${behindProxy}`);
  if (warning) lines.push(warning);
  const targets = config.targets.map(({ name, kind }) => `${name} (${kind})`).join(', ');
  lines.push(`Targets: ${targets || 'none; name one with --target'}. Ctrl+C stops the relay.`);
  return lines.join('\n');
}

/** Polls, because editors replace a file, which ends a watch on it. */
function followConfig(
  file: string,
  first: RelayConfig,
  read: () => Promise<RelayConfig>,
  relay: Relay,
  log: Log,
): void {
  const fixedPart = (config: RelayConfig): string =>
    JSON.stringify(
      Object.entries({ ...config, version: 1, targets: [], allow: [], limits: {} }).sort(),
    );
  watchFile(file, { interval: CONFIG_POLL_MS, persistent: false }, async () => {
    try {
      const config = await read();
      // A file with no targets means a shell only for a relay that is on loopback now.
      if (fixedPart(config) !== fixedPart(first))
        throw new InputError('only targets, allow and limits can change without a restart');
      relay.reconfigure(config);
      log.event(`took up the changed ${file}`);
    } catch (error) {
      log.event(`ignored the changed config file: ${(error as Error).message}`);
    }
  });
}

export default command({
  summary: 'Serves the app, the relay and sync, and prints the address to open.',
  operands: [],
  flags: FLAGS,
  run: (flags) =>
    reportingSetupErrors(async () => {
      const readConfig = async (): Promise<RelayConfig> =>
        combine(await settingsOfFile(flags.config), settingsOfFlags(flags));
      const config = await readConfig();
      const log = createLog((line) => process.stderr.write(`${line}\n`));
      const relay = await startRelay(config, {
        appFolder: fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url)),
        terminfo: allTerminfo,
        loadMirrors,
        log,
      });
      if (flags.config) followConfig(flags.config, config, readConfig, relay, log);
      // With `once`, a second Ctrl+C ends the process without waiting.
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.once(signal, async () => {
          await Promise.all([relay.stop(), sleep(STOP_WAIT_MS, undefined, { ref: false })]);
          process.exit();
        });
      }
      await writeLine(startupMessage(relay, config));
    }),
});
