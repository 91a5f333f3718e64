import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { TERMINAL_TYPE } from '../../protocol/app-messages.ts';
import { CODE_PAGE_NAMES } from '../../tn3270/code-pages.ts';
import { SetupError } from '../errors.ts';
import type { TargetUrl } from './target-url.ts';
import type { SerialWiring, Dial, Target } from './target.ts';

/** Reads a target's URL when the relay starts. `load` imports its code when it is first dialled. */
type TargetKind = (url: TargetUrl) => { wire: Target['wire']; load(): Promise<Dial> };

const TELNET_PORT = 23;
const SSH_PORT = 22;

const networkWire = (hasParity: boolean): Target['wire'] =>
  hasParity ? 'network-parity' : 'network';

const wiringOf = (url: TargetUrl): SerialWiring => ({
  rtsCts: url.flag('rtscts', false),
  hasModemLines: url.flag('modem', true),
});

/** Every kind of target, by its URL scheme. docs/architecture.md says how to add one. */
export const TARGET_KINDS: Readonly<Record<Target['kind'], TargetKind>> = {
  shell(url) {
    const command = url.rest();
    const load = async (): Promise<Dial> =>
      (await import('./shell.ts')).dialShell.bind(null, command);
    return { wire: 'network', load };
  },

  telnet(url) {
    const target = {
      ...url.endpoint(TELNET_PORT),
      negotiates: url.flag('negotiate', true),
      asksForBinary: url.flag('binary', false),
      breakIsInterrupt: url.choice('break', 'brk', 'ip') === 'ip',
      term: url.option('term', TERMINAL_TYPE),
      hasParity: url.flag('parity', false),
    };
    if (target.asksForBinary && !target.negotiates) {
      throw new SetupError('binary=true starts a negotiation, which negotiate=false forbids');
    }
    const load = async (): Promise<Dial> =>
      (await import('./telnet.ts')).dialTelnet.bind(null, target);
    return { wire: networkWire(target.hasParity), load };
  },

  tcp(url) {
    const target = url.endpoint();
    const load = async (): Promise<Dial> => (await import('./tcp.ts')).dialTcp.bind(null, target);
    return { wire: networkWire(url.flag('parity', false)), load };
  },

  ssh(url) {
    const keyFile = url.file('key');
    if (keyFile && !existsSync(keyFile)) throw new SetupError(`there is no key file ${keyFile}`);
    const target = {
      user: url.user() ?? userInfo().username,
      ...url.endpoint(SSH_PORT),
      keyFile,
      isLegacy: url.flag('legacy', false),
      agent: url.flag('agent', true) ? process.env.SSH_AUTH_SOCK : undefined,
      term: url.option('term', TERMINAL_TYPE),
    };
    const load = async (): Promise<Dial> => (await import('./ssh.ts')).dialSsh.bind(null, target);
    return { wire: 'network', load };
  },

  rfc2217(url) {
    const target = { ...url.endpoint(), ...wiringOf(url) };
    const load = async (): Promise<Dial> =>
      (await import('./rfc2217.ts')).dialRfc2217.bind(null, target);
    return { wire: 'serial', load };
  },

  tn3270(url) {
    const target = {
      ...url.endpoint(TELNET_PORT),
      usesTls: url.flag('tls', false),
      authorityFile: url.file('ca'),
      deviceName: url.option('lu', /^[\w#$@.-]{1,17}$/),
      codePage: url.option('codepage', new RegExp(`^(${CODE_PAGE_NAMES.join('|')})$`)),
    };
    if (target.authorityFile && !target.usesTls) throw new SetupError('ca= needs tls=true');
    const load = async (): Promise<Dial> =>
      (await import('./tn3270.ts')).dialTn3270.bind(null, target);
    return { wire: 'network', load };
  },

  serial(url) {
    const target = { path: url.path(), ...wiringOf(url) };
    const load = async (): Promise<Dial> =>
      (await import('./serial.ts')).dialSerial.bind(null, target);
    return { wire: 'serial', load };
  },
};

/** How a target's URL can start, for help and error messages. */
export const URL_PREFIXES = Object.keys(TARGET_KINDS)
  .map((scheme) => (scheme === 'shell' || scheme === 'serial' ? `${scheme}:` : `${scheme}://`))
  .join(', ')
  .replace(/, (?=\S+$)/, ' or ');
