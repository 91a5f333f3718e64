import { quoted, SetupError } from '../errors.ts';
import { TERMINAL_TYPE } from '../../protocol/app-messages.ts';
import { TARGET_KINDS, URL_PREFIXES } from './kinds.ts';
import { TargetUrl } from './target-url.ts';
import type { Target } from './target.ts';

export const TARGET_NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,39}$/u;
/** In the app's `&link=NAME`, these mean its built-in links. */
const RESERVED = ['local', 'practice'];

/** Relative paths start from the folder `base`. */
export function parseTarget(name: string, text: string, base: string): Target {
  try {
    if (!TARGET_NAME.test(name)) {
      throw new SetupError('a name is up to 40 letters, digits, dots, hyphens and underscores');
    }
    if (RESERVED.includes(name))
      throw new SetupError('the app reserves that name for a built-in link');
    const url = new TargetUrl(text, base);
    if (!Object.hasOwn(TARGET_KINDS, url.scheme)) {
      const found = url.scheme && `, not ${url.scheme}:`;
      throw new SetupError(`it must start with ${URL_PREFIXES}${found}`);
    }
    const kind = url.scheme as Target['kind'];
    const { wire, load } = TARGET_KINDS[kind](url);
    const modern = url.flag('modern', kind === 'shell' || kind === 'ssh');
    const shared = url.flag('shared', false);
    const sharing = { logFile: url.file('log'), firstType: url.option('terminal', TERMINAL_TYPE) };
    if (!shared && (sharing.logFile || sharing.firstType))
      throw new SetupError('log= and terminal= need shared=true');
    url.checkNoOtherOptions();
    return {
      name,
      kind,
      wire,
      modern,
      url: text,
      ...(shared && { shared, ...sharing }),
      dial: async (context, services) => (await load())(context, services),
    };
  } catch (error) {
    if (error instanceof SetupError) error.message = `target ${quoted(name)}: ${error.message}`;
    throw error;
  }
}
