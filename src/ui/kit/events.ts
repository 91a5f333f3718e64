import type { PairingResult } from '../../links/relays.ts';
import type { Session } from '../../session/session.ts';

/** A panel or a dialog. */
export interface Overlay {
  isOpen(): boolean;
  close(): void;
}

/** What any element may ask the app to do, with the `detail` of each request. */
export interface AppRequests {
  /** So that the browser's Back can close it. */
  'overlay-opened': Overlay;
  /** This device has paired with a relay, or has found that it was paired already. */
  'relay-paired': PairingResult;
  /** A panel's id. */
  'open-panel': string;
  'close-panel': null;
  /** A setup's id. */
  'open-setup': string;
  /** A model's id. */
  'open-model': string;
  /** A model's id. It opens on its practice host. */
  'take-tour': string;
  /** A model's id. It opens with the Connect panel. */
  'connect-model': string;
  /** Opens a second terminal with this session's setup and link. */
  'open-another': Session;
  /** Null shows the first screen. */
  'show-session': Session | null;
  /** A message to show at the top of the page. */
  notice: string;
}

type RequestEvents = { [Name in keyof AppRequests]: CustomEvent<AppRequests[Name]> };

// An element adds its own events to this map in its own file, beside its tag.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementEventMap extends RequestEvents {}
}

type EventDetails = {
  [
    Name in keyof HTMLElementEventMap as HTMLElementEventMap[Name] extends CustomEvent
      ? Name
      : never
  ]: HTMLElementEventMap[Name] extends CustomEvent<infer Detail> ? Detail : never;
};

/** The detail may be left out where it may be null. */
type DetailArgument<Detail> = null extends Detail ? [detail?: Detail] : [detail: Detail];

/** Sends a request up the page, to the session view or the app. */
export function request<Name extends keyof AppRequests>(
  from: EventTarget,
  name: Name,
  ...[detail]: DetailArgument<AppRequests[Name]>
): void {
  from.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

/** Fires one of an element's own events. It does not bubble. */
export function emit<Name extends Exclude<keyof EventDetails, keyof AppRequests>>(
  from: EventTarget,
  name: Name,
  ...[detail]: DetailArgument<EventDetails[Name]>
): void {
  from.dispatchEvent(new CustomEvent(name, { detail }));
}
