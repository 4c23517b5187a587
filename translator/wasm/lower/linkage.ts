// What passes between a module's code and whoever provides its imports.

import type { Procedure } from '../../backend/ir/nodes.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Constant, Global, Module, WasmFunction } from '../module/model.ts';

/** Ways to end the program with a message, the functions that were running, and status 70. */
export interface Failures {
  /** It takes nothing. A long cause is cut short. */
  of(cause: string): Procedure;
  /** It takes the address in flat memory of the cause's text, and its length. */
  readonly withText: Procedure;
}

export interface Imports {
  /** Its parameters and result are the signature's, with `i32` for a reference. It never throws. */
  functionFor(imported: WasmFunction): Procedure;
  /** Without this, a module that imports a global is refused. */
  valueFor?(imported: Global): Constant;
  /** Called once the module's memory is there, before any of its code. */
  readonly start?: Procedure;
  /**
   * Stands in for MEM RESERVE when the module's memory grows, for imports that keep something above it. It takes where
   * the memory is to end, and gives 1 if all from the present end up to there is now free, and holds zeros.
   */
  readonly reserve?: Procedure;
}

/** It is the first to allocate static memory, from `Fixed.end` on, and may do so only until it returns. */
export type Link = (module: Module, statics: StaticMemory, failures: Failures) => Imports;
