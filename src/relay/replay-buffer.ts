const MIN_CAPACITY = 1024;

/** The host's bytes that an app may still ask for. Offsets count from the start of the connection. */
export class ReplayBuffer {
  start = 0;
  end = 0;

  /** One array, since a buffer for each of many one-byte reads would cost far more than the bytes. */
  private storage = new Uint8Array(0);
  private storageStart = 0;

  get length(): number {
    return this.end - this.start;
  }

  append(bytes: Uint8Array): void {
    if (this.end + bytes.length > this.storageStart + this.storage.length)
      this.reallocate(bytes.length);
    this.storage.set(bytes, this.end - this.storageStart);
    this.end += bytes.length;
  }

  /** The view stays valid, because stored bytes are never overwritten. */
  view(from: number, to: number): Uint8Array {
    return this.storage.subarray(from - this.storageStart, to - this.storageStart);
  }

  discardBefore(offset: number): void {
    this.start = Math.max(this.start, offset);
    if (this.storage.length > MIN_CAPACITY && this.length < this.storage.length / 8)
      this.reallocate(0);
  }

  private reallocate(more: number): void {
    const storage = new Uint8Array(Math.max(MIN_CAPACITY, Math.ceil((this.length + more) * 1.5)));
    storage.set(this.view(this.start, this.end));
    this.storage = storage;
    this.storageStart = this.start;
  }
}
