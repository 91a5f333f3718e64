import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import { createPrivateKey, KeyObject, sign, verify, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import * as v from 'valibot';
import type { DataFolder } from '../data-folder.ts';
import { Records } from '../records.ts';
import { NAME_CONSTRAINTS, nameConstraints } from './name-constraints.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY = 86_400_000;
const AUTHORITY_DAYS = 3650;
/** Apple refuses a server certificate that lasts over 825 days. */
const CERTIFICATE_DAYS = 90;

const RECORD_KEY = 'authority';
/** A copy of the certificate alone, for the owner to install by hand. */
const CERTIFICATE_FILE = 'authority.crt';
const MAX_CERTIFICATE_BYTES = 65_536;

export interface Credentials {
  cert: string;
  key: string;
}

/** A certificate authority that may sign only for these names and addresses. */
export interface Authority extends Credentials {
  names: string[];
}

const authoritySchema = v.pipe(
  v.object({
    cert: v.string(),
    key: v.string(),
    names: v.pipe(v.array(v.pipe(v.string(), v.regex(/^[\w.:%-]+$/))), v.nonEmpty()),
  }),
  v.check((authority) => isUsable(authority)),
);

/** Whether the certificate is an intact, self-signed authority, and the key belongs to it. */
function isUsable({ cert, key }: Credentials): boolean {
  try {
    const certificate = new X509Certificate(cert);
    const privateKey = createPrivateKey(key);
    const sample = Buffer.from(cert);
    return (
      certificate.ca &&
      certificate.verify(certificate.publicKey) &&
      privateKey.asymmetricKeyDetails?.namedCurve === 'prime256v1' &&
      verify('sha256', sample, certificate.publicKey, sign('sha256', sample, privateKey))
    );
  } catch {
    return false;
  }
}

const newKeys = (): Promise<CryptoKeyPair> =>
  crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);

const pemOf = (key: CryptoKey): string =>
  KeyObject.from(key).export({ type: 'pkcs8', format: 'pem' }) as string;

/** Valid from yesterday, for a device whose clock is slow. */
const validFor = (days: number): { notBefore: Date; notAfter: Date } => ({
  notBefore: new Date(Date.now() - DAY),
  notAfter: new Date(Date.now() + days * DAY),
});

/** The stored authority. A new one is made if there is none, or it is damaged or about to expire. */
export async function loadAuthority(
  folder: DataFolder,
  names: string[],
): Promise<Authority & { file: string; isReplacement: boolean }> {
  const records = new Records<Authority>(folder, '.', () => authoritySchema);
  let authority = records.read(RECORD_KEY);
  let isReplacement = false;
  const expiryOf = ({ cert }: Authority): number => Date.parse(new X509Certificate(cert).validTo);
  if (!authority || expiryOf(authority) < Date.now() + CERTIFICATE_DAYS * DAY) {
    isReplacement = authority !== undefined || records.wasSetAside(RECORD_KEY);
    authority = await createAuthority(names);
    records.write(RECORD_KEY, authority);
  } else {
    const copy = folder.tolerating(() => folder.read(CERTIFICATE_FILE, MAX_CERTIFICATE_BYTES));
    if (copy && copy.toString() !== authority.cert) {
      folder.setAside(CERTIFICATE_FILE, 'it is not the authority’s certificate');
    }
  }
  folder.write(CERTIFICATE_FILE, authority.cert);
  return { ...authority, file: records.pathOf(RECORD_KEY), isReplacement };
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
