import type { Port } from '../serial/ports.ts';
import { bytesIn, ControlPipe } from './control-pipe.ts';
import type { CreateDriver, Driver, Received, UsbSetup } from './driver.ts';
import { ReceiveQueue } from './receive-queue.ts';

/** A chip's own buffer is small, so several reads wait at once. Each is for one packet. */
const PENDING_READS = 16;
const DEFAULT_BUFFER_SIZE = 4096;
/** An endpoint that stalls this often in a row is broken. */
const MAX_STALLS = 4 * PENDING_READS;

/** A USB serial adapter, behind the interface of a Web Serial port. */
export class UsbPort implements Port {
  writable: WritableStream<Uint8Array> | null = null;

  private opened: { driver: Driver; queue: ReceiveQueue } | undefined;
  private levels = { dtr: true, rts: true, break: false };

  /** The first of `interfaces` takes the control requests. */
  constructor(
    readonly device: USBDevice,
    private readonly interfaces: readonly USBInterface[],
    private readonly createDriver: CreateDriver,
  ) {}

  get readable(): ReadableStream<Uint8Array> | null {
    return this.opened?.queue.stream ?? null;
  }

  getInfo(): SerialPortInfo {
    return { usbVendorId: this.device.vendorId, usbProductId: this.device.productId };
  }

  async open(options: SerialOptions): Promise<void> {
    const { device } = this;
    const { baudRate, dataBits = 8, parity = 'none', stopBits = 1, flowControl } = options;
    if (this.opened) throw new DOMException('The port is already open.', 'InvalidStateError');
    const driver = this.createDriver(
      new ControlPipe(device, this.interfaces[0].interfaceNumber),
      device,
    );
    try {
      await this.claim();
      await driver.start({
        baudRate,
        dataBits,
        parity,
        stopBits,
        hasRtsCts: flowControl === 'hardware',
      } as UsbSetup);
      // Some devices of the CDC class have no such lines.
      await driver.setLines(true, true).catch(() => {});
    } catch (error) {
      await device.close().catch(() => {});
      throw error;
    }
    const queue = new ReceiveQueue(options.bufferSize ?? DEFAULT_BUFFER_SIZE);
    this.opened = { driver, queue };
    this.levels = { dtr: true, rts: true, break: false };
    this.writable = new WritableStream({ write: (bytes) => this.send(bytes) });
    const { unpack = (packet) => [packet], readNotification } = driver;
    void this.readAll('bulk', PENDING_READS, queue, unpack).finally(() => queue.end());
    if (readNotification) void this.readAll('interrupt', 1, queue, readNotification);
  }

  /** It leaves DTR as it is, so that a change of speed does not hang up a modem. */
  async close(): Promise<void> {
    this.opened?.queue.end();
    this.opened = undefined;
    this.writable = null;
    // This also ends the reads that wait.
    await this.device.close();
  }

  async setSignals(signals: SerialOutputSignals): Promise<void> {
    const { driver, levels: old } = this;
    const {
      dataTerminalReady: dtr = old.dtr,
      requestToSend: rts = old.rts,
      break: isBreak = old.break,
    } = signals;
    this.levels = { dtr, rts, break: isBreak };
    if (dtr !== old.dtr || rts !== old.rts) await driver.setLines(dtr, rts);
    if (isBreak !== old.break) await driver.setBreak(isBreak);
  }

  async getSignals(): Promise<SerialInputSignals> {
    return this.driver.readSignals();
  }

  private get driver(): Driver {
    if (!this.opened) throw new DOMException('The port is closed.', 'InvalidStateError');
    return this.opened.driver;
  }

  private async claim(): Promise<void> {
    const { device } = this;
    await device.open();
    if (!device.configuration)
      await device.selectConfiguration(device.configurations[0].configurationValue);
    for (const { interfaceNumber } of this.interfaces) await device.claimInterface(interfaceNumber);
  }

  private endpoint(type: USBEndpointType, direction: USBDirection): USBEndpoint | undefined {
    return this.interfaces
      .flatMap(({ alternates }) => alternates[0].endpoints)
      .find((endpoint) => endpoint.type === type && endpoint.direction === direction);
  }

  private async send(bytes: Uint8Array): Promise<void> {
    const { endpointNumber } = this.endpoint('bulk', 'out') as USBEndpoint;
    for (let at = 0, stalls = 0; at < bytes.length;) {
      const { status, bytesWritten } = await this.device.transferOut(
        endpointNumber,
        bytes.slice(at),
      );
      at += bytesWritten;
      if (status === 'ok') continue;
      if (++stalls > MAX_STALLS)
        throw new DOMException('The adapter takes no data.', 'NetworkError');
      await this.device.clearHalt('out', endpointNumber);
    }
  }

  /** Keeps `count` reads waiting, and takes their results in order, until the device is closed or lost. */
  private async readAll(
    type: USBEndpointType,
    count: number,
    queue: ReceiveQueue,
    unpack: (packet: Uint8Array) => Received[],
  ): Promise<void> {
    const endpoint = this.endpoint(type, 'in');
    if (!endpoint) return;
    const { endpointNumber, packetSize } = endpoint;
    const read = (): Promise<USBInTransferResult | undefined> =>
      this.device.transferIn(endpointNumber, packetSize).catch(() => undefined);
    const pending = Array.from({ length: count }, read);
    for (let stalls = 0; stalls < MAX_STALLS; pending.push(read())) {
      const result = await pending.shift();
      if (!result) return;
      stalls = result.status === 'stall' ? stalls + 1 : 0;
      if (stalls > 0) await this.device.clearHalt('in', endpointNumber).catch(() => {});
      else queue.add(unpack(bytesIn(result)));
      if (queue.isFull) await queue.untilRoom();
      if (this.opened?.queue !== queue) return;
    }
  }
}
