// Compiles each region as a WebAssembly module of its own. They share the machine's memory, and a table for calls.

import { constant, Graph, HELPERS, load } from '../build/ir.ts';
import type { Callbacks, RegionEmitter, RegionFunction } from './emitter.ts';
import type { Piece } from './structure.ts';
import { encodeModule, exported, FUNCTION_REFERENCE, imported, Kind, nameSection, Section } from './wasm-bytes.ts';
import { WasmFunction } from './wasm-function.ts';
import { SHARED_MEMORY, sharedFunctions, TYPES } from './wasm-shared.ts';
import { Traps } from './wasm-traps.ts';

/** Runs `compile` so that the host optimises what it compiles before that runs. A host that cannot has none. */
export type TierHint = (compile: () => WebAssembly.Module) => WebAssembly.Module;

const SHARED_TABLE = imported('table', Kind.table, FUNCTION_REFERENCE, 0, 0);

export class WasmEmitter implements RegionEmitter {
  readonly regionSize = 6000;
  readonly needsReentry = true;
  readonly canOptimiseNow: boolean;
  readonly locatesFaults: boolean;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 64 });
  private linked = 0;
  private readonly traps = new Traps();
  private readonly shared: WebAssembly.Exports;
  private readonly imports: WebAssembly.Imports;

  constructor(
    memory: WebAssembly.Memory,
    private readonly flatStart: number,
    callbacks: Callbacks,
    private readonly hint?: TierHint,
  ) {
    this.canOptimiseNow = hint !== undefined;
    this.shared = sharedFunctions(memory, callbacks);
    const { system, poll, outside } = callbacks;
    const { copy, zero } = this.shared;
    this.imports = { e: { system, poll, outside, copy, zero, table: this.table, memory } };
    this.locatesFaults = this.locatesTrialFault();
  }

  compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): RegionFunction {
    const { bytes: body, flatAccesses, helpers } = new WasmFunction(graph, pieces, this.flatStart);
    const functions = helpers.map((name) => imported(name, Kind.function, HELPERS[name]));
    const naming = nameSection(this.traps.nextName);
    const bytes = encodeModule(
      [
        [Section.type, TYPES],
        [Section.import, [...functions, SHARED_TABLE, SHARED_MEMORY]],
        [Section.function, [[graph.parameterCount]]],
        [Section.export, [exported('region', helpers.length)]],
        [Section.code, [body]],
      ],
      naming,
    );
    this.traps.add(flatAccesses, bytes.length - naming.length - body.length);
    const compile = (): WebAssembly.Module => new WebAssembly.Module(bytes);
    const module = optimiseNow && this.hint ? this.hint(compile) : compile();
    return new WebAssembly.Instance(module, this.imports).exports.region as RegionFunction;
  }

  link(callIndex: number, takes: number, region?: RegionFunction): void {
    if (callIndex >= this.table.length) this.table.grow(callIndex);
    this.table.set(callIndex, region ?? this.shared[`cold${takes}`]);
    this.linked = Math.max(this.linked, callIndex + 1);
  }

  clear(): void {
    this.traps.clear();
    while (this.linked > 0) this.table.set(--this.linked, null);
  }

  hazardOf(error: unknown): number | undefined {
    return this.traps.hazardOf(error);
  }

  /** Not every host's traces have offsets, and an embedder can turn traces off or rewrite them. */
  private locatesTrialFault(): boolean {
    const [graph, hazard] = [new Graph(0), 0];
    const block = graph.block([{ kind: 'return', args: [load('Int32', constant(-1), 0, hazard)] }]);
    try {
      this.compile(graph, [{ block, next: undefined }], false)();
      return false;
    } catch (error) {
      return this.hazardOf(error) === hazard;
    }
  }
}
