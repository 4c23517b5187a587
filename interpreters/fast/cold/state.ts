// What the two sides of the cold interpreter share: index.ts in JavaScript, and module.ts in WebAssembly.

import { Word } from '../protocol.ts';

/** Indices of words, from `Word.cold` on. */
export const State = {
  // These go in, and come out changed. The stack's top and ends are byte offsets, less STACK_BIAS.
  pc: 0,
  top: 1,
  fuel: 2,
  level: 3,
  base: 4,
  size: 5,
  roots: 6,
  handler: 7,
  // These only go in. What is not paid for yet is left to the plain interpreter, which charges for it.
  stackPaid: 8,
  recordsPaid: 9,
  slotsPaid: 10,
  /** Zero in the opening, which would make the calls of every warm function look hot. */
  countsVisits: 11,
  hot: 12,
  isInExcursion: 13,
  // These never change.
  loopWarmth: 14,
  callWarmth: 15,
  stackBottom: 16,
  codeSize: 17,
  flatStart: 18,
  flatSize: 19,
} as const;

export const offsetOf = (index: number): number => Word.cold + 4 * index;

/** An access can only add to its address, so the top is kept this many bytes low: as many as an instruction pops. */
export const STACK_BIAS = 20;

/** Why a stint ended. */
export const Ending = {
  /** The fuel is used up, or the next instruction is for the plain interpreter. */
  left: 0,
  /** It has just called a hot function. */
  hotFunction: 1,
  /** It has jumped or returned to a hot place. */
  hotPlace: 2,
} as const;
