// The contents of a file in memory. No step copies more than it reads or writes, so a large file holds nobody up.
//
// They are a *base*, which is shared with the embedder and never changed, under the *pages* that were written since.
// What neither has is zeros.

const PAGE_BYTES = 1 << 16;

export class PagedBytes {
  size: number;
  /** By number. One that is short has only zeros beyond its end. */
  private readonly pages = new Map<number, Uint8Array>();

  constructor(private base: Uint8Array) {
    this.size = base.length;
  }

  read(target: Uint8Array, position: number): number {
    const count = Math.max(0, Math.min(target.length, this.size - position));
    eachPiece(position, count, (number, start, done, length) => {
      const held = this.page(number).subarray(start, start + length);
      target.set(held, done);
      target.fill(0, done + held.length, done + length);
    });
    return count;
  }

  write(bytes: Uint8Array, position: number): void {
    eachPiece(position, bytes.length, (number, start, done, length) =>
      this.writablePage(number, start + length).set(bytes.subarray(done, done + length), start),
    );
    this.size = Math.max(this.size, position + bytes.length);
  }

  resize(size: number): void {
    this.size = size;
    this.base = this.base.subarray(0, size);
    for (const [number, page] of this.pages) {
      const kept = size - number * PAGE_BYTES;
      if (kept <= 0) this.pages.delete(number);
      else if (kept < page.length) this.pages.set(number, page.slice(0, kept));
    }
  }

  /** Makes it all the base, pausing after each page. Nothing may be written meanwhile. */
  *gather(): Generator<void> {
    if (this.pages.size === 0 && this.base.length === this.size) return;
    const whole = new Uint8Array(this.size);
    for (let position = 0; position < this.size; position += PAGE_BYTES) {
      this.read(whole.subarray(position, position + PAGE_BYTES), position);
      yield;
    }
    this.base = whole;
    this.pages.clear();
  }

  get whole(): Uint8Array {
    for (const _ of this.gather());
    return this.base;
  }

  private page(number: number): Uint8Array {
    return this.pages.get(number) ?? this.base.subarray(number * PAGE_BYTES, (number + 1) * PAGE_BYTES);
  }

  private writablePage(number: number, length: number): Uint8Array {
    const held = this.page(number);
    if (this.pages.has(number) && length <= held.length) return held;
    const page = new Uint8Array(Math.min(PAGE_BYTES, Math.max(length, 2 * held.length)));
    page.set(held);
    this.pages.set(number, page);
    return page;
  }
}

/** Splits a range at the ends of pages. `start` is within the page, and `done` within the range. */
function eachPiece(
  position: number,
  count: number,
  visit: (number: number, start: number, done: number, length: number) => void,
): void {
  for (let done = 0; done < count; ) {
    const start = (position + done) % PAGE_BYTES;
    const length = Math.min(PAGE_BYTES - start, count - done);
    visit(Math.floor((position + done) / PAGE_BYTES), start, done, length);
    done += length;
  }
}
