import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { DataFolder, defaultDataPath } from './data-folder.ts';
import { Devices } from './devices.ts';
import { SetupError } from './errors.ts';
import { Invitations } from './invitations.ts';
import { Records } from './records.ts';
import { BlobStore } from './sync/blob-store.ts';
import { hostKeyRecords } from './targets/ssh-host-keys.ts';

type Report = (line: string) => void;

const FORMAT = 'format';
const SUBFOLDERS = ['.', 'devices', 'invitations', 'host-keys', 'shell', 'sync', 'targets'];

/** `format.json` holds only a version, which is that of the folder's layout. */
const formatRecords = (folder: DataFolder): Records<object> =>
  new Records(folder, '.', () => v.object({}));

/** Creates or opens the folder for a relay, and reports what is damaged before any device needs it. */
export function openDataFolder(path: string | undefined, report: Report): DataFolder {
  const folder = new DataFolder(path ?? defaultDataPath(), report);
  const format = formatRecords(folder);
  const isMarked = format.read(FORMAT) !== undefined;
  for (const name of SUBFOLDERS) folder.tolerating(() => folder.removeAbandonedWrites(name));
  if (!isMarked) format.write(FORMAT, {});

  folder.tolerating(() => new Devices(folder).list());
  folder.tolerating(() => new Invitations(folder).lastSettings());
  folder.tolerating(() => hostKeyRecords(folder).readAll());
  folder.tolerating(() => new BlobStore(folder).groups());
  return folder;
}

/** For commands that are of no use in a folder that no relay has opened. It creates nothing. */
export function openExistingDataFolder(path: string | undefined, report: Report): DataFolder {
  const folder = new DataFolder(path ?? defaultDataPath(), report);
  const format = formatRecords(folder);
  const isMarked = format.read(FORMAT) !== undefined || existsSync(format.pathOf(FORMAT));
  if (isMarked || format.wasSetAside(FORMAT)) return folder;
  throw new SetupError(`no relay keeps its data in ${folder.path}; use the same --data as serve`);
}
