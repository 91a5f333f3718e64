import * as v from 'valibot';
import { smallRecords } from '../../store/small-records.ts';

/** What a link needs of a port. Older browsers lack the last two. */
export type Port = Pick<
  SerialPort,
  'open' | 'close' | 'readable' | 'writable' | 'getInfo' | 'setSignals'
> &
  Partial<Pick<SerialPort, 'getSignals' | 'connected'>>;

/** `usb` is our own drivers over WebUSB, for Android, whose own Web Serial may list only Bluetooth. */
export type Api = 'native' | 'usb';

/** The ports of one API that the user has granted. */
export interface PortSource {
  getPorts(): Promise<Port[]>;
  requestPort(): Promise<Port>;
  /** Sends `connect` when a granted port is plugged in. */
  plugs: EventTarget;
  lacksFlowControl?(info: SerialPortInfo): boolean;
}

const ChosenPort = v.object({
  version: v.literal(1),
  api: v.picklist(['native', 'usb']),
  info: v.object({
    usbVendorId: v.optional(v.number()),
    usbProductId: v.optional(v.number()),
    bluetoothServiceClassId: v.optional(v.union([v.number(), v.string()])),
  }),
  /** Its index among the granted ports that look the same. */
  place: v.pipe(v.number(), v.integer(), v.minValue(0)),
});
type ChosenPort = v.InferOutput<typeof ChosenPort>;

const KEY = 'serial-port';

export const USE_THE_RELAY =
  'A relay with a serial: target works with any adapter and any browser.';
export const NO_SERIAL = `This browser cannot reach serial ports. ${USE_THE_RELAY}`;

/** The serial APIs that this browser has, the one most likely to work first. */
export function availableApis(): Api[] {
  const apis: Api[] = navigator.maxTouchPoints > 0 ? ['usb', 'native'] : ['native', 'usb'];
  return apis.filter((api) => (api === 'usb' ? navigator.usb : navigator.serial));
}

async function sourceFor(api: Api): Promise<PortSource> {
  if (api === 'usb') return (await import('../usb/adapters.ts')).usbSource(navigator.usb);
  const { serial } = navigator;
  return {
    getPorts: () => serial.getPorts(),
    requestPort: () => serial.requestPort(),
    plugs: serial,
  };
}

const looksLike = (port: Port, info: SerialPortInfo): boolean =>
  (['usbVendorId', 'usbProductId', 'bluetoothServiceClassId'] as const).every(
    (id) => port.getInfo()[id] === info[id],
  );

/** Shows the browser's chooser, which needs a tap, and remembers the port. Rejects with advice. */
export async function choosePort(api: Api): Promise<void> {
  const source = await sourceFor(api);
  let port: Port;
  try {
    port = await source.requestPort();
  } catch (cause) {
    throw new Error(adviceFor(cause as Error, api), { cause });
  }
  const info = port.getInfo();
  const alike = (await source.getPorts()).filter((other) => looksLike(other, info));
  const place = Math.max(0, alike.indexOf(port));
  await smallRecords.replace(KEY, { version: 1, api, info, place } satisfies ChosenPort);
}

/** An empty list and a cancelled one give the same error. */
function adviceFor({ name }: Error, api: Api): string {
  if (name === 'SecurityError')
    return `This page is not allowed to use serial ports. ${USE_THE_RELAY}`;
  const usable =
    api === 'usb'
      ? 'The list has FTDI, CP210x, CH340, PL2303 and CDC-ACM adapters. A tablet may need an OTG cable.'
      : `If yours was not listed, check its cable and driver${navigator.usb ? ', or try Choose a USB adapter' : ''}.`;
  return `No port was chosen. ${usable} ${USE_THE_RELAY}`;
}

export interface RememberedPort {
  info: SerialPortInfo;
  /** The port, while it is plugged in. */
  find(): Promise<Port | undefined>;
  plugs: EventTarget;
  lacksFlowControl: boolean;
}

/** The port that was last chosen. With none, the only port that is granted, as by a policy. */
export async function rememberedPort(): Promise<RememberedPort | undefined> {
  // If storage cannot be read, the user has been told.
  const chosen = await smallRecords
    .read(KEY, ChosenPort, 'the choice of serial port')
    .catch(() => undefined);
  for (const api of availableApis().filter((api) => !chosen || chosen.api === api)) {
    const source = await sourceFor(api);
    const granted = chosen ? [] : await source.getPorts();
    const info = chosen?.info ?? (granted.length === 1 ? granted[0].getInfo() : undefined);
    if (!info) continue;
    const lacksFlowControl = source.lacksFlowControl?.(info) ?? false;
    return {
      info,
      plugs: source.plugs,
      lacksFlowControl,
      find: finderOf(source, info, chosen?.place ?? 0),
    };
  }
  return undefined;
}

/**
 * Never gives another port that looks the same: it may be wired to a different machine. The list has
 * only what is plugged in, so places shift, and the ports once seen beside ours are ruled out.
 */
function finderOf(source: PortSource, info: SerialPortInfo, place: number): RememberedPort['find'] {
  const others = new WeakSet<object>();
  let ours: object | undefined;
  return async () => {
    const alike = (await source.getPorts()).filter((port) => looksLike(port, info));
    const possible = alike.filter((port) => !others.has(port));
    const isOnlyOneLeft = possible.length === 1 && alike.length > 1;
    const found =
      possible.find((port) => port === ours) ??
      (isOnlyOneLeft ? possible[0] : possible.find((port) => port === alike[place]));
    if (!found) return undefined;
    ours = found;
    for (const port of alike) if (port !== found) others.add(port);
    return found;
  };
}
