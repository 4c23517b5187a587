// What the tools are told of a module's code. debug/ works it out.

import type { DataDescription } from '../../../src/symbol-data.ts';
import type { ProcedureSource, Variable } from '../../backend/ir/nodes.ts';
import type { WasmFunction } from '../module/model.ts';

export interface FunctionDescription {
  /** The positions of its `names` are offsets in the module. */
  readonly source: ProcedureSource;
  /** Of the instruction at an offset, or zero. */
  lineAt(offset: number): number;
  /** What lies before this offset gets no line in the symbols, so that a debugger stops after the prologue. */
  readonly bodyStart: number;
  /** A trap gives the lines of this function, and not only its name. That costs some bytes for each call. */
  readonly tracesLines: boolean;
}

/** Addresses in flat memory. */
export interface DataLayout {
  readonly base: number;
  readonly sizeAt: number;
  /** One that cannot change has none. */
  addressOfGlobal(index: number): number | undefined;
}

export interface Description {
  /** They are complete once every function has been described. */
  readonly warnings: readonly string[];
  nameOf(fn: WasmFunction): string;
  /** `localAt` gives the variable of a parameter or a local. Whoever sets its `isObserved` must do so at once. */
  describe(fn: WasmFunction, localAt: (index: number) => Variable): FunctionDescription;
  describeData(layout: DataLayout): DataDescription;
}
