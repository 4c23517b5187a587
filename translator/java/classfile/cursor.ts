import { malformed } from './malformed.ts';

/** Reads big-endian numbers from a whole class file, or from the attribute of this name. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public offset: number,
    readonly end: number,
    private readonly attribute?: string,
  ) {}

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  u16(): number {
    const { bytes, offset } = this;
    if (offset + 2 > this.end) this.misfit();
    this.offset = offset + 2;
    return (bytes[offset] << 8) | bytes[offset + 1];
  }

  u32(): number {
    return this.u16() * 0x10000 + this.u16();
  }

  /** Gives the offset of what it passed over. */
  skip(length: number): number {
    const start = this.offset;
    if (start + length > this.end) this.misfit();
    this.offset = start + length;
    return start;
  }

  /** Passes over a table of rows of this size, and gives the offset of the first. The last ends at the cursor. */
  skipRows(size: number): number {
    return this.skip(size * this.u16());
  }

  /** Passes over a table of attributes, and gives its offset. */
  skipAttributes(): number {
    const { bytes, offset: table, end } = this;
    let at = table + 2;
    for (let count = (bytes[table] << 8) | bytes[table + 1]; count > 0 && at <= end; count--) {
      at += 6 + bytes[at + 2] * 0x1000000 + ((bytes[at + 3] << 16) | (bytes[at + 4] << 8) | bytes[at + 5]);
    }
    // A length that was read from beyond the file is NaN.
    if (!(at <= end)) this.misfit();
    this.offset = at;
    return table;
  }

  /** Checks that all has been read. */
  finish(): void {
    if (this.offset === this.end) return;
    if (this.attribute) this.misfit();
    malformed('there are bytes after the end of the class');
  }

  misfit(): never {
    return malformed(this.attribute ? `a ${this.attribute} attribute has the wrong length` : 'the file ends early');
  }
}

/** For a place that a cursor has passed over, and so is known to be there. */
export function u16At(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 8) | bytes[offset + 1];
}
