/** Who a request is for: the chip's maker defines the first two, and USB the third. */
export type RequestKind = 'vendor-device' | 'vendor-interface' | 'class-interface';

export const bytesIn = ({ data }: USBInTransferResult): Uint8Array =>
  data ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(0);

/** A device's control requests. One that the device refuses is an error. */
export class ControlPipe {
  constructor(
    private readonly device: USBDevice,
    private readonly interfaceNumber: number,
  ) {}

  /** A request for an interface has that interface's number as its index. */
  async write(
    kind: RequestKind,
    request: number,
    value: number,
    index = 0,
    data?: number[],
  ): Promise<void> {
    const setup = this.setupOf(kind, request, value, index);
    const { status } = await this.device.controlTransferOut(setup, data && Uint8Array.from(data));
    if (status !== 'ok') throw refusal(request);
  }

  async read(
    kind: RequestKind,
    request: number,
    value: number,
    index: number,
    length: number,
  ): Promise<Uint8Array> {
    const result = await this.device.controlTransferIn(
      this.setupOf(kind, request, value, index),
      length,
    );
    if (result.status !== 'ok') throw refusal(request);
    return bytesIn(result);
  }

  private setupOf(
    kind: RequestKind,
    request: number,
    value: number,
    index: number,
  ): USBControlTransferParameters {
    const [requestType, recipient] = kind.split('-') as [USBRequestType, USBRecipient];
    return {
      requestType,
      recipient,
      request,
      value,
      index: recipient === 'interface' ? this.interfaceNumber : index,
    };
  }
}

const refusal = (request: number): Error =>
  new Error(`the adapter refused request ${request.toString(16)}`);
