// What all of a machine's regions share. The helpers `copy` and `fill` are written in WebAssembly so that a region can
// call them without leaving it. A function that is not compiled yet has a stand-in, which differs for each count of
// arguments, since an indirect call must match its callee's type.

import { HELPERS } from '../build/ir.ts';
import { MOST_WORDS_SAVED, RECORD_STEP_WORDS, Word } from '../protocol.ts';
import { SHORT_RANGE_BYTES, SMALL_COPY_BYTES } from '../tuning.ts';
import type { Callbacks } from './emitter.ts';
import { encodeModule, exported, functionType, imported, Kind, Limits, pushUnsigned, Section } from './wasm-bytes.ts';
import { apply, type Code, get, int, when } from './wasm-expressions.ts';
import { Prefixed, UNALIGNED, Wasm } from './wasm-opcodes.ts';

/** All that 32-bit addresses reach. */
const MOST_PAGES = 65_536;

export const memoryImport = (fewestPages: number, mostPages: number): number[] =>
  imported('memory', Kind.memory, Limits.sharedWithMaximum, ...pushUnsigned(pushUnsigned([], fewestPages), mostPages));

/** It suits a memory of any size. */
export const SHARED_MEMORY = memoryImport(0, MOST_PAGES);

/** The name of the helper that appends this many words to the transfer area. */
export const saverOf = (words: number): string => `save${words}`;

// The indices of the imports of the helpers' module. Both take two words.
const SPEND_ON_RANGE = 0;
const FINISH = 1;
const CALLBACKS = ['spendOnRange', 'finish'];

/** A function's body starts with the number of its runs of locals. */
const NO_LOCALS = 0;
const LONG_BYTES = 8;

// Every type has a result, so both helpers give `to`, which is unused.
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

function fillBody(): Code {
  const [to, byte, count, address] = [0, 1, 2, 3].map(get);
  return functionBody(spendIfLong(count, address), apply(Prefixed.memoryFill, to, byte, count), to);
}

function saveBody(words: number): Code {
  const topAddress = int(Word.transferTop);
  const top = [...topAddress, Wasm.i32Load, UNALIGNED, 0];
  const body = [NO_LOCALS];
  for (let index = 0; index < words; index++) {
    body.push(...top, Wasm.localGet, index, Wasm.i32Store, UNALIGNED);
    pushUnsigned(body, Word.transfer + 4 * index);
  }
  return body.concat(topAddress, top, int(4 * words), [Wasm.i32Add, Wasm.i32Store, UNALIGNED, 0], get(0), Wasm.end);
}

/**
 * Gives `copy`, `fill`, the savers and `finish`. The last only calls the callback: most regions import it, and for each
 * import of JavaScript the host would compile a wrapper.
 */
export function sharedHelpers(memory: WebAssembly.Memory, { spendOnRange, finish }: Callbacks): WebAssembly.Exports {
  const functions: [name: string, parameters: number, body: Code][] = [
    ['finish', HELPERS.finish, functionBody(apply([Wasm.call, FINISH], get(0), get(1)))],
    ['copy', HELPERS.copy, copyBody()],
    ['fill', HELPERS.fill, fillBody()],
  ];
  for (let words = RECORD_STEP_WORDS; words <= MOST_WORDS_SAVED; words += RECORD_STEP_WORDS)
    functions.push([saverOf(words), words, saveBody(words)]);
  const bytes = encodeModule([
    [Section.type, functions.map(([, parameters]) => functionType(parameters))],
    [Section.import, [...CALLBACKS.map((name) => imported(name, Kind.function, 0)), SHARED_MEMORY]],
    [Section.function, functions.map((_, index) => [index])],
    [Section.export, functions.map(([name], index) => exported(name, CALLBACKS.length + index))],
    [Section.code, functions.map(([, , body]) => body)],
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { e: { spendOnRange, finish, memory } }).exports;
}

/**
 * Gives the stand-in for a function that takes this many words. It is just the callback `coldCall`, but only a function
 * that has passed through a module can be put in a table.
 */
export function standIn(takes: number, { coldCall }: Callbacks): WebAssembly.ExportValue {
  const bytes = encodeModule([
    [Section.type, [functionType(takes + 1)]],
    [Section.import, [imported('coldCall', Kind.function, 0)]],
    [Section.export, [exported('cold', 0)]],
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { e: { coldCall } }).exports.cold;
}
