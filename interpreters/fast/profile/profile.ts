// What the interpreter has learnt about the code by running it, and what compiled code has assumed of it.
// Most of it is in arrays with an item for each byte of code, since the interpreter updates them at every step.
// They are in the machine's buffer, where the cold interpreter can reach them, unless the image is too large for that.

import { LARGEST_PROFILED_IMAGE, Layout, type Memory, PROFILE_BYTES } from '../../memory.ts';
import { NEVER_RETURNS } from '../protocol.ts';
import { MOST_REMEMBERED, STRETCH_BYTES } from '../tuning.ts';

/** Flags for each byte of code. */
export const Flag = {
  /** An instruction that starts here has been executed. Nothing else is compiled. */
  seen: 1,
  /** A forward jump has come here, so a block starts here that several paths can share. */
  joined: 2,
  /** A backward jump has come here. */
  header: 4,
  /** It has been patched, so compiled code knows it only where it has followed that patch. This is for good. */
  volatile: 8,
  /** EPCCOPY wrote it last, so a jump to it is a routine's return. */
  returnAddress: 16,
  /** Compiled code depends on it as it is. No volatile byte is assumed. */
  assumed: 32,
  /** A case of a TABLE that a region had no room for. */
  leftOut: 64,
} as const;

/** Visits are counted in a byte, which stays at this once it gets there. */
export const MOST_VISITS = 255;

/** The longest instruction that the cold interpreter has, which is DATA. */
const LONGEST_DECODED = 19;

/** A function's *growth* is how much higher it has left the stack than it found it, plus this; or 0 if it never has. */
export const NO_GROWTH = 128;

const STRIDE = LARGEST_PROFILED_IMAGE + 4;

/** Where the arrays are in the machine's buffer. */
export const Place = {
  flags: Layout.profile,
  cases: Layout.profile + STRIDE,
  heat: Layout.profile + 2 * STRIDE,
  visits: Layout.profile + 3 * STRIDE,
  growth: Layout.profile + 3 * STRIDE + 1,
} as const;

/** For what only guides the compiler, and so may be forgotten. */
class ForgetfulMap extends Map<number, number> {
  override set(key: number, value: number): this {
    if (this.size === MOST_REMEMBERED && !this.has(key)) this.clear();
    return super.set(key, value);
  }
}

export class Profile {
  readonly flags: Uint8Array;
  /** The number of the cold interpreter's case for each instruction that it has decoded, and otherwise 0. */
  private readonly cases: Uint8Array;
  // The next three only guide the compiler. So they save room by taking it that instructions do not overlap.
  /** How often the interpreter has executed each instruction. */
  readonly visits: Uint8ClampedArray;
  /** By a function's address. It is `visits`, one byte on. */
  readonly growth: Uint8Array;
  /** By half the address. It stops growing once the place is hot. */
  readonly heat: Uint16Array;
  /**
   * By the last byte of a patched operand: the end of the program's own instruction that it came from, through however
   * many routines.
   */
  readonly origins: Map<number, number> = new ForgetfulMap();
  /**
   * Where the stretches of code with an assumed byte start. Forgetting them must not take a walk of the whole image.
   */
  private readonly assumedStretches = new Set<number>();
  private lastStretch = -1;

  /** The end of the code has an item too, since a jump there is how a program halts. */
  constructor({ bytes, code }: Memory) {
    const fits = code.length <= LARGEST_PROFILED_IMAGE;
    const items = code.length + 1;
    const stride = fits ? STRIDE : 2 * Math.ceil(items / 2 + 1);
    const buffer = fits ? bytes.buffer : new ArrayBuffer(PROFILE_BYTES * stride);
    const start = (place: number): number => (fits ? place : ((place - Layout.profile) / STRIDE) * stride);
    this.flags = new Uint8Array(buffer, start(Place.flags), items);
    this.cases = new Uint8Array(buffer, start(Place.cases), items);
    this.heat = new Uint16Array(buffer, start(Place.heat), Math.ceil(items / 2));
    this.visits = new Uint8ClampedArray(buffer, start(Place.visits), items);
    this.growth = new Uint8Array(buffer, start(Place.visits) + 1, items);
  }

  has(address: number, flag: number): boolean {
    return (this.flags[address] & flag) !== 0;
  }

  /** How many words a function leaves in place of those that it is given, if it does as it did last time. */
  wordsGiven(address: number, takes: number): number {
    return Math.max(takes + (this.growth[address] ?? 0) - NO_GROWTH, NEVER_RETURNS);
  }

  /** Makes the cold interpreter look again at any instruction that may have one of these bytes. */
  forgetCases(address: number, count: number): void {
    this.cases.fill(0, Math.max(0, address - LONGEST_DECODED), address + count);
  }

  /** Marks those of these bytes that have never been patched, and says whether that is all of them. */
  assume(start: number, end: number): boolean {
    const { flags } = this;
    let isWhole = true;
    for (let at = start; at < end; at++) {
      if (flags[at] & Flag.volatile) isWhole = false;
      else flags[at] |= Flag.assumed;
    }
    for (let stretch = start - (start % STRETCH_BYTES); stretch < end; stretch += STRETCH_BYTES) {
      if (stretch !== this.lastStretch) this.assumedStretches.add(stretch);
      this.lastStretch = stretch;
    }
    return isWhole;
  }

  forgetAssumptions(): void {
    for (const start of this.assumedStretches)
      for (let at = start; at < start + STRETCH_BYTES; at++) this.flags[at] &= ~Flag.assumed;
    this.assumedStretches.clear();
    this.lastStretch = -1;
  }
}
