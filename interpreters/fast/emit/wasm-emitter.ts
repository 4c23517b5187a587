// Compiles each region as a WebAssembly module of its own, since a module cannot be added to once it is compiled. They
// all import the machine's memory, the call table, and the functions of wasm-shared.ts.

import { WASM_PAGE } from '../../buffers.ts';
import type { Work } from '../../machine.ts';
import type { EmitterTraits } from '../build/environment.ts';
import { constant, Graph, load } from '../build/ir.ts';
import { FIRST_CALL_TABLE_LENGTH, HostFrame, WASM_FUNCTION_SIZE, WASM_REGION_SIZE } from '../tuning.ts';
import type { Callbacks, RegionEmitter, RegionFunction } from './emitter.ts';
import type { Piece } from './structure.ts';
import {
  encodeModule,
  exported,
  FUNCTION_REFERENCE,
  functionType,
  imported,
  Kind,
  Limits,
  nameSection,
  Section,
} from './wasm-bytes.ts';
import { WasmFunction } from './wasm-function.ts';
import { memoryImport, sharedHelpers, standIn } from './wasm-shared.ts';
import { Traps } from './wasm-traps.ts';

/** Runs `compile` so that the host optimises what it compiles before that runs. A host that cannot has none. */
export type TierHint = (compile: () => WebAssembly.Module) => WebAssembly.Module;

const SHARED_TABLE = imported('table', Kind.table, FUNCTION_REFERENCE, Limits.minimumOnly, 0);

export class WasmEmitter implements RegionEmitter {
  readonly regionSize = WASM_REGION_SIZE;
  readonly functionSize = WASM_FUNCTION_SIZE;
  readonly frameBytes = HostFrame.wasm;
  readonly tiering: EmitterTraits['tiering'];
  readonly locatesFaults: boolean;
  private readonly callTable = new WebAssembly.Table({ element: 'anyfunc', initial: FIRST_CALL_TABLE_LENGTH });
  /** How much of the call table has been set. */
  private linked = 0;
  private readonly traps = new Traps();
  /** By the words that they take. The host needs most of a millisecond for each, so it is made when first wanted. */
  private readonly standIns: WebAssembly.ExportValue[] = [];
  private readonly imports: WebAssembly.Imports;
  private readonly memoryImport: readonly number[];

  constructor(
    memory: WebAssembly.Memory,
    private readonly flatStart: number,
    private readonly callbacks: Callbacks,
    private readonly hint?: TierHint,
  ) {
    this.tiering = hint ? 'onRequest' : 'onNextCall';
    const { system, send, receive, poll, outside } = callbacks;
    const shared = sharedHelpers(memory, callbacks);
    this.imports = { e: { system, send, receive, poll, outside, ...shared, table: this.callTable, memory } };
    // Told that it cannot grow, the host need not look for it again after each call.
    const pages = memory.buffer.byteLength / WASM_PAGE;
    this.memoryImport = memoryImport(pages, pages);
    this.locatesFaults = this.locatesTrialFault();
  }

  *compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): Work<RegionFunction> {
    const written = new WasmFunction(graph, pieces, this.flatStart);
    yield* written.write();
    const { bytes: body, hazards, imports, importTypes, types } = written;
    const functions = imports.map((name, index) => imported(name, Kind.function, importTypes[index]));
    const naming = nameSection(this.traps.nextName);
    const bytes = encodeModule(
      [
        [Section.type, types.map(functionType)],
        [Section.import, [...functions, SHARED_TABLE, this.memoryImport]],
        [Section.function, [[0]]],
        [Section.export, [exported('region', imports.length)]],
        [Section.code, [body]],
      ],
      naming,
    );
    // The body is the last thing in the module but for its name.
    this.traps.add(hazards, bytes.length - naming.length - body.length);
    yield;
    const compile = (): WebAssembly.Module => new WebAssembly.Module(bytes);
    const module = optimiseNow && this.hint ? this.hint(compile) : compile();
    return new WebAssembly.Instance(module, this.imports).exports.region as RegionFunction;
  }

  link(callIndex: number, takes: number, callee?: RegionFunction): void {
    if (callIndex >= this.callTable.length) this.callTable.grow(callIndex);
    if (!callee) this.standIns[takes] ??= standIn(takes, this.callbacks);
    this.callTable.set(callIndex, callee ?? this.standIns[takes]);
    this.linked = Math.max(this.linked, callIndex + 1);
  }

  clear(): void {
    this.traps.clear();
    while (this.linked > 0) this.callTable.set(--this.linked, null);
  }

  hazardOf(error: unknown): number | undefined {
    return this.traps.hazardOf(error);
  }

  /**
   * Runs a region that only faults, and sees whether the trace says where. Not every host's traces have offsets, and an
   * embedder can turn traces off or rewrite them.
   */
  private locatesTrialFault(): boolean {
    const [graph, hazard] = [new Graph(0), 0];
    const block = graph.block([{ kind: 'return', args: [load('Int32', constant(-1), 0, hazard)] }]);
    try {
      const compiling = this.compile(graph, [{ block, next: undefined }], false);
      let compiled = compiling.next();
      while (!compiled.done) compiled = compiling.next();
      compiled.value();
      return false;
    } catch (error) {
      return this.hazardOf(error) === hazard;
    }
  }
}
