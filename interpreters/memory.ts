// All of a machine's data lives in one buffer, so that compiled code and the plain interpreters share it.
// The buffer is reserved whole and never moves; the host gives it real memory only where it is touched.

import { Trap } from './fault.ts';

export const DEFAULT_MAX_MEMORY = 2 ** 30;
/** The arena and flat memory may each be this large, and together they must fit 32-bit addresses. */
export const LARGEST_MAX_MEMORY = 2 ** 31 - 2 ** 28;

export const PAGE_BITS = 12;
export const PAGE_CELLS = 1 << PAGE_BITS;
export const MAX_FRAMES = 1 << 20;
export const MAX_SLOTS = 1 << 24;
const BLOCK = 65536;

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

/** Makes a buffer of a whole number of 64 KiB blocks. */
export type BufferSource = (bytes: number) => ArrayBufferLike;

/** Nothing shares it. But V8 takes a large buffer of the other kind for memory in use, and collects garbage at once. */
const anyBuffer: BufferSource = (bytes) => new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes);

function wholeBlocks(bytes: number): number {
  return Math.ceil(bytes / BLOCK) * BLOCK;
}

export class Memory {
  readonly limit: number;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly code: Uint8Array;
  /** Where address 0 of the MEM family is. It comes last, so that no address reaches the other parts. */
  readonly flatStart: number;
  private arenaTop: number;
  private used = 0;

  constructor(code: Uint8Array, limit: number, source: BufferSource = anyBuffer) {
    this.limit = Math.min(limit, LARGEST_MAX_MEMORY);
    this.arenaTop = wholeBlocks(Layout.code + code.length + 4);
    this.flatStart = this.arenaTop + wholeBlocks(this.limit);
    const buffer = source(this.flatStart + wholeBlocks(this.limit));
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
  }

  /** Takes zeroed words from the arena for good, and gives their byte offset. */
  allocate(words: number): number {
    this.charge(4 * words);
    this.arenaTop += 4 * words;
    return this.arenaTop - 4 * words;
  }
}
