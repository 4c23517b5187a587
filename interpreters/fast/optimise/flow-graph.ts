// The order of a region's blocks, and its loops.
//
// The order is reverse postorder: a block comes before all that it leads to, except by an edge that closes a cycle. A
// block's *rank* is its place in that order. Blocks are known by rank here, so an edge goes backwards if its target's
// rank is no greater than its source's.

import { type Block, forEachGoto, type Statement } from '../build/ir.ts';

export interface Ordering {
  /** The blocks that can be reached. */
  readonly order: readonly Block[];
  /** By rank: the blocks that jump to it. */
  readonly predecessors: readonly (readonly number[])[];
}

export const NO_LOOP = -1;

/** A loop is known by the rank of its header, which is its only way in. */
export interface Loops extends Ordering {
  /** By rank. */
  readonly isHeader: readonly boolean[];
  /** By rank: the innermost loop around the block, or NO_LOOP. For a header, that is the loop around its own. */
  readonly enclosing: readonly number[];
}

/** Each is given once, where it first appears. */
export function successorsOf(statements: readonly Statement[]): Block[] {
  const successors = new Set<Block>();
  forEachGoto(statements, ({ targets }) => {
    for (const target of targets) successors.add(target);
  });
  return [...successors];
}

/** A search in depth, with a stack of its own, since a path may be longer than the host's stack allows. */
export function orderBlocks(first: Block): Ordering {
  const postorder: Block[] = [];
  const edges = new Map([[first, successorsOf(first.statements)]]);
  // The last successor is the fall-through. Visiting it last puts it next.
  for (const path = [{ block: first, next: 0 }]; path.length > 0; ) {
    const top = path[path.length - 1];
    const successor = edges.get(top.block)?.[top.next++];
    if (!successor) postorder.push((path.pop() as typeof top).block);
    else if (!edges.has(successor)) {
      edges.set(successor, successorsOf(successor.statements));
      path.push({ block: successor, next: 0 });
    }
  }
  const order = postorder.reverse();
  const rank = new Map(order.map((block, index) => [block, index]));
  const predecessors = order.map((): number[] => []);
  for (const [index, block] of order.entries()) {
    for (const successor of edges.get(block) ?? []) predecessors[rank.get(successor) as number].push(index);
  }
  return { order, predecessors };
}

/** The graph must be reducible. Inner loops are found first and then stand for their blocks, as Tarjan does it. */
export function findLoops(ordering: Ordering): Loops {
  const { order, predecessors } = ordering;
  const enclosing = order.map((): number => NO_LOOP);
  // By rank: a block further out that stands for it, or itself. These are disjoint sets, with paths halved on the way.
  const standIns = order.map((_, index) => index);
  const standInFor = (block: number): number => {
    let at = block;
    for (; standIns[at] !== at; at = standIns[at]) standIns[at] = standIns[standIns[at]];
    return at;
  };
  for (let header = order.length - 1; header >= 0; header--) {
    // A loop is all that reaches one of the edges back to its header without passing through the header.
    for (const waiting = predecessors[header].filter((source) => source >= header); waiting.length > 0; ) {
      const member = standInFor(waiting.pop() as number);
      if (member === header) continue;
      enclosing[member] = standIns[member] = header;
      for (const source of predecessors[member]) waiting.push(source);
    }
  }
  const isHeader = predecessors.map((sources, index) => sources.some((source) => source >= index));
  return { ...ordering, isHeader, enclosing };
}

/** Makes a block's jumps go elsewhere. `replace` gives nothing for a target that stays. */
export function redirect(source: Block, replace: (target: Block) => Block | undefined): void {
  forEachGoto(source.statements, (jump) => {
    jump.targets = jump.targets.map((target) => replace(target) ?? target);
  });
}
