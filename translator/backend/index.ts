// The back end: from the IR to assembly, for any language. docs/backend.md is its manual, and
// tests/backend/example.test.ts builds a small program with it.
//
//   ir/        what a front end makes; start with nodes.ts
//   analysis/  dominators, loops, liveness and SSA form, which read the IR and change nothing
//   optimise/  passes from IR to better IR
//   legalise/  leaves only operations that the machine has
//   slots/     finds a place for each variable
//   emit/      writes the assembly
//   embedded/  files inside the image, for a front end that wants them

import type { Statement } from '../../src/assembler/statements.ts';
import { livenessOf } from './analysis/liveness.ts';
import { emitFragments, emitImage, type Frames } from './emit/image.ts';
import { Effect, type Expression, type Procedure } from './ir/nodes.ts';
import type { Program } from './ir/program.ts';
import { StaticMemory } from './ir/static-memory.ts';
import { verify } from './ir/verify.ts';
import { forEachTree } from './ir/walk.ts';
import { Helpers } from './legalise/helpers.ts';
import { legalise } from './legalise/legalise.ts';
import { forwardValues } from './optimise/forward.ts';
import { optimise } from './optimise/passes.ts';
import { type FrameLayout, layOutFrame } from './slots/frames.ts';
import { overflowStack } from './slots/overflow-stack.ts';

export interface CompileOptions {
  /** Checks each procedure as it comes, and as the passes leave it. For tests. */
  readonly verify?: boolean;
}

/** It changes the program's procedures as it goes, so a program can be compiled only once. */
export function compile(program: Program, options: CompileOptions = {}): Statement[] {
  const reached = new Set([program.entry]);
  const frames = prepareReachable(reached, program, options);
  return emitImage(program, frames, new Set([...reached].flatMap(({ assembly }) => (assembly ? [assembly] : []))));
}

/** Procedures that use no memory, as fragments for the library's routines to call. */
export function compileFragments(procedures: readonly Procedure[]): Statement[] {
  return emitFragments(prepareReachable(new Set(procedures), { memory: new StaticMemory() }, { verify: true }));
}

/** Callees are added to `reached` only once a procedure is optimised, so what only dead code calls is left out. */
function prepareReachable(reached: Set<Procedure>, program: Omit<Program, 'entry'>, options: CompileOptions): Frames {
  const helpers = new Helpers();
  const overflow = program.overflow ?? overflowStack(program.memory);
  const frames = new Map<Procedure, FrameLayout>();
  for (const procedure of reached) {
    if (procedure.assembly) continue;
    program.define?.(procedure);
    if (options.verify) verify(procedure);
    optimise(procedure);
    legalise(procedure, helpers);
    // Forwarding comes last, because expansions want operands that they can read twice. It only shortens lives.
    const liveness = livenessOf(procedure.blocks);
    forwardValues(procedure, liveness);
    frames.set(
      procedure,
      layOutFrame(procedure, liveness, overflow, () => legalise(procedure, helpers)),
    );
    if (options.verify) verify(procedure);
    addCallees(procedure, reached);
  }
  return frames;
}

function addCallees({ blocks, depthLimit }: Procedure, reached: Set<Procedure>): void {
  const visit = (node: Expression): void => {
    if (!(node.effects & Effect.fails)) return;
    node.args.forEach(visit);
    if (node.op === 'call') reached.add(node.callee);
    else if (node.op === 'check' || node.op === 'element') reached.add(node.failure);
  };
  for (const block of blocks) forEachTree(block, visit);
  if (depthLimit) reached.add(depthLimit.failure);
}
