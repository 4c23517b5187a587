// Compiles each unit as a WebAssembly module of its own. They share the machine's memory, and a table for calls.

import type { Backend, CompiledUnit, Runtime } from './backend.ts';
import type { Graph } from './ir.ts';
import { MAX_WORDS } from './protocol.ts';
import type { Piece } from './structure.ts';
import { functionType, MEMORY_COPY, MEMORY_FILL, moduleOf, NO_RESULT, name, Opcode, Section } from './wasm-bytes.ts';
import { FUNCTION_INDEXES, WasmFunction } from './wasm-function.ts';

/** Told before each compilation whether to optimise the unit before it runs. A host that cannot need not. */
export type TierHint = (optimiseNow: boolean) => void;

const ARITIES = Array.from({ length: MAX_WORDS + 2 }, (_, count) => count);
const TYPES = ARITIES.map(functionType);
const [FUNCTION, TABLE, MEMORY] = [0, 1, 2];
const FUNCTION_REFERENCE = 0x70;

const imported = (field: string, ...description: number[]): number[] => [...name('e'), ...name(field), ...description];
const exported = (field: string, index: number): number[] => [...name(field), FUNCTION, index];
/** Its limits say: shared, and from no pages to 65,536. */
const SHARED_MEMORY = imported('memory', MEMORY, 3, 0, 0x80, 0x80, 4);
const get = (local: number): number[] => [Opcode.localGet, local];

/** Most copies are of small objects, which a few loads and stores move sooner than a call into the host. */
function copyBody(): number[] {
  const [to, from, count] = [0, 1, 2];
  const chunks = (size: number): number[] => {
    const place = (base: number, fromEnd: boolean, offset: number): number[] =>
      fromEnd
        ? [...get(base), ...get(count), Opcode.i32Add, Opcode.i32Const, offset + 8, Opcode.i32Sub]
        : [...get(base), Opcode.i32Const, offset, Opcode.i32Add];
    const places = [0, 8].slice(0, size / 8).flatMap((offset) => [[false, offset] as const, [true, offset] as const]);
    const fits = [
      ...get(count),
      Opcode.i32Const,
      size,
      Opcode.i32Sub,
      Opcode.i32Const,
      size,
      Opcode.i32LessOrEqualUnsigned,
    ];
    // All is loaded before anything is stored, so the ranges may overlap.
    const loads = places.flatMap(([fromEnd, offset]) => [
      ...place(to, fromEnd, offset),
      ...place(from, fromEnd, offset),
      Opcode.i64Load,
      0,
      0,
    ]);
    return [
      ...fits,
      Opcode.if,
      NO_RESULT,
      ...loads,
      ...places.flatMap(() => [Opcode.i64Store, 0, 0]),
      ...get(to),
      Opcode.return,
      Opcode.end,
    ];
  };
  return [
    0,
    ...chunks(8),
    ...chunks(16),
    ...get(to),
    ...get(from),
    ...get(count),
    ...MEMORY_COPY,
    ...get(to),
    Opcode.end,
  ];
}

const ZERO_BODY = [0, ...get(0), Opcode.i32Const, 0, ...get(1), ...MEMORY_FILL, ...get(0), Opcode.end];

export class WasmBackend implements Backend {
  readonly unitSize = 6000;
  readonly needsReentry = true;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 64 });
  private readonly shared: WebAssembly.Exports;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly flatStart: number,
    private readonly runtime: Runtime,
    private readonly hint: TierHint = () => {},
  ) {
    // Only a function that has passed through a module can be put in a table.
    const arities = ARITIES.slice(1);
    hint(false);
    const module = moduleOf([
      [Section.type, TYPES],
      [Section.import, [...arities.map((count) => imported('coldCall', FUNCTION, count)), SHARED_MEMORY]],
      [Section.function, [[3], [2]]],
      [
        Section.export,
        [
          ...arities.map((count) => exported(`cold${count - 1}`, count - 1)),
          exported('copy', arities.length),
          exported('zero', arities.length + 1),
        ],
      ],
      [Section.code, [copyBody(), ZERO_BODY]],
    ]);
    this.shared = new WebAssembly.Instance(module, { e: { coldCall: runtime.coldCall, memory } }).exports;
  }

  compile(graph: Graph, pieces: readonly Piece[], optimiseNow: boolean): CompiledUnit {
    const { memory, table, shared, runtime } = this;
    const imports = [
      imported('system', FUNCTION, 2),
      imported('copy', FUNCTION, 3),
      imported('zero', FUNCTION, 2),
      imported('table', TABLE, FUNCTION_REFERENCE, 0, 0),
      SHARED_MEMORY,
    ];
    this.hint(optimiseNow);
    const module = moduleOf([
      [Section.type, TYPES],
      [Section.import, imports],
      [Section.function, [[graph.parameterCount]]],
      [Section.export, [exported('unit', FUNCTION_INDEXES.self)]],
      [Section.code, [new WasmFunction(graph, pieces, this.flatStart).bytes]],
    ]);
    const e = { system: runtime.system, copy: shared.copy, zero: shared.zero, table, memory };
    return new WebAssembly.Instance(module, { e }).exports.unit as CompiledUnit;
  }

  link(slot: number, takes: number, unit?: CompiledUnit): void {
    if (slot >= this.table.length) this.table.grow(slot);
    this.table.set(slot, unit ?? this.shared[`cold${takes}`]);
  }

  isOutOfBounds(error: unknown): boolean {
    return error instanceof WebAssembly.RuntimeError && /bounds/.test(error.message);
  }
}
