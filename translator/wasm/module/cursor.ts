// Reads the numbers and names of which a module, and its DWARF, are made. LEB128 holds 7 bits in each byte, the lowest
// first, and sets the top bit of every byte but the last.

/** The bytes are not what they should be. Whoever knows which file and function they are from makes the message. */
export class Malformed extends Error {
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(cause);
    this.offset = offset;
  }
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** No method reads beyond `end`: it throws `Malformed` instead. */
export class Cursor {
  readonly bytes: Uint8Array;
  at: number;
  readonly end: number;

  constructor(bytes: Uint8Array, at = 0, end: number = bytes.length) {
    this.bytes = bytes;
    this.at = at;
    this.end = end;
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  fail(cause: string, offset: number = this.at): never {
    throw new Malformed(cause, offset);
  }

  peek(): number {
    if (this.at >= this.end) this.fail('the bytes end too soon');
    return this.bytes[this.at];
  }

  byte(): number {
    const byte = this.peek();
    this.at++;
    return byte;
  }

  /** Steps over some bytes, and gives the offset of the first. */
  skip(count: number): number {
    const left = this.end - this.at;
    if (count > left) this.fail(`${count} bytes should follow, but there are ${left}`);
    this.at += count;
    return this.at - count;
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.at);
  }

  /** Steps over some bytes, and gives a cursor for them alone. Its offsets count from the same place. */
  part(count: number): Cursor {
    return new Cursor(this.bytes, this.skip(count), this.at);
  }

  /** Four bytes, the lowest first. */
  int32(): number {
    const { bytes } = this;
    const at = this.skip(4);
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  }

  int64(): bigint {
    return BigInt(this.int32() >>> 0) | (BigInt(this.int32()) << 32n);
  }

  /** LEB128 of at most `bits` bits. It is exact up to 2^53. */
  unsigned(bits = 32): number {
    const first = this.byte();
    return first < 0x80 ? first : this.restOfNumber(first, bits, false);
  }

  signed(bits = 32): number {
    const first = this.byte();
    return first < 0x80 ? (first << 25) >> 25 : this.restOfNumber(first, bits, true);
  }

  signed64(): bigint {
    const start = this.at;
    const nearly = this.signed(64);
    const length = this.at - start;
    if (7 * length <= 53) return BigInt(nearly);
    let value = 0n;
    for (let at = this.at - 1; at >= start; at--) value = (value << 7n) | BigInt(this.bytes[at] & 0x7f);
    return BigInt.asIntN(Math.min(64, 7 * length), value);
  }

  /** A length, and that many bytes of UTF-8. */
  name(): string {
    const start = this.at;
    const bytes = this.take(this.unsigned());
    try {
      return UTF8.decode(bytes);
    } catch {
      return this.fail('a name is not UTF-8', start);
    }
  }

  private restOfNumber(first: number, bits: number, isSigned: boolean): number {
    const start = this.at - 1;
    let value = first & 0x7f;
    for (let left = bits - 7, scale = 0x80; ; left -= 7, scale *= 0x80) {
      const byte = this.byte();
      if (byte >= 0x80) {
        if (left <= 7) this.fail(`a number of ${bits} bits has too many bytes`, start);
        value += (byte & 0x7f) * scale;
        continue;
      }
      const last = isSigned ? (byte << 25) >> 25 : byte;
      const spare = left >= 7 ? 0 : last >> (isSigned ? left - 1 : left);
      if (spare !== 0 && spare !== -1) this.fail(`a number does not fit in ${bits} bits`, start);
      return value + last * scale;
    }
  }
}
