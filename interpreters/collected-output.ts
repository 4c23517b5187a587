const FIRST_CHUNK_BYTES = 256;
const LARGEST_CHUNK_BYTES = 1 << 20;

/** A byte order mark that the program wrote is part of its output. */
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** How many at the end begin a character without ending it. A first byte's leading ones give the character's length. */
function unfinishedBytes(bytes: Uint8Array): number {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const ones = Math.clz32(~(bytes[bytes.length - count] << 24));
    if (ones !== 1) return ones > count ? count : 0;
  }
  return 0;
}

/** The bytes of one stream, in chunks, so that growing copies nothing and wastes little. */
export class CollectedOutput {
  private readonly full: Uint8Array[] = [];
  private chunk = new Uint8Array(FIRST_CHUNK_BYTES);
  private length = 0;
  private fullBytes = 0;
  private decoded = '';
  private decodedBytes = 0;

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
    return this.slice(0, this.total);
  }

  /** Decoded as UTF-8. */
  get text(): string {
    return this.decoded + decoder.decode(this.slice(this.decodedBytes, this.total));
  }

  /** The same, less any character that may not be whole yet. Each byte is decoded once, however often this is read. */
  get textSoFar(): string {
    this.decodeSome(Number.POSITIVE_INFINITY);
    return this.decoded;
  }

  /** Does some of the work of `text`, and says whether more is left. */
  decodeSome(most: number): boolean {
    const end = Math.min(this.decodedBytes + most, this.total);
    const bytes = this.slice(this.decodedBytes, end);
    const whole = bytes.subarray(0, bytes.length - unfinishedBytes(bytes));
    this.decoded += decoder.decode(whole);
    this.decodedBytes += whole.length;
    return end < this.total;
  }

  private get total(): number {
    return this.fullBytes + this.length;
  }

  private slice(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(end - start);
    let offset = 0;
    for (const chunk of [...this.full, this.chunk]) {
      if (offset < end && offset + chunk.length > start)
        bytes.set(chunk.subarray(Math.max(start - offset, 0), end - offset), Math.max(offset - start, 0));
      offset += chunk.length;
    }
    return bytes;
  }

  private startChunk(): void {
    this.full.push(this.chunk);
    this.fullBytes += this.length;
    this.chunk = new Uint8Array(Math.min(2 * this.length, LARGEST_CHUNK_BYTES));
    this.length = 0;
  }
}
