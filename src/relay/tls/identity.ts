import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Server } from 'node:https';
import { isIP } from 'node:net';
import { createSecureContext } from 'node:tls';
import type { DataFolder } from '../data-folder.ts';
import { causeOf, SetupError } from '../errors.ts';
import type { Log } from '../log.ts';
import type { Credentials } from './authority.ts';

const RENEWAL_MS = 3_600_000;

/** The relay's TLS certificate, and the names that it is valid for. */
export interface Identity {
  /** Reads or issues the certificate and key again on each call. */
  credentials(): Promise<Credentials>;
  /** The names that the certificate lists, without wildcards. */
  names: string[];
  covers(name: string): boolean;
  /** The certificate that devices have to trust, if it is our own authority's. */
  authority?: X509Certificate;
  warning?: string;
}

/** From `--cert` and `--key`. Another program, such as certbot, renews those files. */
export function identityFromFiles(certFile: string, keyFile: string): Identity {
  const read = (): Credentials => {
    const credentials = { cert: readPem('--cert', certFile), key: readPem('--key', keyFile) };
    try {
      createSecureContext(credentials);
    } catch (error) {
      throw new SetupError(`cannot use ${certFile} with ${keyFile}: ${causeOf(error)}`);
    }
    return credentials;
  };
  const certificate = new X509Certificate(read().cert);
  const listed =
    certificate.subjectAltName?.matchAll(/(?:DNS|IP Address):([\w.:-]+)(?:,|$)/g) ?? [];
  const hasExpired = Date.parse(certificate.validTo) < Date.now();
  return {
    credentials: async () => read(),
    names: [...listed].map(([, name]) => name.toLowerCase()),
    covers: (name) => !!(isIP(name) ? certificate.checkIP(name) : certificate.checkHost(name)),
    warning: hasExpired
      ? `The certificate in ${certFile} expired on ${certificate.validTo}.`
      : undefined,
  };
}

function readPem(flag: string, file: string): string {
  let text: string;
  try {
    // PEM is ASCII, so dropping all other bytes removes a byte-order mark and decodes UTF-16.
    text = readFileSync(file, 'latin1').replace(/[^\n -~]/g, '');
  } catch (error) {
    throw new SetupError(`cannot read ${flag} ${file}: ${causeOf(error)}`);
  }
  if (!text.includes('-----BEGIN ')) throw new SetupError(`${flag} ${file} is not a PEM file`);
  return text;
}

/** From the local authority, for those of `wanted` that it may sign for. */
export async function localIdentity(folder: DataFolder, wanted: string[]): Promise<Identity> {
  const { issueCertificate, loadAuthority } = await import('./authority.ts');
  const authority = await loadAuthority(folder, wanted);
  const covers = (name: string): boolean => authority.names.includes(name);
  const uncovered = wanted.filter((name) => !covers(name)).join(', ');
  const advice = `delete ${authority.file}, start again and trust the new one`;
  const warning = authority.isReplacement
    ? 'The old authority was damaged or about to expire. Each device must trust the new one.'
    : uncovered && `The authority was not made for ${uncovered}. To use that, ${advice}.`;
  return {
    credentials: () => issueCertificate(authority, authority.names),
    names: wanted.filter(covers),
    covers,
    authority: new X509Certificate(authority.cert),
    warning,
  };
}

/** Gives the server a fresh certificate each hour. Open connections are not disturbed. */
export function keepRenewed(server: Server, identity: Identity, log: Log): void {
  const renew = (): Promise<void> =>
    identity
      .credentials()
      .then((credentials) => server.setSecureContext(credentials))
      .catch((error) => log.event(`the certificate was not renewed: ${causeOf(error)}`));
  const timer = setInterval(renew, RENEWAL_MS).unref();
  server.once('close', () => clearInterval(timer));
}
