import { createServer } from 'node:http';
import { DataFolder } from '../../../src/relay/data-folder.ts';
import { createSyncHandler } from '../../../src/relay/sync/handler.ts';

/** The sync handler as the relay mounts it, but with no pairing. */
export function createSyncServer(data) {
  const ignore = () => {};
  const handle = createSyncHandler(new DataFolder(data, ignore), { refusal: ignore });
  return createServer((request, response) => {
    const access = { revoked: new AbortController().signal, verify: ignore };
    handle(request, response, request.url.slice('/sync/'.length).split('?')[0], access);
  });
}
