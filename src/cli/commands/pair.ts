import { Invitations } from '../../relay/invitations.ts';
import { openExistingDataFolder } from '../../relay/open-data-folder.ts';
import { command } from '../command.ts';
import { warn, writeLine } from '../output.ts';
import {
  DATA_FLAG,
  describeInvitation,
  reportingSetupErrors,
  RIGHTS_FLAGS,
  rightsOfFlags,
} from '../relay-command.ts';

export default command({
  summary: 'Prints a new pairing link and code for the relay.',
  operands: [],
  flags: { ...RIGHTS_FLAGS, data: DATA_FLAG },
  run: ({ data, ...flags }) =>
    reportingSetupErrors(async () => {
      const invitations = new Invitations(openExistingDataFolder(data, warn));
      await writeLine(describeInvitation(invitations.create(rightsOfFlags(flags))));
    }),
});
