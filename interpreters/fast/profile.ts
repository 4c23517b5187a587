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
} as const;

export class Profile {
  readonly flags: Uint8Array;
  /** How often the interpreter has executed each instruction. */
  readonly visits: Int32Array;
  /** Grows as it comes to a place where it could enter compiled code. */
  readonly heat: Int32Array;
  /** By the address of a patched byte: the end of the program's instruction that it came from. */
  readonly origins = new Map<number, number>();
  /** By a function's address: how much higher it has left the stack than it found it. */
  readonly growth = new Map<number, number>();

  constructor(size: number) {
    this.flags = new Uint8Array(size + 1);
    this.heat = new Int32Array(size + 1);
    this.visits = new Int32Array(size + 1);
  }

  has(address: number, flag: number): boolean {
    return (this.flags[address] & flag) !== 0;
  }
}
