// The module that all of a machine's regions share. It has the helpers `copy` and `zero`, which are written in
// WebAssembly so that a region can call them without leaving it. And it has the stand-ins for functions that are not
// compiled yet, one for each count of arguments, since an indirect call must match its callee's type.

import { HELPERS } from '../build/ir.ts';
import { MAX_WORDS } from '../protocol.ts';
import { SHORT_RANGE_BYTES, SMALL_COPY_BYTES } from '../tuning.ts';
import type { Callbacks } from './emitter.ts';
import {
  encodeModule,
  exported,
  functionType,
  imported,
  Kind,
  Limits,
  pushSigned,
  pushUnsigned,
  Section,
} from './wasm-bytes.ts';
import { NO_RESULT, Prefixed, UNALIGNED, Wasm } from './wasm-opcodes.ts';

/** Every count of parameters, up to the level and MAX_WORDS. */
const ARITIES = Array.from({ length: MAX_WORDS + 2 }, (_, count) => count);
/** Every module has these types, so a type's index is its count of parameters. */
export const TYPES = ARITIES.map(functionType);
/** All that 32-bit addresses reach. */
const MOST_PAGES = 65_536;
export const SHARED_MEMORY = imported(
  'memory',
  Kind.memory,
  Limits.sharedWithMaximum,
  0,
  ...pushUnsigned([], MOST_PAGES),
);

// The indices of its functions. The stand-ins come first, one for each count of words from 0 to MAX_WORDS.
const SPEND_ON_RANGE = MAX_WORDS + 1;
const COPY = SPEND_ON_RANGE + 1;
const ZERO = COPY + 1;

/** A function's body starts with the number of its runs of locals. */
const NO_LOCALS = 0;
const LONG_BYTES = 8;

// A few words for writing WebAssembly as expressions. Every type has a result, so both helpers give `to`, which is
// unused.
type Code = readonly number[];
const get = (local: number): Code => [Wasm.localGet, local];
const int = (value: number): Code => pushSigned([Wasm.i32Const], value);
const apply = (instruction: number | Code, ...operands: Code[]): Code => operands.flat().concat(instruction);
const when = (condition: Code, ...body: Code[]): Code => [...condition, Wasm.if, NO_RESULT, ...body.flat(), Wasm.end];
const functionBody = (...parts: Code[]): Code => [NO_LOCALS, ...parts.flat(), Wasm.end];

function spendIfLong(count: Code, address: Code): Code {
  const isLong = apply(Wasm.i32GtU, count, int(SHORT_RANGE_BYTES));
  return when(isLong, apply([Wasm.call, SPEND_ON_RANGE], count, address), [Wasm.drop]);
}

/**
 * Copies and returns, if the count is from `size` to twice that. It moves the first `size` bytes and the last, which
 * between them cover all. Everything is loaded before anything is stored, so the ranges may overlap.
 */
function smallCopy(to: Code, from: Code, count: Code, size: number): Code {
  const loads: Code[] = [];
  for (let offset = 0; offset < size; offset += LONG_BYTES) {
    const fromStart = (base: Code): Code => apply(Wasm.i32Add, base, int(offset));
    const fromEnd = (base: Code): Code => apply(Wasm.i32Sub, apply(Wasm.i32Add, base, count), int(offset + LONG_BYTES));
    // Each leaves the two operands of a store.
    for (const place of [fromStart, fromEnd]) loads.push([...place(to), ...place(from), Wasm.i64Load, UNALIGNED, 0]);
  }
  const stores = loads.map(() => [Wasm.i64Store, UNALIGNED, 0]);
  const fits = apply(Wasm.i32LeU, apply(Wasm.i32Sub, count, int(size)), int(size));
  return when(fits, ...loads, ...stores, apply(Wasm.return, to));
}

function copyBody(): Code {
  const [to, from, count, address] = [0, 1, 2, 3].map(get);
  const shortCuts: Code[] = [];
  for (let size = LONG_BYTES; size < SMALL_COPY_BYTES; size *= 2) shortCuts.push(smallCopy(to, from, count, size));
  return functionBody(...shortCuts, spendIfLong(count, address), apply(Prefixed.memoryCopy, to, from, count), to);
}

function zeroBody(): Code {
  const [to, count, address] = [0, 1, 2].map(get);
  return functionBody(spendIfLong(count, address), apply(Prefixed.memoryFill, to, int(0), count), to);
}

/**
 * Gives `copy`, `zero`, and `cold0` and so on. Those are all just the callback `coldCall`, but only a function that has
 * passed through a module can be put in a table.
 */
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
    exported('copy', COPY),
    exported('zero', ZERO),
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
