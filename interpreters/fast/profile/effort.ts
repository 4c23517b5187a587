// The compiler's work, counted in the time of an interpreted step.
//
// Two rules bound it, whatever the shape of the program. Each walk of a region has an allowance, and falls back on a safe
// answer when that is used up, so one region's work has a ceiling. And all work is paid for from a credit that only
// interpreting refills (see budget.ts), so the total has one too.

import type { Machine } from '../../machine.ts';

export const Cost = {
  /** Making and linking a host function, however small. */
  region: 4000,
  /** Building, tidying and emitting one instruction. */
  instruction: 40,
  /** Decoding one for a survey. */
  decoding: 16,
  /** A value that an exit writes out. */
  savedValue: 4,
  /** Coming to an instruction or a block in a walk. */
  visit: 1,
} as const;

/** What each walk may spend on one region: ten or twenty milliseconds, and far more than ordinary code needs. */
const WALK_ALLOWANCE = 300_000;

export class Effort {
  total = 0;

  constructor(private readonly machine: Machine) {}

  /** It may throw, if the machine's time is up. */
  spend(work: number): void {
    this.total += work;
    this.machine.spend(work);
  }
}

export class Allowance {
  private left = WALK_ALLOWANCE;

  constructor(private readonly effort: Effort) {}

  get isUsedUp(): boolean {
    return this.left <= 0;
  }

  spend(work: number): void {
    this.left -= work;
    this.effort.spend(work);
  }
}
