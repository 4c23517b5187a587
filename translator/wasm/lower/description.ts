// What the tools are told of a module's code. debug/ works it out.

import type { ProcedureSource, Variable } from '../../backend/ir/nodes.ts';
import type { WasmFunction } from '../module/model.ts';

export interface FunctionDescription {
  /** The positions of its `names` are offsets in the module. */
  readonly source: ProcedureSource;
  /** Of the instruction at an offset, or zero. The offsets that it is asked about ascend. */
  lineAt(offset: number): number;
  /** A trap gives the lines of this function, and not only its name. That costs some bytes for each call. */
  readonly tracesLines: boolean;
}

/** `localAt` gives the variable of a parameter or a local. Whoever sets its `isObserved` must do so at once. */
export type Describe = (fn: WasmFunction, localAt: (index: number) => Variable) => FunctionDescription;
