import { quoted, SetupError } from '../errors.ts';
import { TARGET_KINDS } from './kinds.ts';
import { TargetUrl } from './target-url.ts';
import type { Target } from './target.ts';

const NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,39}$/u;
/** `&link=NAME` gives these to the app's own links. */
const RESERVED = ['local', 'practice'];

/** Files are named from the folder `base`. */
export function parseTarget(name: string, text: string, base: string): Target {
  try {
    if (!NAME.test(name)) {
      throw new SetupError('a name is up to 40 letters, digits, dots, hyphens and underscores');
    }
    if (RESERVED.includes(name)) throw new SetupError('the app keeps that name for its own link');
    const url = new TargetUrl(text, base);
    if (!Object.hasOwn(TARGET_KINDS, url.scheme)) {
      const starts = 'shell:, telnet://, tcp://, ssh://, rfc2217:// or serial:';
      throw new SetupError(`it must start with ${starts}${url.scheme && `, not ${url.scheme}:`}`);
    }
    const kind = url.scheme as Target['kind'];
    const { wire, load } = TARGET_KINDS[kind](url);
    url.checkNoOtherOptions();
    return {
      name,
      kind,
      wire,
      dial: async (context, services) => (await load())(context, services),
    };
  } catch (error) {
    if (error instanceof SetupError) error.message = `target ${quoted(name)}: ${error.message}`;
    throw error;
  }
}
