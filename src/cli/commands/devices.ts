import { InputError, quote } from '../../core/input-error.ts';
import { MAX_DEVICE_NAME } from '../../protocol/wire.ts';
import { Devices, type Device } from '../../relay/devices.ts';
import { openExistingDataFolder } from '../../relay/open-data-folder.ts';
import { describeRights, isRestricted } from '../../relay/rights.ts';
import { command, type FlagValues } from '../command.ts';
import { warn, writeLine } from '../output.ts';
import { DATA_FLAG, reportingSetupErrors, RIGHTS_FLAGS, rightsOfFlags } from '../relay-command.ts';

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
    (device) => `${device.id}  ${device.pairedAt.slice(0, 16).replace('T', ' ')}  ${device.name}`,
  );
  const heading = 'ID        PAIRED (UTC)      NAME';
  if (!devices.some(isRestricted)) return [heading, ...rows].join('\n');
  const end = Math.max(heading.length, ...rows.map(({ length }) => length));
  const withRights = (row: string, rights: string): string => `${row.padEnd(end)}  ${rights}`;
  return [
    withRights(heading, 'RIGHTS'),
    ...rows.map((row, at) => withRights(row, describeRights(devices[at]))),
  ].join('\n');
}

function changeDevice(
  devices: Devices,
  flags: FlagValues<typeof RIGHTS_FLAGS> & { change?: string; all: boolean; name?: string },
): void {
  const { change, all, name } = flags;
  const rights = rightsOfFlags(flags);
  const setsRights = all || isRestricted(rights);
  if (all && isRestricted(rights))
    throw new InputError('--all goes with neither --only nor --watch');
  if ((change !== undefined) !== (setsRights || name !== undefined))
    throw new InputError('--change ID goes with --only, --watch, --all or --name');
  if (change !== undefined)
    devices.change(findDevice(devices.list(), change).id, {
      ...(setsRights && rights),
      name: name?.slice(0, MAX_DEVICE_NAME),
    });
}

export default command({
  summary: 'Lists the paired devices, changes one, or revokes one. Either ends its connections.',
  operands: [],
  flags: {
    revoke: { value: 'ID', repeats: true, help: 'Revokes the device with this id or name.' },
    change: { value: 'ID', help: 'The device that --only, --watch, --all or --name changes.' },
    ...RIGHTS_FLAGS,
    all: { help: 'The device may do everything.' },
    name: { value: 'NAME', help: 'The device’s new name.' },
    json: { help: 'Prints the list as JSON.' },
    data: DATA_FLAG,
  },
  run: ({ revoke, json, data, ...flags }) =>
    reportingSetupErrors(async () => {
      const devices = new Devices(openExistingDataFolder(data, warn));
      for (const device of revoke.map((wanted) => findDevice(devices.list(), wanted))) {
        devices.revoke(device.id);
        if (!json) await writeLine(`Revoked ${device.id}, ${device.name}.`);
      }
      changeDevice(devices, flags);
      const list = devices.list();
      if (json) await writeLine(JSON.stringify(list, ['id', 'name', 'pairedAt', 'only', 'watch']));
      else if (revoke.length === 0) await writeLine(table(list));
    }),
});
