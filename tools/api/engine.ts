// `salamander-vm/engine`: the part of the public interface that needs no Node, for browsers and workers.

import { type Library, loadLibrary } from '../../library-gen/library.ts';
import type { SourceFile } from '../../src/diagnostics.ts';
import { UsageError } from '../../src/errors.ts';
import { assembleWith } from './assemble.ts';
import { runOn } from './run.ts';
import { runAsyncOn } from './run-async.ts';
import type { Platform } from './session.ts';
import { startOn } from './start.ts';
import type { AssembleOptions, AsyncOptions, Machine, RunOptions, RunResult } from './types.ts';

export type * from './types.ts';

/** The build supplies them. */
declare const ROUTINE_FILES: SourceFile[];

const ANYWHERE: Platform = {
  openDisks() {
    throw new UsageError("dirs needs Node: import from 'salamander-vm', or give files in memory with the option files");
  },
};

let library: Library | undefined;

/** Gives the contents of a .svm file. */
export function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Uint8Array {
  return assembleWith(() => (library ??= loadLibrary(ROUTINE_FILES)), source, options);
}

/** Runs an image to its end. It reaches only what these options give it, and a clock; its sleeps take no time. */
export function run(image: Uint8Array, options: Omit<RunOptions, 'dirs'> = {}): RunResult {
  return runOn(ANYWHERE, image, options);
}

/** As `run`, but it shares the event loop, awaits functions and input, and really sleeps. */
export function runAsync(image: Uint8Array, options: Omit<AsyncOptions, 'dirs'> = {}): Promise<RunResult> {
  return runAsyncOn(ANYWHERE, image, options);
}

/** Loads an image into a machine that you advance a slice at a time. Without `input`, that is yours to give later. */
export function start(image: Uint8Array, options: Omit<RunOptions, 'dirs'> = {}): Machine {
  return startOn(ANYWHERE, image, options);
}
