// All of a machine's data lives in one buffer, so that compiled code and the plain interpreters share it.
// The buffer is reserved whole and never moves; the host gives it real memory only where it is touched. So growing
// copies nothing and leaves no garbage, and what is charged against the limit is what the process really holds.
//
//   fixed parts | code | operand stack →     ← arena | flat memory
//
// The arena holds DMM32's pages and STK32's arrays. It and the stack are charged together, so they never meet.

import { noteUse, reserveBuffer, WASM_PAGE } from './buffers.ts';
import { Trap } from './fault.ts';

export const DEFAULT_MAX_MEMORY = 2 ** 30;
/** The arena and flat memory may each be this large, and together they must fit 32-bit addresses. */
export const LARGEST_MAX_MEMORY = 2 ** 31 - 2 ** 28;

export const CELL_PAGE_BITS = 12;
export const PAGE_CELLS = 1 << CELL_PAGE_BITS;
export const MAX_FRAMES = 1 << 20;
export const MAX_SLOTS = 1 << 24;
export const FRAME_RECORD_WORDS = 5;

const MIB = 1 << 20;
/** The fast engine keeps the profile of a larger image outside the buffer. */
export const LARGEST_PROFILED_IMAGE = 12 * MIB - 4;
/** For each byte of code. */
export const PROFILE_BYTES = 4;
const PROFILE = 18 * MIB;
const FRAME_RECORDS = PROFILE + PROFILE_BYTES * (LARGEST_PROFILED_IMAGE + 4);
const SLOTS = FRAME_RECORDS + 4 * FRAME_RECORD_WORDS * MAX_FRAMES;

/** Byte offsets of the parts with a fixed size. Offset 0 is a page of zeros that absent DMM32 pages share. */
export const Layout = {
  accumulator: 0x4000,
  /** REG16's A, B and C, a word each. */
  registers: 0x4004,
  /** How many STK32 arrays exist, and where their table of (offset, length) pairs is. */
  arrayCount: 0x4010,
  arrayTable: 0x4014,
  /** Every page of flat memory below this address is paid for. */
  flatPaid: 0x4018,
  /** From here to `flatPages` is the fast engine's own. */
  engine: 0x4100,
  /** A byte for each 64 KiB of flat addresses: see flat-pages.ts. */
  flatPages: 0xd0000,
  reg16Cells: 0xe0000,
  pageTable: MIB,
  // By frame level: a word, and two words for the fast engine.
  returnAddresses: 5 * MIB,
  calls: 9 * MIB,
  /** A byte for each opcode: 1 where the instruction is provided. */
  provided: 17 * MIB,
  // The fast engine's own.
  decoding: 17 * MIB + 0x10000,
  profile: PROFILE,
  /** By frame level. */
  frameRecords: FRAME_RECORDS,
  slots: SLOTS,
  code: SLOTS + 4 * MAX_SLOTS,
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
  readonly stackStart: number;
  /** Where address 0 of the MEM family is. It comes last, so that no address reaches the other parts. */
  readonly flatStart: number;
  readonly flatSize: number;
  /** The most that may be held with stray memory, which is flat memory that was written without being reserved. */
  private readonly ceiling: number;
  private arenaBottom: number;
  private used = 0;
  private stray = 0;

  constructor(codeBytes: number, limit: number) {
    this.limit = Math.min(limit, LARGEST_MAX_MEMORY);
    this.flatSize = wholePages(this.limit);
    this.ceiling = this.flatSize + this.flatSize / 16 + MIB;
    this.stackStart = wholePages(Layout.code + codeBytes + 4);
    // The stack's first words are free, which takes one more page.
    this.flatStart = this.stackStart + WASM_PAGE + this.flatSize;
    this.arenaBottom = this.flatStart;
    const { buffer, wasm } = reserveBuffer(this.flatStart + this.flatSize);
    this.wasm = wasm;
    this.view = new DataView(buffer);
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.code = new Uint8Array(buffer, Layout.code, codeBytes);
  }

  /** Whether these bytes could be charged, if that much stray memory were among them. */
  hasRoom(bytes: number, strayAmongThem = 0): boolean {
    return this.used + bytes <= this.limit && this.used + bytes + this.stray - strayAmongThem <= this.ceiling;
  }

  /** Counts bytes against the limit. */
  charge(bytes: number, strayAmongThem = 0): void {
    if (!this.hasRoom(bytes, strayAmongThem)) throw this.exhausted();
    this.used += bytes;
    this.stray -= strayAmongThem;
    noteUse(bytes);
  }

  chargeStray(bytes: number): void {
    if (this.used + this.stray + bytes > this.ceiling) throw this.exhausted();
    this.stray += bytes;
    noteUse(bytes);
  }

  /** Takes zeroed words from the arena for good, and gives their byte offset. */
  allocate(words: number): number {
    this.charge(4 * words);
    this.arenaBottom -= 4 * words;
    return this.arenaBottom;
  }

  private exhausted(): Trap {
    return new Trap(`the memory limit of ${this.limit} bytes was reached`);
  }
}
