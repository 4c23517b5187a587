// The *opening* is the first part of a run, in which nothing is compiled, where there is a cold interpreter.
//
// The first regions cost far more than their effort says, since the host has yet to compile the compiler: some millions
// of the cold interpreter's steps each. Many programs are over sooner. So, as in the ski rental problem, a program is
// interpreted until that has cost a fair part of what compiling would. The estimate is from how many places have
// become hot lately, so one tight loop is compiled early, and a program that is busy all over its code late.

import {
  HOT,
  HOT_IN_OPENING,
  LONGEST_OPENING,
  OPENING_GROWTH,
  OPENING_PER_PLACE,
  SHORTEST_OPENING,
} from '../tuning.ts';

export class Opening {
  /** Times are in steps of the cold interpreter. */
  private nextReview = SHORTEST_OPENING;
  private readonly placesSinceReview = new Set<number>();

  constructor(public isOver: boolean) {}

  /** The heat at which a place is hot. */
  get hot(): number {
    return this.isOver ? HOT : HOT_IN_OPENING;
  }

  noteHotPlace(address: number, time: number): void {
    const { placesSinceReview } = this;
    placesSinceReview.add(address);
    if (time < this.nextReview) return;
    this.isOver = time >= Math.min(OPENING_PER_PLACE * placesSinceReview.size, LONGEST_OPENING);
    this.nextReview = Math.min(OPENING_GROWTH * time, LONGEST_OPENING);
    placesSinceReview.clear();
  }
}
