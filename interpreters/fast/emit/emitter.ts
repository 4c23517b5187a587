// What the engine needs of an emitter, and what an emitter's code needs of the engine.

import type { Work } from '../../machine.ts';
import type { EmitterTraits } from '../build/environment.ts';
import type { Graph } from '../build/ir.ts';
import type { Piece } from './structure.ts';

/** Takes the level, then words of the stack. */
export type RegionFunction = (...args: number[]) => number;

export interface RegionEmitter extends EmitterTraits {
  /** `optimiseNow` is set only where the tiering is `onRequest`. */
  compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): Work<RegionFunction>;
  /** Sets a place in the call table. Without a function, calls through it are cold. */
  link(callIndex: number, takes: number, callee?: RegionFunction): void;
  /** Lets go of every region. */
  clear(): void;
  /**
   * If an error is the host's report of an access outside flat memory: the number of that hazard, or UNKNOWN_HAZARD.
   */
  hazardOf(error: unknown): number | undefined;
}

/**
 * What compiled code calls in the engine. An `address` is that of the instruction, in case the callback throws a Trap.
 */
export interface Callbacks {
  /** Executes an instruction of UNI or SYS, and gives 1 if it has to wait, or was not tried for being suspended. */
  system(opcode: number, operand: number, address: number): number;
  /** These execute the two instructions of MEM, on a range of flat memory. */
  send(start: number, count: number, address: number): void;
  receive(start: number, count: number, address: number): void;
  /** Gives 1 if the machine is suspended. */
  poll(address: number): number;
  /** Accounts for a range of more than SHORT_RANGE_BYTES, before it is copied or cleared. */
  spendOnRange(count: number, address: number): void;
  /** This hazard's access is outside flat memory. */
  outside(hazard: number): never;
  /** Takes over from a function that has written the record of an exit. It sets the status, and gives the result. */
  finish(level: number, gives: number): number;
  /** Stands in the call table for a function that is not compiled yet. */
  coldCall(level: number, ...words: number[]): number;
}

export type EmitterFactory = (callbacks: Callbacks) => RegionEmitter;
