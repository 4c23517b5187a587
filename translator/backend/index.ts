// The back end: from the IR to assembly, for any language. docs/backend.md is its manual, and
// tests/backend/example.test.ts builds a small program with it.
//
//   ir/        what a front end makes; start with nodes.ts
//   analysis/  dominators, loops, liveness and SSA form, which read the IR and change nothing
//   optimise/  passes from IR to better IR
//   legalise/  leaves only operations that the machine has
//   slots/     finds a place for each variable
//   emit/      writes the assembly, as packed code
//   embedded/  files inside the image, for a front end that wants them

import type { Statement } from '../../src/assembler/statements.ts';
import { emitFragments, emitImage, type Prepare } from './emit/image.ts';
import type { Procedure } from './ir/nodes.ts';
import type { Program } from './ir/program.ts';
import { StaticMemory } from './ir/static-memory.ts';
import { verify } from './ir/verify.ts';
import { Helpers } from './legalise/helpers.ts';
import { legalise } from './legalise/legalise.ts';
import { optimise, optimisePrecompiled } from './optimise/passes.ts';
import { layOutFrame } from './slots/frames.ts';
import { overflowArrays } from './slots/overflow-arrays.ts';

export interface CompileOptions {
  /** Checks each procedure as it comes, and as the passes leave it. For tests. */
  readonly verify?: boolean;
  /** Called before each procedure, with the count of those that are written. */
  readonly onProcedure?: (written: number) => void;
}

/** Gives mostly packed code. It uses up the program's procedures, so a program can be compiled only once. */
export function compile(program: Program, options: CompileOptions = {}): Statement[] {
  return emitImage(program, preparer(program, options));
}

/** Procedures that use no memory, as fragments for the library's routines to call. */
export function compileFragments(procedures: readonly Procedure[]): Statement[] {
  return emitFragments(procedures, preparer({ memory: new StaticMemory() }, { verify: true }));
}

function preparer(program: Omit<Program, 'entry'>, options: CompileOptions): Prepare {
  const helpers = new Helpers();
  const overflow = program.overflow ?? overflowArrays(program.memory);
  const makeLegal = (procedure: Procedure): void => legalise(procedure, helpers, program);
  let written = 0;
  return (procedure) => {
    options.onProcedure?.(written++);
    program.define?.(procedure);
    if (options.verify) verify(procedure);
    const liveness = (program.isPrecompiled ? optimisePrecompiled : optimise)(procedure, makeLegal);
    const frame = layOutFrame(procedure, liveness, overflow, makeLegal);
    if (options.verify) verify(procedure);
    return frame;
  };
}
