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
  /** Zero in the opening, when no visits or heat are counted. */
  isCounting: 11,
  loopWarmth: 12,
  callWarmth: 13,
  returnWarmth: 14,
  // These never change.
  stackBottom: 15,
  codeSize: 16,
  flatStart: 17,
  flatSize: 18,
} as const;

export const offsetOf = (index: number): number => Word.cold + 4 * index;

/** An access can only add to its address, so the top is kept this many bytes low: as many as an instruction pops. */
export const STACK_BIAS = 16;

/** Why a stint ended. */
export const Ending = {
  /** The fuel is used up, or the next instruction is for the plain interpreter. */
  left: 0,
  /** It has just called a hot function. */
  hotFunction: 1,
  /** It has jumped or returned to a hot place. */
  hotPlace: 2,
} as const;
