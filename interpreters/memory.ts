// All of a machine's data lives in one buffer, so that compiled code and the plain interpreters share it.
// The buffer is reserved whole and never moves; the host gives it real memory only where it is touched.

import { noteUse, reserve, WASM_PAGE } from './buffers.ts';
import { Trap } from './fault.ts';

export const DEFAULT_MAX_MEMORY = 2 ** 30;
/** The arena and flat memory may each be this large, and together they must fit 32-bit addresses. */
export const LARGEST_MAX_MEMORY = 2 ** 31 - 2 ** 28;

export const PAGE_BITS = 12;
export const PAGE_CELLS = 1 << PAGE_BITS;
export const MAX_FRAMES = 1 << 20;
export const MAX_SLOTS = 1 << 24;

/** Byte offsets of the parts with a fixed size. Offset 0 is a page of zeros that absent DMM32 pages share. */
export const Layout = {
  accumulator: 0x4000,
  /** REG16's A, B and C, a word each. */
  registers: 0x4004,
  /** How many STK32 arrays exist, and where their table of (offset, length) pairs is. */
  arrayCount: 0x4010,
  arrayTable: 0x4014,
  /** From here to `reg16Cells` is the fast engine's own. */
  engine: 0x4100,
  reg16Cells: 0xe0000,
  pageTable: 0x100000,
  returnAddresses: 0x500000,
  slots: 0x900000,
  code: 0x900000 + 4 * MAX_SLOTS,
} as const;

function wholePages(bytes: number): number {
  return Math.ceil(bytes / WASM_PAGE) * WASM_PAGE;
}

export class Memory {
  readonly limit: number;
  readonly wasm: WebAssembly.Memory | undefined;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly code: Uint8Array;
  /** Where address 0 of the MEM family is. It comes last, so that no address reaches the other parts. */
  readonly flatStart: number;
  private arenaTop: number;
  private used = 0;

  constructor(code: Uint8Array, limit: number) {
    this.limit = Math.min(limit, LARGEST_MAX_MEMORY);
    this.arenaTop = wholePages(Layout.code + code.length + 4);
    this.flatStart = this.arenaTop + wholePages(this.limit);
    const { buffer, wasm } = reserve(this.flatStart + wholePages(this.limit));
    this.wasm = wasm;
    this.view = new DataView(buffer);
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.code = new Uint8Array(buffer, Layout.code, code.length);
    this.code.set(code);
  }

  get available(): number {
    return this.limit - this.used;
  }

  /** Counts bytes against the limit. */
  charge(bytes: number): void {
    if (bytes > this.available) throw new Trap(`the memory limit of ${this.limit} bytes was reached`);
    this.used += bytes;
    noteUse(bytes);
  }

  /** Takes zeroed words from the arena for good, and gives their byte offset. */
  allocate(words: number): number {
    this.charge(4 * words);
    this.arenaTop += 4 * words;
    return this.arenaTop - 4 * words;
  }
}
