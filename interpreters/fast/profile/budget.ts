// When the compiler may work. Interpreting earns the credit that compiling spends, so compiling never takes much longer
// than interpreting has. Under a limit on memory, what the regions hold is limited too.

import type { Effort } from './effort.ts';

/** How far compiling may get ahead of interpreting, in steps. */
const HEAD_START = 400_000;
/** What a step's worth of effort leaves behind, in the compiler's tables and the host's code. It was measured. */
const BYTES_PER_EFFORT = 8;
/** Regions may hold this much, and this share of the limit on memory. */
const FREE_BYTES = 32 << 20;
const SHARE_OF_LIMIT = 1 / 32;
/** Full code stays in use until the interpreter has worked this many times as long as it took to compile. */
const PATIENCE_WHEN_FULL = 10;

export class Budget {
  /** Steps and emulations that were not compiled. */
  interpreted = 0;
  /** Nothing is compiled until that many have been. */
  private nextCompilation = -HEAD_START;
  /** In effort: what the regions may hold, and what was spent on those that have been discarded. */
  private readonly room: number;
  private discarded = 0;

  constructor(
    private readonly effort: Effort,
    maxMemory = Number.POSITIVE_INFINITY,
  ) {
    this.room = (FREE_BYTES + SHARE_OF_LIMIT * maxMemory) / BYTES_PER_EFFORT;
  }

  get hasCredit(): boolean {
    return this.interpreted >= this.nextCompilation;
  }

  get isFull(): boolean {
    return this.effort.total - this.discarded > this.room;
  }

  payFor(compile: () => void): void {
    const before = this.effort.total;
    compile();
    const cost = this.effort.total - before + (this.isFull ? PATIENCE_WHEN_FULL * this.room : 0);
    this.nextCompilation = Math.max(this.nextCompilation, this.interpreted - HEAD_START) + cost;
  }

  noteDiscard(): void {
    this.discarded = this.effort.total;
  }
}
