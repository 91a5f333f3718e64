import { readdir } from 'node:fs/promises';
import { sha256 } from '../devices.ts';

const BY_ID = '/dev/serial/by-id';

export interface ListedPort {
  /** What a device names it by, since a device never gives a path. */
  id: string;
  label: string;
  path: string;
}

/** The relay's own serial ports. On Linux, the names that survive replugging come first. */
export async function listSerialPorts(): Promise<ListedPort[]> {
  const stable = (await readdir(BY_ID).catch(() => [])).map((name) => ({
    label: name,
    path: `${BY_ID}/${name}`,
  }));
  // On Linux this fails where udevadm is missing.
  const listed = await import('serialport')
    .then(({ SerialPort }) => SerialPort.list())
    .catch(() => []);
  const others = listed
    .filter(({ pnpId }) => !stable.some(({ label }) => label === pnpId))
    .map(({ path, manufacturer }) => ({
      label: [path, manufacturer].filter(Boolean).join(', '),
      path,
    }));
  return [...stable, ...others].map((port) => ({ ...port, id: sha256(port.path).slice(0, 16) }));
}
