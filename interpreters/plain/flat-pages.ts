// Which pages of flat memory (mem.ts) are paid for: charged against the limit on memory.
//
// A program should write only what it has reserved. One that does not still runs, but those stray pages are real
// memory too, so each is charged when it is first written. Reading costs the host nothing.

import { Layout, type Memory } from '../memory.ts';

export const FLAT_PAGE_BITS = 16;
const PAGE_BYTES = 1 << FLAT_PAGE_BITS;
/** Compiled code looks at the page of a write's first byte only, so it may touch a host page of the next one. */
const STRAY_PAGE_COST = PAGE_BYTES + 4096;

/** Compiled code writes to any page that is not zero. */
const Page = { unpaid: 0, reserved: 1, stray: 2 } as const;

export class FlatPages {
  private readonly states: Uint8Array;
  private reserved = 0;

  constructor(private readonly memory: Memory) {
    this.states = memory.bytes.subarray(Layout.flatPages, Layout.flatPages + 2 ** (32 - FLAT_PAGE_BITS));
  }

  /** Makes the first `size` bytes the program's, and says whether there was room. */
  reserve(size: number): boolean {
    const more = size - this.reserved;
    if (more <= 0) return true;
    if (size > this.memory.limit) return false;
    const pages = this.states.subarray(Math.ceil(this.reserved / PAGE_BYTES), Math.ceil(size / PAGE_BYTES));
    const stray = pages.reduce((bytes, state) => bytes + (state === Page.stray ? STRAY_PAGE_COST : 0), 0);
    if (!this.memory.hasRoom(more, stray)) return false;
    this.memory.charge(more, stray);
    pages.fill(Page.reserved);
    this.reserved = size;
    this.notePaid();
    return true;
  }

  /** Before a write to a range that is within flat memory. */
  payFor(address: number, count: number): void {
    if (address + count <= this.reserved || count === 0) return;
    const last = (address + count - 1) >>> FLAT_PAGE_BITS;
    for (let page = address >>> FLAT_PAGE_BITS; page <= last; page++) {
      if (this.states[page] !== Page.unpaid) continue;
      this.memory.chargeStray(STRAY_PAGE_COST);
      this.states[page] = Page.stray;
      this.notePaid();
    }
  }

  private notePaid(): void {
    const { words } = this.memory;
    const paid = Layout.flatPaid / 4;
    while (this.states[words[paid] >>> FLAT_PAGE_BITS] !== Page.unpaid) words[paid] += PAGE_BYTES;
  }
}
