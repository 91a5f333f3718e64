import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import { createPrivateKey, KeyObject, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { DataFolder } from '../data-folder.ts';
import { NAME_CONSTRAINTS, nameConstraints } from './name-constraints.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY = 86_400_000;
const AUTHORITY_DAYS = 3650;
/** Apple refuses a server certificate that lasts over 825 days. */
const CERTIFICATE_DAYS = 90;

export const AUTHORITY_RECORD = 'authority';

export interface Credentials {
  cert: string;
  key: string;
}

/** A certificate authority that can vouch for these names and addresses alone. */
export interface Authority extends Credentials {
  names: string[];
}

const newKeys = (): Promise<CryptoKeyPair> =>
  crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);

const pemOf = (key: CryptoKey): string =>
  KeyObject.from(key).export({ type: 'pkcs8', format: 'pem' }) as string;

/** From yesterday, for a device whose clock is slow. */
const validFor = (days: number): { notBefore: Date; notAfter: Date } => ({
  notBefore: new Date(Date.now() - DAY),
  notAfter: new Date(Date.now() + days * DAY),
});

/** The stored authority. A new one is made if there is none, or if it is about to run out. */
export async function loadAuthority(folder: DataFolder, names: string[]): Promise<Authority> {
  let authority = folder.read<Authority>(AUTHORITY_RECORD);
  const endOf = ({ cert }: Authority): number => Date.parse(new X509Certificate(cert).validTo);
  if (!authority || endOf(authority) < Date.now() + CERTIFICATE_DAYS * DAY) {
    authority = await createAuthority(names);
    folder.write(AUTHORITY_RECORD, authority);
  }
  folder.writeFile('authority.crt', authority.cert);
  return authority;
}

async function createAuthority(names: string[]): Promise<Authority> {
  const keys = await newKeys();
  // A device may trust several of these, and tells them apart by name.
  const label = `${hostname()
    .replace(/[^\w-].*/, '')
    .slice(0, 30)} ${crypto.randomUUID().slice(0, 4)}`;
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: [{ CN: [`Keyclick authority on ${label}`] }],
    ...validFor(AUTHORITY_DAYS),
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.Extension(NAME_CONSTRAINTS, true, nameConstraints(names)),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return { cert: `${certificate.toString('pem')}\n`, key: pemOf(keys.privateKey), names };
}

/** A server certificate, with a new key that is never stored. */
export async function issueCertificate(
  authority: Authority,
  names: string[],
): Promise<Credentials> {
  const keys = await newKeys();
  const issuer = new x509.X509Certificate(authority.cert);
  const issuerKey = createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' });
  const certificate = await x509.X509CertificateGenerator.create({
    subject: [{ CN: ['Keyclick relay'] }],
    issuer: issuer.subjectName,
    ...validFor(CERTIFICATE_DAYS),
    publicKey: keys.publicKey,
    signingKey: await crypto.subtle.importKey(
      'pkcs8',
      new Uint8Array(issuerKey),
      ALGORITHM,
      false,
      ['sign'],
    ),
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.SubjectAlternativeNameExtension(
        names.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const),
      ),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  });
  return { cert: certificate.toString('pem'), key: pemOf(keys.privateKey) };
}
