// *Effort* is the compiler's work, counted in the time of an interpreted step. It is counted and not timed, so that the
// same program is always compiled in the same way.
//
// Two rules bound it, whatever the shape of the program. Each *walk* of a region (a search whose length the program
// controls) has an *allowance*, and falls back on a safe answer when that is used up, so one region's work has a
// ceiling. And all work is paid for from a credit that only interpreting refills (see budget.ts), so the total has one
// too.

import type { Machine } from '../../machine.ts';
import { WALK_ALLOWANCE } from '../tuning.ts';

export class Effort {
  total = 0;

  constructor(private readonly machine: Machine) {}

  /** Spending finds this out. A walk has too many small steps to yield at each, so it yields only then. */
  get isSuspended(): boolean {
    return this.machine.stop !== undefined;
  }

  /** It may throw, if the machine's time is up. */
  spend(work: number): void {
    this.total += work;
    this.machine.spend(work);
  }
}

/** Spending is never refused: a walk asks whether it is used up, at points where it can stop. */
export class Allowance {
  private left = WALK_ALLOWANCE;

  constructor(private readonly effort: Effort) {}

  get isUsedUp(): boolean {
    return this.left <= 0;
  }

  get isSuspended(): boolean {
    return this.effort.isSuspended;
  }

  spend(work: number): void {
    this.left -= work;
    this.effort.spend(work);
  }
}
