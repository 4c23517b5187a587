// When the compiler may work.
//
// Interpreting earns the *credit* that compiling spends, so compiling never takes much longer than interpreting has.
// The cost of a region is known only afterwards, so the credit may be overdrawn by one region, and must then be earned
// back.
//
// Under a limit on memory, what the regions hold is limited too, to their *room*. A host does not say how large its
// code is, so that is estimated from the effort that went into it.

import type { Work } from '../../machine.ts';
import {
  BYTES_PER_EFFORT,
  COLD_STEPS_PER_EARLY_STEP,
  COLD_STEPS_PER_STEP,
  CROSSING_STEPS,
  FREE_BYTES,
  HEAD_START,
  SHARE_OF_LIMIT,
  WAIT_WHEN_FULL,
} from '../tuning.ts';
import type { Effort } from './effort.ts';

export class Budget {
  /** The steps and emulations of the plain interpreter, and the steps of the cold one. */
  plainSteps = 0;
  coldSteps = 0;
  /** How often the cold one has passed control to compiled code. That may take far longer than its steps in between. */
  crossings = 0;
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

  /** The time that both interpreters have taken, in steps of the plain one. */
  get interpreted(): number {
    return this.plainSteps + this.coldSteps / COLD_STEPS_PER_STEP + CROSSING_STEPS * this.crossings;
  }

  /** The same in steps of the cold one, while the plain one is still cold itself. */
  get interpretedEarly(): number {
    return this.coldSteps + COLD_STEPS_PER_EARLY_STEP * this.plainSteps;
  }

  get hasCredit(): boolean {
    return this.interpreted >= this.nextCompilation;
  }

  get isFull(): boolean {
    return this.effort.total - this.discarded > this.room;
  }

  /** Credit cannot be saved up beyond the head start, or a long run could be followed by a long stall. */
  *payFor(compiling: Work): Work {
    const before = this.effort.total;
    yield* compiling;
    const cost = this.effort.total - before + (this.isFull ? WAIT_WHEN_FULL * this.room : 0);
    this.nextCompilation = Math.max(this.nextCompilation, this.interpreted - HEAD_START) + cost;
  }

  noteDiscard(): void {
    this.discarded = this.effort.total;
  }
}
