// Stage 3, optimise: gives a region's graph the form that a host wants.
//
//   in    the Graph as it was built: blocks that jump anywhere, with a statement for every value
//   out   the same Graph, changed in place, and its Loops
//
// The host has an optimising compiler of its own, so nothing here allocates registers or moves code out of loops, and
// constants were folded as the graph was built. These passes do what the host cannot do, or cannot do without.
//
// Terms:
//
//   rank          A block's place in an order in which only an edge that closes a cycle goes back (flow-graph.ts).
//   header        The block by which a loop is entered. Here that is exact, where the profile's was a guess.
//   reducible     A graph is reducible if each of its loops has only one way in.
//   dispatcher    A block at the region's start that jumps to one of several, as a variable says. See reducible.ts.
//   local         A variable that holds a value from where it is computed to where it is used, within one block.
//
// A note is defined in build/index.ts, and ticks and polls in protocol.ts.

import type { Work } from '../../machine.ts';
import type { Graph } from '../build/ir.ts';
import { Allowance, type Effort } from '../profile/effort.ts';
import type { Loops } from './flow-graph.ts';
import { sinkSaveAreaNotes } from './notes.ts';
import { addPolls, type ExitMaker } from './polls.ts';
import { makeReducible } from './reducible.ts';
import { tidy } from './tidy.ts';

interface Needs {
  readonly hasNotes: boolean;
  readonly polls: boolean;
  /** Present if the code suspends. */
  readonly exitAt: ExitMaker | undefined;
}

/** The order matters: polls go at the headers of loops, and tidying must see every statement. */
export function* optimise(graph: Graph, effort: Effort, needs: Needs): Work<Loops> {
  // The exits that polls will add need their notes, and it is not known yet where those will be.
  if (needs.hasNotes && !needs.exitAt) sinkSaveAreaNotes(graph);
  let loops = yield* makeReducible(graph, new Allowance(effort));
  yield;
  if (needs.polls) loops = yield* addPolls(graph, loops, needs.exitAt);
  yield* tidy(graph);
  return loops;
}
