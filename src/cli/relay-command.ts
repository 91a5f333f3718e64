import { renderUnicodeCompact } from 'uqr';
import { InputError, quote } from '../core/input-error.ts';
import { SetupError } from '../relay/errors.ts';
import type { Invitation } from '../relay/invitations.ts';
import { rightsOf, type Rights } from '../relay/rights.ts';
import { TARGET_NAME } from '../relay/targets/parse-target.ts';
import type { FlagValues } from './command.ts';

export const DATA_FLAG = {
  value: 'DIR',
  help: 'The folder for all that the relay stores. The default is ~/.local/share/keyclick.',
} as const;

/** Turns the relay's `SetupError` into an `InputError`: one line, and exit status 2. */
export async function reportingSetupErrors(run: () => Promise<void>): Promise<void> {
  try {
    await run();
  } catch (error) {
    throw error instanceof SetupError ? new InputError(error.message) : error;
  }
}

const WHITE_ON_BLACK = '\x1b[97;40m';
const PLAIN = '\x1b[0m';

/** The block characters are the light squares, so the colours are set whatever the theme is. */
export function qrCode(text: string): string {
  const paint = (line: string): string =>
    process.stdout.isTTY ? WHITE_ON_BLACK + line + PLAIN : line;
  const lines = renderUnicodeCompact(text, { border: 2 }).split('\n');
  return lines.map((line) => `  ${paint(line)}\n`).join('');
}

export function describeInvitation({ link, code, seconds }: Invitation): string {
  const time = seconds < 120 ? `${seconds} seconds` : `${Math.floor(seconds / 60)} minutes`;
  if (!link) {
    return [
      `Type this pairing code in the app, under Connect:\n\n  ${code}\n`,
      `It works once, within ${time}. The relay's stored address was damaged, so there is no link until it restarts.`,
    ].join('\n');
  }
  // Only an address with TLS is of use to another device.
  const isForOthers = link.startsWith('https:');
  return [
    `Open this address. It pairs the browser that opens it:\n\n  ${link}\n`,
    ...(isForOthers ? [qrCode(link)] : []),
    `Or type this pairing code in the app, under Connect:\n\n  ${code}\n`,
    `Each works once, within ${time}. "keyclick pair" gives new ones.`,
  ].join('\n');
}

export const RIGHTS_FLAGS = {
  only: { value: 'TARGET', repeats: true, help: 'The device may reach only this target.' },
  watch: { help: 'The device may only watch shared targets.' },
} as const;

export function rightsOfFlags({ only, watch }: FlagValues<typeof RIGHTS_FLAGS>): Rights {
  const names = only.flatMap((list) => list.split(','));
  const wrong = names.find((name) => !TARGET_NAME.test(name));
  if (wrong !== undefined)
    throw new InputError(`--only takes a target's name, not ${quote(wrong)}`);
  return rightsOf({ only: names, watch });
}
