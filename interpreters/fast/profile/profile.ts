// What the interpreter has learnt about the code by running it, and what compiled code has assumed.

/** Flags for each byte of code. */
export const Flag = {
  /** An instruction that starts here has been executed. Nothing else is compiled. */
  seen: 1,
  /** A forward jump has come here. */
  joined: 2,
  /** A backward jump has come here. */
  header: 4,
  /** OPCOPY or EPCCOPY has written it, so compiled code knows it only where it has followed that copy. */
  volatile: 8,
  /** EPCCOPY wrote it last, so a jump to it is a routine's return. */
  returnAddress: 16,
  /** Compiled code depends on it as it is. */
  assumed: 32,
  /** An entry of a TABLE that a region had no room for. */
  leftOut: 64,
} as const;

export const MOST_VISITS = 255;

/** The maps below only guide the compiler, so they may forget. */
const MOST_REMEMBERED = 1 << 16;
const STRETCH_BYTES = 64;

class ForgetfulMap extends Map<number, number> {
  override set(key: number, value: number): this {
    if (this.size === MOST_REMEMBERED && !this.has(key)) this.clear();
    return super.set(key, value);
  }
}

export class Profile {
  readonly flags: Uint8Array;
  /** How often the interpreter has executed each instruction, up to MOST_VISITS. */
  readonly visits: Uint8ClampedArray;
  /** Grows as it comes to a place where it could enter compiled code. */
  readonly heat: Uint16Array;
  /** By the address of a patched byte: the end of the program's instruction that it came from. */
  readonly origins: Map<number, number> = new ForgetfulMap();
  /** By a function's address: how much higher it has left the stack than it found it. */
  readonly growth: Map<number, number> = new ForgetfulMap();
  /** Where the stretches of code with an assumed byte start. Forgetting them must not take a walk of the whole image. */
  private readonly assumedStretches = new Set<number>();

  constructor(size: number) {
    this.flags = new Uint8Array(size + 1);
    this.heat = new Uint16Array(size + 1);
    this.visits = new Uint8ClampedArray(size + 1);
  }

  has(address: number, flag: number): boolean {
    return (this.flags[address] & flag) !== 0;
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
