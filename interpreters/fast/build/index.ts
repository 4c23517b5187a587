// Stage 2, build: turns the machine's code into a graph.
//
//   in    an Entry, the code and the Profile
//   out   a Graph (ir.ts), and the exits, save areas and hazards that it refers to by number (environment.ts)
//
// The builder is an interpreter that computes with *values* in place of numbers. Where the plain one pops two words and
// pushes their sum, it pops two values and pushes the value `add(a, b)`. So the stack exists only while compiling, and
// what comes out is arithmetic on variables. It follows an emulated instruction into its routine, and a CALL into its
// callee, just as the interpreter would, and that is all there is to inlining.
//
// Terms:
//
//   site          An instruction at one address, with the bytes that it has when compiled code is there (site.ts).
//   routine       The code that is bound to an instruction that the machine lacks, and so *emulates* it.
//   prologue      The OPCOPYs and EPCCOPYs at the start of a routine. They patch the emulated instruction's operands,
//                 and the address to go back to, into the rest of the routine (prologues.ts).
//   context       The routines that are under way, with what their prologues patched. The builder does those copies
//                 itself, so through a context a routine reads as if it were written for that one site (context.ts).
//   note          A store of one number, which stands for all of a prologue's patches until the interpreter takes over.
//   virtual frame A frame of the machine whose slots are variables. An inlined call has one of its own (frame.ts).
//   shape         The types of the values on the stack.
//   position      An address, with a context, a virtual frame and a shape: all that the builder knows on coming there.
//   block         The code from one position up to the next branch or join. One address may have many blocks, one for
//                 each position. This is akin to Chevalier-Boisvert and Feeley's basic block versioning.
//   exit          Code that gives the region's variables back to the interpreter (exits.ts, and protocol.ts). To
//                 *leave* an instruction is to take an exit just before it, so that the interpreter executes it.
//   fuel          The steps that may still be taken, where they are counted. A block burns its steps all at once.
//   hazard        An access to flat memory, which may be outside it (families/mem.ts).
//
// Each file below uses those after it:
//
//   follow.ts           decodes a block's instructions one by one, and goes into routines
//   families/           says what each instruction does to values
//   block-builder.ts    the stack, and the ways to go on or to leave
//   values.ts           folds what is constant, and asks idioms.ts for anything simpler
//   region-builder.ts   finds the block for a position, and says when the region is full

import type { Work } from '../../machine.ts';
import type { Entry } from '../protocol.ts';
import { BlockBuilder } from './block-builder.ts';
import { Context } from './context.ts';
import type { Environment } from './environment.ts';
import { follow } from './follow.ts';
import { SlotVariables, VirtualFrame } from './frame.ts';
import type { Block, Graph } from './ir.ts';
import type { Type } from './operations.ts';
import { beginPreamble, completePreamble } from './preamble.ts';
import { type Position, RegionBuilder } from './region-builder.ts';

export interface BuiltRegion {
  readonly graph: Graph;
  /** In instructions. */
  readonly size: number;
  /** Whether it holds any code of routines. */
  readonly hasNotes: boolean;
  /** Whether it is small enough for the host to optimise before it runs. */
  readonly isWorthWaitingFor: boolean;
  /** Makes a block that takes an exit where this one would start. It gives nothing for one that has no position. */
  readonly exitAt: (block: Block) => Work<Block | undefined>;
}

export function* buildRegion(environment: Environment, entry: Entry): Work<BuiltRegion> {
  const region = new RegionBuilder(environment, entry);
  const start = startOf(region);
  const preamble = beginPreamble(region, start);
  const body = region.blockAt(start);
  // A block that jumps to a new position adds an empty block for it, which this loop comes to later.
  for (let next = region.nextEmptyBlock(); next; next = region.nextEmptyBlock())
    yield follow(new BlockBuilder(region, next.block, next.position));
  completePreamble(region, start, preamble, body);
  yield* region.fillGroups();
  const { graph, size, sizeOfRoutines, isWorthWaitingFor } = region;
  return { graph, size, hasNotes: sizeOfRoutines > 0, isWorthWaitingFor, exitAt: (block) => exitAt(region, block) };
}

function* exitAt(region: RegionBuilder, block: Block): Work<Block | undefined> {
  const position = region.positionOf(block);
  if (!position) return undefined;
  const exit = region.graph.block();
  new BlockBuilder(region, exit, position).leave();
  yield* region.writeLastExit();
  return exit;
}

/** A function has no slots until its ENTER. A continuation has those of the interpreter's frame. */
function startOf({ entry, graph }: RegionBuilder): Position {
  const { address, frame, takes } = entry;
  const slots = frame && frame.size > 0 ? new SlotVariables(graph, frame.size, frame.roots, false) : undefined;
  return {
    address,
    context: Context.none(),
    frame: new VirtualFrame(undefined, slots, frame?.handler),
    shape: new Array<Type>(takes).fill('i32'),
  };
}
