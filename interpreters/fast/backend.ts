// What the engine needs of a language that it compiles to.

import type { Graph } from './ir.ts';
import type { Piece } from './structure.ts';

/** Takes the frame level, then words of the stack. */
export type CompiledUnit = (...args: number[]) => number;

/** What compiled code calls in the engine. */
export interface Runtime {
  /** Executes an instruction of UNI or SYS, and gives 1 if it has to wait. */
  system(opcode: number, operand: number): number;
  /** Stands in the table for a function that is not compiled yet. */
  coldCall(level: number, ...words: number[]): number;
}

export interface Backend {
  /** About how many instructions a unit may hold. */
  readonly unitSize: number;
  /** Whether a unit that is running has to be left and entered again to gain from the host's optimiser. */
  readonly needsReentry: boolean;
  compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): CompiledUnit;
  /** Without a unit, calls through the slot are cold. */
  link(slot: number, takes: number, unit?: CompiledUnit): void;
  /** Whether an error is how this language reports an access outside flat memory. */
  isOutOfBounds(error: unknown): boolean;
}
