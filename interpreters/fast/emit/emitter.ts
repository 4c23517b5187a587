// What the engine needs of a language that it compiles to.

import type { Graph } from '../build/ir.ts';
import type { Piece } from './structure.ts';

/** Takes the frame level, then words of the stack. */
export type RegionFunction = (...args: number[]) => number;

/**
 * What compiled code calls in the engine. All but the last may end the program with a Trap, at the address given.
 * An emitter adds `copy(to, from, count, address)` and `zero(to, count, address)`, for ranges that have been checked.
 */
export interface Callbacks {
  /** Executes an instruction of UNI or SYS, and gives 1 if it has to wait. */
  system(opcode: number, operand: number, address: number): number;
  poll(address: number): void;
  /** Accounts for a range of more than SHORT_RANGE bytes, before it is copied or cleared. */
  spendOnRange(count: number, address: number): void;
  /** The access with this hazard is outside flat memory. */
  outside(hazard: number): never;
  /** Stands in the table for a function that is not compiled yet. */
  coldCall(level: number, ...words: number[]): number;
}

export const SHORT_RANGE = 4096;

export interface RegionEmitter {
  /** About how many instructions a region may hold. */
  readonly regionSize: number;
  /** Whether a region that is running has to be left and entered again to gain from the host's optimiser. */
  readonly needsReentry: boolean;
  /** Whether it can be told to optimise a region before that runs, which makes re-entry needless. */
  readonly canOptimiseNow: boolean;
  /** Whether the host says which access was outside flat memory. If not, compiled code checks each. */
  readonly locatesFaults: boolean;
  compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): RegionFunction;
  /** Without a region, calls through the slot are cold. */
  link(callIndex: number, takes: number, region?: RegionFunction): void;
  /** Lets go of every region. */
  clear(): void;
  /** If an error is the host's report of an access outside flat memory: the hazard of that access, or UNKNOWN_HAZARD. */
  hazardOf(error: unknown): number | undefined;
}
