import { createHash, type X509Certificate } from 'node:crypto';
import type { RequestListener } from 'node:http';
import type { OriginCheck } from '../origin-check.ts';
import { pathOf } from '../http.ts';

const FILE = 'keyclick-authority.crt';

const STYLE = `
:root { color-scheme: dark; background: #161615; color: #e9e6dd; font: 17px/1.5 system-ui, sans-serif }
main { max-width: 42rem; margin: auto; padding: 1rem 1.25rem 3rem }
h1 { font-size: 1.7rem } h2 { font-size: 1.15rem; margin: 2rem 0 .5rem }
li { margin: .35rem 0 } b { color: #fff }
code { display: block; padding: .75rem 1rem; border-radius: 8px; background: #000; color: #8fe39b; font-size: .9rem }
a { display: inline-block; padding: .7rem 1.2rem; border-radius: 8px; background: #e9e6dd; color: #161615; font-weight: 600; text-decoration: none }
`;

const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; frame-ancestors 'none'`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

export const fingerprintOf = (authority: X509Certificate): string =>
  authority.fingerprint256.replaceAll(':', ' ');

function page(authority: X509Certificate, appAddress: string): string {
  const name = escaped(authority.subject.replace('CN=', ''));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Trust this Keyclick relay</title>
<style>${STYLE}</style>
<main>
<h1>Trust this Keyclick relay</h1>
<p>A tablet installs an app only from an address that it trusts. This relay has its own certificate
authority, which is valid for this one machine and no other site. You trust it once on each device.</p>
<p><a href="${FILE}">Download the certificate</a></p>
<p>This page is not encrypted. So before you trust the certificate, check that the SHA-256 fingerprint
in its details is the one that <b>keyclick serve</b> printed:</p>
<code>${fingerprintOf(authority)}</code>
<p>Keyclick needs iPadOS 15.4, Chrome 108 or Firefox 110, or a later version.</p>
<h2>iPad and iPhone</h2>
<ol>
<li>In Safari, tap <b>Download the certificate</b>, then <b>Allow</b>.
<li>Open <b>Settings</b> and tap <b>Profile Downloaded</b>. The fingerprint is under <b>More Details</b>. Tap <b>Install</b>.
<li>Go to <b>General › About › Certificate Trust Settings</b>, and switch on <b>${name}</b>.
<li>Open the app in Safari, and tap <b>Share › Add to Home Screen</b>.
<li>Open it from the home screen, and type the pairing code under <b>Connect</b>.
</ol>
<h2>Android</h2>
<ol>
<li>Tap <b>Download the certificate</b>.
<li>In <b>Settings</b>, search for <b>CA certificate</b>. Tap <b>Install anyway</b> and choose <b>${FILE}</b>.
<li>Check the fingerprint under <b>Trusted credentials › User</b>, and remove the certificate if it differs.
<li>Scan the pairing QR code, and choose <b>Install app</b> in Chrome’s menu.
</ol>
<p><a href="${escaped(appAddress)}">Open the app</a></p>
</main>
</html>
`;
}

/** The only things served without TLS: one page, and the authority's public certificate. */
export function serveTrustPage(
  authority: X509Certificate,
  appAddress: string,
  originCheck: OriginCheck,
): RequestListener {
  const files = new Map<string, [type: string, body: string | Buffer]>([
    ['/', ['text/html; charset=utf-8', page(authority, appAddress)]],
    [`/${FILE}`, ['application/x-x509-ca-cert', authority.raw]],
  ]);
  return (request, response) => {
    if (originCheck.refusalFor(request)) return void response.writeHead(403).end();
    const file = files.get(pathOf(request));
    if (!file || !['GET', 'HEAD'].includes(request.method ?? ''))
      return void response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': file[0],
      'Content-Security-Policy': POLICY,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(file[1]);
  };
}
