// Stage 4, emit: writes a region as a function of the host.
//
//   in    a Graph that has been optimised, and its Loops
//   out   a RegionFunction, which keeps to protocol.ts
//
// Terms:
//
//   emitter       What writes one of the host's languages (emitter.ts). The files named wasm- make one, and those named
//                 js- the other, which is slower but works where there is no WebAssembly.
//   scope         A loop or a labelled block. Neither language has goto, so a jump repeats or leaves a scope.
//   piece         The start of a scope, its end, or a block. structure.ts turns the graph into a list of them, which an
//                 emitter writes out one after another.
//   call table    The host's functions by number, through which regions call one another.
//   helper        A function that a region calls by name, for what it does not do in line (HELPERS in build/ir.ts).
//   tiering       A host compiles a function quickly at first, and optimises it once it is hot.
//
// An emitter reads the graph, never the image. The graph holds only numbers, so no text of a program's can become code.

import { UsageError } from '../../../src/errors.ts';
import type { Memory } from '../../memory.ts';
import type { EmitterFactory } from './emitter.ts';
import { JsEmitter } from './js-emitter.ts';
import { type TierHint, WasmEmitter } from './wasm-emitter.ts';

export interface EmitOptions {
  /** By default it is WebAssembly, where the host has that. */
  readonly emit?: 'js' | 'wasm';
  readonly tierHint?: TierHint;
}

/** A choice that cannot be met is refused now, though the emitter itself is made only when something is hot. */
export function chooseEmitter(memory: Memory, { emit, tierHint }: EmitOptions): EmitterFactory {
  const { wasm, flatStart } = memory;
  if (wasm && emit !== 'js') return (callbacks) => new WasmEmitter(wasm, flatStart, callbacks, tierHint);
  if (emit === 'wasm')
    throw new UsageError('this host has no WebAssembly, or too little address space for it; try --emit js');
  return (callbacks) => new JsEmitter(memory, callbacks);
}
