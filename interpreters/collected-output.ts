const FIRST_CHUNK_BYTES = 256;
const LARGEST_CHUNK_BYTES = 1 << 20;

/** The bytes of one stream, in chunks, so that growing copies nothing and wastes little. */
export class CollectedOutput {
  private readonly full: Uint8Array[] = [];
  private chunk = new Uint8Array(FIRST_CHUNK_BYTES);
  private length = 0;

  add(byte: number): void {
    if (this.length === this.chunk.length) this.startChunk();
    this.chunk[this.length++] = byte;
  }

  addAll(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      if (this.length === this.chunk.length) this.startChunk();
      const part = bytes.subarray(done, done + this.chunk.length - this.length);
      this.chunk.set(part, this.length);
      this.length += part.length;
      done += part.length;
    }
  }

  get bytes(): Uint8Array {
    const whole = new Uint8Array(this.full.reduce((sum, { length }) => sum + length, this.length));
    let offset = 0;
    for (const chunk of [...this.full, this.chunk.subarray(0, this.length)]) {
      whole.set(chunk, offset);
      offset += chunk.length;
    }
    return whole;
  }

  /** Decoded as UTF-8. A byte order mark that the program wrote is part of its output. */
  get text(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes);
  }

  private startChunk(): void {
    this.full.push(this.chunk);
    this.chunk = new Uint8Array(Math.min(2 * this.length, LARGEST_CHUNK_BYTES));
    this.length = 0;
  }
}
