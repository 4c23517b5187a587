// The slots, which are a program's variables, and the frames, which are windows over them: one for each active call.
//
// A frame's level is how many frames are suspended beneath it; a machine without FLOW stays at level 0. Its handler is
// the address that THROW goes to. Its roots are its first slots, which a garbage collector may read and write while it
// is suspended. An instruction numbers a slot within its frame, and a place is an index among the slots of all frames.

import { FIRST_LIBRARY_SLOT } from '../../src/instructions.ts';
import { Trap } from '../fault.ts';
import { FRAME_RECORD_WORDS, Layout, MAX_FRAMES, MAX_SLOTS, type Memory } from '../memory.ts';

export const NO_HANDLER = -1;
/** The machine keeps a handler in a signed word. Any address this large is outside the image anyway. */
export const LARGEST_HANDLER = 2 ** 31 - 1;
/** The first frame's slots and the library's lie below every other frame. */
export const FIXED_SLOTS = 256;
const FREE_RECORDS = 16;
const LARGEST_GROWTH = 1024;

export class Frames {
  readonly slots: Int32Array;
  /** By level: where each suspended frame continues. Compiled code keeps these up to date too. */
  readonly returnAddresses: Int32Array;
  level = 0;
  /** The running frame. */
  base = 0;
  size = FIRST_LIBRARY_SLOT;
  roots = 0;
  handler = NO_HANDLER;
  /** How many of each are paid for. */
  recordsCharged = FREE_RECORDS;
  slotsCharged = FIXED_SLOTS;
  /** The suspended frames: those four values each, and whether it may be returned to. */
  private readonly records: Int32Array;
  private readonly memory: Memory;

  constructor(memory: Memory) {
    this.memory = memory;
    this.slots = new Int32Array(memory.bytes.buffer, Layout.slots, MAX_SLOTS);
    this.returnAddresses = new Int32Array(memory.bytes.buffer, Layout.returnAddresses, MAX_FRAMES);
    this.records = new Int32Array(memory.bytes.buffer, Layout.frameRecords, MAX_FRAMES * FRAME_RECORD_WORDS);
  }

  /** Where a slot of the running frame is in `slots`. */
  placeOf(slot: number): number {
    if (slot < this.size) return this.base + slot;
    if (slot >= FIRST_LIBRARY_SLOT) return slot;
    throw new Trap(`slot ${slot} is outside a frame of ${this.size}`);
  }

  enter(size: number, roots: number): void {
    if (size > FIRST_LIBRARY_SLOT || roots > size) throw new Trap(`no frame has ${size} slots and ${roots} roots`);
    const end = this.base + size;
    if (end > MAX_SLOTS) throw new Trap(`the frames need more than ${MAX_SLOTS} slots`);
    if (end > this.slotsCharged) {
      this.memory.charge(4 * (end - this.slotsCharged));
      this.slotsCharged = end;
    }
    for (let place = this.base; place < end; place++) this.slots[place] = 0;
    this.size = size;
    this.roots = roots;
  }

  suspend(returnAddress: number, resumable: boolean): void {
    if (this.level === MAX_FRAMES) throw new Trap(`calls are nested more than ${MAX_FRAMES} deep`);
    const record = this.level * FRAME_RECORD_WORDS;
    while (this.level >= this.recordsCharged) this.grow();
    const { records } = this;
    records[record] = this.base;
    records[record + 1] = this.size;
    records[record + 2] = this.roots;
    records[record + 3] = this.handler;
    records[record + 4] = resumable ? 1 : 0;
    this.returnAddresses[this.level++] = returnAddress;
    this.base = Math.max(this.base + this.size, FIXED_SLOTS);
    this.size = 0;
    this.roots = 0;
    this.handler = NO_HANDLER;
  }

  /** Ends the running frame, and says whether its caller may be returned to. */
  resume(): boolean {
    const { records } = this;
    const record = --this.level * FRAME_RECORD_WORDS;
    this.base = records[record];
    this.size = records[record + 1];
    this.roots = records[record + 2];
    this.handler = records[record + 3];
    return records[record + 4] === 1;
  }

  /** Whether a THROW would be caught at this level or above. */
  hasHandlerFrom(level: number): boolean {
    let { handler } = this;
    for (let at = this.level - 1; handler === NO_HANDLER && at >= level; at--)
      handler = this.records[at * FRAME_RECORD_WORDS + 3];
    return handler !== NO_HANDLER;
  }

  /** The place of a suspended frame's first slot. */
  baseAt(level: number): number {
    return this.records[level * FRAME_RECORD_WORDS];
  }

  rootsAt(level: number): number {
    return this.records[level * FRAME_RECORD_WORDS + 2];
  }

  private grow(): void {
    const more = Math.min(this.recordsCharged, LARGEST_GROWTH);
    this.memory.charge(4 * FRAME_RECORD_WORDS * more);
    this.recordsCharged += more;
  }
}
