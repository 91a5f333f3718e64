import { InputError } from '../../core/input-error.ts';
import { DataFolder } from '../../relay/data-folder.ts';
import { invite, type PairingSettings } from '../../relay/invitations.ts';
import { command } from '../command.ts';
import { writeLine } from '../output.ts';
import { DATA_FLAG, describeInvitation, reportingSetupErrors } from '../relay-command.ts';

export default command({
  summary: 'Prints a new pairing link and code for the relay.',
  operands: [],
  flags: { data: DATA_FLAG },
  run: ({ data }) =>
    reportingSetupErrors(async () => {
      const folder = DataFolder.existing(data);
      const whereabouts = folder.read<PairingSettings>('whereabouts');
      if (!whereabouts) throw new InputError(`no relay has started with ${folder.path} yet`);
      await writeLine(describeInvitation(invite(folder, whereabouts)));
    }),
});
