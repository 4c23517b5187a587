// DMM32's 2^32 cells, in pages. The page table gives each page's byte offset in the machine's buffer. A page is made
// when it is first written; until then its offset is 0, where the shared page of zeros is.

import { CELL_PAGE_BITS, Layout, type Memory, PAGE_CELLS } from '../memory.ts';

const PAGE_TABLE = Layout.pageTable / 4;

export class Cells {
  private readonly memory: Memory;
  private readonly words: Int32Array;

  constructor(memory: Memory) {
    this.memory = memory;
    this.words = memory.words;
  }

  get(address: number): number {
    return this.words[this.offsetOf(address) >>> 2];
  }

  set(address: number, value: number): void {
    if (!this.exists(address)) this.words[PAGE_TABLE + (address >>> CELL_PAGE_BITS)] = this.memory.allocate(PAGE_CELLS);
    this.words[this.offsetOf(address) >>> 2] = value;
  }

  exists(address: number): boolean {
    return this.words[PAGE_TABLE + (address >>> CELL_PAGE_BITS)] !== 0;
  }

  /** Where the cell is in the machine's buffer. */
  offsetOf(address: number): number {
    return this.words[PAGE_TABLE + (address >>> CELL_PAGE_BITS)] + 4 * (address & (PAGE_CELLS - 1));
  }
}
