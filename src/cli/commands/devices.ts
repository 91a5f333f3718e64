import { InputError, quote } from '../../core/input-error.ts';
import { Devices, type Device } from '../../relay/devices.ts';
import { openExistingDataFolder } from '../../relay/open-data-folder.ts';
import { command } from '../command.ts';
import { warn, writeLine } from '../output.ts';
import { DATA_FLAG, reportingSetupErrors } from '../relay-command.ts';

function findDevice(devices: Device[], wanted: string): Device {
  const matches = devices.filter(({ id, name }) => id === wanted || name === wanted);
  if (matches.length === 1) return matches[0];
  const problem = matches.length === 0 ? 'no device is' : 'several devices are';
  const ids = (matches.length === 0 ? devices : matches).map(({ id }) => id).join(', ');
  throw new InputError(
    `${problem} called ${quote(wanted)}; ${ids ? `the ids are ${ids}` : 'none is paired'}`,
  );
}

function table(devices: Device[]): string {
  if (devices.length === 0) return 'No device is paired.';
  const rows = devices.map(
    ({ id, name, pairedAt }) => `${id}  ${pairedAt.slice(0, 16).replace('T', ' ')}  ${name}`,
  );
  return ['ID        PAIRED (UTC)      NAME', ...rows].join('\n');
}

export default command({
  summary: 'Lists the paired devices, or revokes one and ends its connections.',
  operands: [],
  flags: {
    revoke: { value: 'ID', repeats: true, help: 'Revokes the device with this id or name.' },
    json: { help: 'Prints the list as JSON.' },
    data: DATA_FLAG,
  },
  run: ({ revoke, json, data }) =>
    reportingSetupErrors(async () => {
      const devices = new Devices(openExistingDataFolder(data, warn));
      for (const device of revoke.map((wanted) => findDevice(devices.list(), wanted))) {
        devices.revoke(device.id);
        if (!json) await writeLine(`Revoked ${device.id}, ${device.name}.`);
      }
      const list = devices.list();
      if (json) await writeLine(JSON.stringify(list, ['id', 'name', 'pairedAt']));
      else if (revoke.length === 0) await writeLine(table(list));
    }),
});
