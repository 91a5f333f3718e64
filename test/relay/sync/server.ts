import { createServer } from 'node:http';
import { createSyncHandler } from '../../../src/relay/sync/handler.ts';

/** The sync handler as the relay mounts it, but with no pairing. */
export function createSyncServer(data) {
  const handle = createSyncHandler(data);
  return createServer((request, response) => {
    handle(request, response, request.url.slice('/sync/'.length).split('?')[0]);
  });
}
