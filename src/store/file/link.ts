// A setup as a link: an export of it alone, without secrets, in the address's fragment.
import { toBytes, toText } from '../../core/bytes.ts';
import { InputError } from '../../core/input-error.ts';
import { loadModel } from '../../registry.ts';
import { checksum } from '../checksum.ts';
import type { Setups } from '../setups.ts';
import { exportSetups } from './export.ts';
import { FORMAT, VERSION, type SetupsFile } from './format.ts';

export const LINK_PREFIX = '#setup=';

export async function setupFragment(setups: Setups, id: string): Promise<string> {
  const all = JSON.parse((await exportSetups(setups, false)).text) as SetupsFile;
  const setup = all.setups.find((each) => each.id === id);
  if (!setup) throw new InputError('that setup needs a newer Keyclick');
  const { settings: table } = await loadModel(setup.model);
  const settings = Object.fromEntries(
    Object.entries(setup.settings ?? {}).filter(([name, value]) => value !== table[name].default),
  );
  // A model's default setup must not replace that of whoever opens the link.
  const sharedId = id === setup.model ? `${id}-${checksum(setup).toString(36)}` : id;
  const file: SetupsFile = {
    format: FORMAT,
    version: VERSION,
    secretsIncluded: false,
    setups: [{ ...setup, id: sharedId, settings }],
  };
  const base64 = btoa(toText(new TextEncoder().encode(JSON.stringify(file))));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The export that a fragment holds. */
export function readFragment(fragment: string): Uint8Array {
  try {
    const text = atob(fragment.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    // A link that was cut short is still base 64.
    JSON.parse(text);
    return toBytes(text);
  } catch {
    throw new InputError('The link to that setup is damaged. Ask for it again.');
  }
}
