// The *opening* is the first part of a run, in which nothing is compiled, where there is a cold interpreter.
//
// The first regions cost far more than their effort says, since the host has yet to compile the compiler: some millions
// of the cold interpreter's steps each. Many programs are over sooner. So, as in the ski rental problem, a program is
// interpreted until that has cost about what compiling would. The estimate is from how many places would be hot by now,
// so one tight loop is compiled early, and a program that is busy all over its code late.

import { HOT, HOT_IN_OPENING, LONGEST_OPENING, OPENING_PER_PLACE, SHORTEST_OPENING } from '../tuning.ts';

export class Opening {
  /** Times are in steps of the cold interpreter. */
  private nextReview = SHORTEST_OPENING;

  constructor(public isOver: boolean) {}

  /** The heat at which a place is hot. */
  get hot(): number {
    return this.isOver ? HOT : HOT_IN_OPENING;
  }

  /** Ends it, if its time has come. All places then start level, so that loops come before their callees. */
  review(heat: Uint16Array, time: number): void {
    if (time < this.nextReview) return;
    let places = 0;
    for (let index = 0; index < heat.length; index++) if (heat[index] >= HOT) places++;
    this.nextReview = Math.min(OPENING_PER_PLACE * places, LONGEST_OPENING);
    this.isOver = time >= this.nextReview;
    if (this.isOver) heat.fill(0);
  }
}
