// The module that all of a machine's regions share: the stand-ins for cold functions, and copying and clearing.

import { HELPERS } from '../build/ir.ts';
import { MAX_WORDS } from '../protocol.ts';
import { type Callbacks, SHORT_RANGE } from './emitter.ts';
import {
  encodeModule,
  exported,
  functionType,
  imported,
  Kind,
  MEMORY_COPY,
  MEMORY_FILL,
  NO_RESULT,
  pushSigned,
  Section,
  Wasm,
} from './wasm-bytes.ts';

const ARITIES = Array.from({ length: MAX_WORDS + 2 }, (_, count) => count);
/** A type's index is its count of parameters. */
export const TYPES = ARITIES.map(functionType);
/** Its limits say: shared, and from no pages to 65,536. */
export const SHARED_MEMORY = imported('memory', Kind.memory, 3, 0, 0x80, 0x80, 4);

/** The imported functions are one for each count of arguments that a cold call may have, and then this. */
const SPEND_ON_RANGE = MAX_WORDS + 1;

const get = (local: number): number[] => [Wasm.localGet, local];

/** The instruction's address is the parameter after the count. */
function spendIfLong(count: number): number[] {
  const isLong = [...get(count), ...pushSigned([Wasm.i32Const], SHORT_RANGE), Wasm.i32GreaterUnsigned];
  const spend = [...get(count), ...get(count + 1), Wasm.call, SPEND_ON_RANGE, Wasm.drop];
  return [...isLong, Wasm.if, NO_RESULT, ...spend, Wasm.end];
}

/** Most copies are of small objects, which a few loads and stores move sooner than a call into the host. */
function copyBody(): number[] {
  const [to, from, count] = [0, 1, 2];
  const chunks = (size: number): number[] => {
    const place = (base: number, fromEnd: boolean, offset: number): number[] =>
      fromEnd
        ? [...get(base), ...get(count), Wasm.i32Add, Wasm.i32Const, offset + 8, Wasm.i32Sub]
        : [...get(base), Wasm.i32Const, offset, Wasm.i32Add];
    const places = [0, 8].slice(0, size / 8).flatMap((offset) => [[false, offset] as const, [true, offset] as const]);
    const fits = [...get(count), Wasm.i32Const, size, Wasm.i32Sub, Wasm.i32Const, size, Wasm.i32LessOrEqualUnsigned];
    // All is loaded before anything is stored, so the ranges may overlap.
    const loads = places.flatMap(([fromEnd, offset]) => [
      ...place(to, fromEnd, offset),
      ...place(from, fromEnd, offset),
      Wasm.i64Load,
      0,
      0,
    ]);
    return [
      ...fits,
      Wasm.if,
      NO_RESULT,
      ...loads,
      ...places.flatMap(() => [Wasm.i64Store, 0, 0]),
      ...get(to),
      Wasm.return,
      Wasm.end,
    ];
  };
  return [
    0,
    ...chunks(8),
    ...chunks(16),
    ...spendIfLong(count),
    ...get(to),
    ...get(from),
    ...get(count),
    ...MEMORY_COPY,
    ...get(to),
    Wasm.end,
  ];
}

function zeroBody(): number[] {
  const [to, count] = [0, 1];
  return [0, ...spendIfLong(count), ...get(to), Wasm.i32Const, 0, ...get(count), ...MEMORY_FILL, ...get(to), Wasm.end];
}

/** Gives `copy`, `zero`, and `cold0` and so on. Only a function that has passed through a module can be put in a table. */
export function sharedFunctions(
  memory: WebAssembly.Memory,
  { coldCall, spendOnRange }: Callbacks,
): WebAssembly.Exports {
  const colds = ARITIES.slice(1);
  const imports = [
    ...colds.map((count) => imported('coldCall', Kind.function, count)),
    imported('spendOnRange', Kind.function, 2),
    SHARED_MEMORY,
  ];
  const exports = [
    ...colds.map((count) => exported(`cold${count - 1}`, count - 1)),
    exported('copy', SPEND_ON_RANGE + 1),
    exported('zero', SPEND_ON_RANGE + 2),
  ];
  const bytes = encodeModule([
    [Section.type, TYPES],
    [Section.import, imports],
    [Section.function, [[HELPERS.copy], [HELPERS.zero]]],
    [Section.export, exports],
    [Section.code, [copyBody(), zeroBody()]],
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { e: { coldCall, spendOnRange, memory } }).exports;
}
