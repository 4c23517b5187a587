// What the interpreter has learnt about the code by running it, and what compiled code has assumed of it.
// Most of it is in arrays with an item for each byte of code, since the interpreter updates them at every step.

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

/** For what only guides the compiler, and so may be forgotten. */
class ForgetfulMap extends Map<number, number> {
  override set(key: number, value: number): this {
    if (this.size === MOST_REMEMBERED && !this.has(key)) this.clear();
    return super.set(key, value);
  }
}

export class Profile {
  readonly flags: Uint8Array;
  /** How often the interpreter has executed each instruction. */
  readonly visits: Uint8ClampedArray;
  /** It stops growing at HOT. */
  readonly heat: Uint16Array;
  /**
   * By the last byte of a patched operand: the end of the program's own instruction that it came from, through however
   * many routines.
   */
  readonly origins: Map<number, number> = new ForgetfulMap();
  /** By a function's address: how much higher it has left the stack than it found it. */
  readonly growth: Map<number, number> = new ForgetfulMap();
  /**
   * Where the stretches of code with an assumed byte start. Forgetting them must not take a walk of the whole image.
   */
  private readonly assumedStretches = new Set<number>();

  /** The end of the code has an item too, since a jump there is how a program halts. */
  constructor(size: number) {
    this.flags = new Uint8Array(size + 1);
    this.heat = new Uint16Array(size + 1);
    this.visits = new Uint8ClampedArray(size + 1);
  }

  has(address: number, flag: number): boolean {
    return (this.flags[address] & flag) !== 0;
  }

  /** How many words a function leaves in place of those that it is given, if it does as it did last time. */
  wordsGiven(address: number, takes: number): number {
    return Math.max(takes + (this.growth.get(address) ?? Number.NEGATIVE_INFINITY), NEVER_RETURNS);
  }

  assume(address: number): void {
    this.flags[address] |= Flag.assumed;
    this.assumedStretches.add(address - (address % STRETCH_BYTES));
  }

  forgetAssumptions(): void {
    for (const start of this.assumedStretches)
      for (let at = start; at < start + STRETCH_BYTES; at++) this.flags[at] &= ~Flag.assumed;
    this.assumedStretches.clear();
  }
}
