// A pairing link is `ADDRESS#pair=SECRET`. One from a device in a sync group adds `&sync=CODE`.

export interface PairingLink {
  /** All before the fragment, as it was written. */
  place: string;
  secret: string;
  syncCode?: string;
}

/** Undefined if the text is not such a link. */
export function readPairingLink(text: string): PairingLink | undefined {
  const [place, fragment] = text.trim().split('#');
  const parts = new URLSearchParams(fragment);
  const secret = parts.get('pair');
  return secret ? { place, secret, syncCode: parts.get('sync') ?? undefined } : undefined;
}

export const withSyncCode = (link: string, code: string): string => `${link}&sync=${code}`;
