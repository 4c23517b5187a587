// Gives each loop one way in, since neither WebAssembly nor JavaScript can jump into one.
//
// A block *dominates* another if every path to the other goes through it. An edge backwards to a block that does not
// dominate its source shows a loop with a second way in. Such an edge takes a *detour* instead: it puts its target's
// number in a variable, the *label*, and goes to the dispatcher, which dominates everything and jumps to the block with
// that number. Unlike copying blocks, this cannot make the graph much larger, and loops that are already in order are
// not slowed.

import type { Work } from '../../machine.ts';
import { assign, type Block, constant, type Graph, goto, read, type Statement, type Variable } from '../build/ir.ts';
import type { Allowance } from '../profile/effort.ts';
import { CLIMBS_PER_VISIT, Cost, DEEPEST_LOOPS } from '../tuning.ts';
import { findLoops, type Loops, NO_LOOP, type Ordering, orderBlocks, redirect } from './flow-graph.ts';

/** By rank. */
type Edge = readonly [source: number, target: number];

/** The dispatcher's own edges are new ways in, which may spoil other loops, so this repeats until none is left. */
export function* makeReducible(graph: Graph, allowance: Allowance): Work<Loops> {
  const dispatcher = new Dispatcher(graph);
  let ordering = orderBlocks(graph.blocks[0]);
  for (;;) {
    const edges = yield* irreducibleEdges(ordering, allowance);
    if (!edges) break;
    if (edges.length === 0) {
      const loops = findLoops(ordering);
      if (nestingOf(loops) <= DEEPEST_LOOPS) return loops;
      break;
    }
    ordering = dispatcher.takeOver(ordering, edges);
  }
  // The graph is too tangled. With every cycle through the dispatcher, it is one loop.
  return findLoops(dispatcher.takeOver(ordering, backEdges(ordering)));
}

function backEdges({ predecessors }: Ordering): Edge[] {
  const edges: Edge[] = [];
  for (let target = 0; target < predecessors.length; target++) {
    const sources = predecessors[target];
    for (let index = 0; index < sources.length; index++)
      if (sources[index] >= target) edges.push([sources[index], target]);
  }
  return edges;
}

function nestingOf({ enclosing }: Loops): number {
  const depths: number[] = [];
  for (const loop of enclosing) depths.push(loop === NO_LOOP ? 0 : depths[loop] + 1);
  return depths.reduce((a, b) => Math.max(a, b));
}

/**
 * The edges that close a cycle at a block that does not dominate them, or nothing if the allowance is used up.
 * Dominators are by Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
 */
function* irreducibleEdges(ordering: Ordering, allowance: Allowance): Work<Edge[] | undefined> {
  const { predecessors } = ordering;
  const backwards = backEdges(ordering);
  if (backwards.length === 0) return [];
  // By rank: the nearest block that dominates it, or -1 until one is known. `common` finds the nearest for two blocks.
  const dominators = new Int32Array(predecessors.length).fill(-1, 1);
  const common = (first: number, second: number): number => {
    let a = first;
    let b = second;
    let climbs = 0;
    for (; a !== b; climbs++) {
      if (a > b) a = dominators[a];
      else b = dominators[b];
    }
    allowance.spend(Math.floor(climbs / CLIMBS_PER_VISIT));
    return a;
  };
  allowance.spend(Cost.orderingBlock * dominators.length);
  for (let changed = true; changed; ) {
    changed = false;
    for (let index = 1; index < dominators.length; index++) {
      if (allowance.isUsedUp) return undefined;
      allowance.spend(Cost.visit);
      // The first is the earliest, and so has had its turn.
      const sources = predecessors[index];
      let dominator = sources[0];
      for (let each = 1; each < sources.length; each++)
        if (dominators[sources[each]] >= 0) dominator = common(dominator, sources[each]);
      changed ||= dominator !== dominators[index];
      dominators[index] = dominator;
      if (allowance.isSuspended) yield;
    }
  }
  const edges: Edge[] = [];
  for (const [from, to] of backwards) {
    if (!allowance.isUsedUp && common(from, to) !== to) edges.push([from, to]);
    if (allowance.isSuspended) yield;
  }
  return allowance.isUsedUp ? undefined : edges;
}

class Dispatcher {
  private made: { block: Block; label: Variable; targets: Block[] } | undefined;
  /** By target: the block that sets the label for it. */
  private readonly detours = new Map<Block, Block>();

  constructor(private readonly graph: Graph) {}

  /** Sends these edges through the dispatcher, and orders the graph again. */
  takeOver({ order }: Ordering, edges: readonly Edge[]): Ordering {
    this.made ??= this.make();
    const { block, label, targets } = this.made;
    const bySource = new Map<Block, Map<Block, Block>>();
    for (const [source, target] of edges.map((edge) => edge.map((rank) => order[rank]))) {
      if (target === block) continue;
      const detour =
        this.detours.get(target) ?? this.graph.block([assign(label, constant(targets.push(target) - 1)), goto(block)]);
      this.detours.set(target, detour);
      bySource.set(source, (bySource.get(source) ?? new Map()).set(target, detour));
    }
    for (const [source, detours] of bySource) redirect(source, (target) => detours.get(target));
    return orderBlocks(this.graph.blocks[0]);
  }

  /** The label starts at zero, which is where the region started before. */
  private make(): { block: Block; label: Variable; targets: Block[] } {
    const { graph } = this;
    const label = graph.variable('i32');
    const start = graph.blocks[0].statements.at(-1) as Statement & { kind: 'goto' };
    const { targets } = start;
    const block = graph.block([{ kind: 'goto', args: [read(label)], targets }]);
    start.targets = [block];
    return { block, label, targets };
  }
}
