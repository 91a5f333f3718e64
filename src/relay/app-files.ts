import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import { SetupError } from './errors.ts';

/** The page's Content-Security-Policy, plus `frame-ancestors`, which works only in a header. */
function policyOf(page: string): string {
  const html = existsSync(page) ? readFileSync(page, 'utf8') : '';
  const own = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(html)?.[1];
  if (!own) throw new SetupError(`${page} is missing or is not the app; run npm run build`);
  return `${own.replace(/\s+/g, ' ')}; frame-ancestors 'none'`;
}

/** Serves the built app. It holds no secret, so it needs no token. */
export function serveAppFiles(folder: string): RequestListener {
  const policy = policyOf(join(folder, 'index.html'));
  // With `dev`, sirv caches no file list, so the app can be upgraded while the relay runs.
  const serve = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    // No file is large enough to need ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Referrer-Policy', 'no-referrer');
    // sirv neither closes the file of an aborted download, nor handles a failed read.
    response.once('pipe', (file: Readable) => {
      const { socket } = request;
      const stop = (): void => void file.destroy();
      socket.setMaxListeners(0).once('close', stop);
      file.once('close', () => socket.off('close', stop)).once('error', () => socket.destroy());
    });
    serve(request, response);
  };
}
