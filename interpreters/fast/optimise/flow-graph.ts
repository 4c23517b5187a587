// The order of a region's blocks, and its loops.
//
// The order is reverse postorder: a block comes before all that it leads to, except by an edge that closes a cycle. A
// block's *rank* is its place in that order. Blocks are known by rank here, so an edge goes backwards if its target's
// rank is no greater than its source's.

import { type Block, forEachGoto, type Statement } from '../build/ir.ts';

export interface Ordering {
  /** The blocks that can be reached. */
  readonly order: readonly Block[];
  /** By rank: the blocks that jump to it, in their order. */
  readonly predecessors: readonly (readonly number[])[];
}

export const NO_LOOP = -1;

/** A loop is known by the rank of its header, which is its only way in. */
export interface Loops extends Ordering {
  /** By rank. */
  readonly isHeader: readonly boolean[];
  /** By rank: the innermost loop around the block, or NO_LOOP. For a header, that is the loop around its own. */
  readonly enclosing: Int32Array;
}

/** Adds the blocks that some statements jump to. One may come several times. */
export function addTargets(statements: readonly Statement[], targets: Block[]): Block[] {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.kind === 'if' || statement.kind === 'group') addTargets(statement.body, targets);
    else if (statement.kind === 'goto')
      for (let each = 0; each < statement.targets.length; each++) targets.push(statement.targets[each]);
  }
  return targets;
}

/** A search in depth, with a stack of its own, since a path may be longer than the host's stack allows. */
export function orderBlocks(first: Block): Ordering {
  // Every order of a graph starts at the same block, so no other has this number yet.
  const number = ++first.orderedIn;
  const order: Block[] = [];
  const edges: Block[][] = [];
  // The last successor is the fall-through. Visiting it last puts it next.
  for (const path = [{ block: first, targets: addTargets(first.statements, []), next: 0 }]; path.length > 0; ) {
    const top = path[path.length - 1];
    if (top.next === top.targets.length) {
      order.push(top.block);
      edges.push(top.targets);
      path.pop();
      continue;
    }
    const block = top.targets[top.next++];
    if (block.orderedIn === number) continue;
    block.orderedIn = number;
    path.push({ block, targets: addTargets(block.statements, []), next: 0 });
  }
  order.reverse();
  edges.reverse();
  const predecessors: number[][] = [];
  for (let rank = 0; rank < order.length; rank++) {
    order[rank].rank = rank;
    predecessors.push([]);
  }
  for (let rank = 0; rank < order.length; rank++) {
    const targets = edges[rank];
    for (let index = 0; index < targets.length; index++) {
      const sources = predecessors[targets[index].rank];
      if (sources.length === 0 || sources[sources.length - 1] !== rank) sources.push(rank);
    }
  }
  return { order, predecessors };
}

/** The graph must be reducible. Inner loops are found first and then stand for their blocks, as Tarjan does it. */
export function findLoops({ order, predecessors }: Ordering): Loops {
  const enclosing = new Int32Array(order.length).fill(NO_LOOP);
  const isHeader = new Array<boolean>(order.length).fill(false);
  // By rank: a block further out that stands for it, or itself. These are disjoint sets, with paths halved on the way.
  const standIns = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) standIns[rank] = rank;
  for (let header = order.length - 1; header >= 0; header--) {
    const sources = predecessors[header];
    isHeader[header] = sources.length > 0 && sources[sources.length - 1] >= header;
    if (!isHeader[header]) continue;
    // A loop is all that reaches one of the edges back to its header without passing through the header.
    for (const waiting = sources.filter((source) => source >= header); waiting.length > 0; ) {
      let member = waiting.pop() as number;
      for (; standIns[member] !== member; member = standIns[member]) standIns[member] = standIns[standIns[member]];
      if (member === header) continue;
      enclosing[member] = standIns[member] = header;
      for (let index = 0; index < predecessors[member].length; index++) waiting.push(predecessors[member][index]);
    }
  }
  return { order, predecessors, isHeader, enclosing };
}

/** Makes a block's jumps go elsewhere. `replace` gives nothing for a target that stays. */
export function redirect(source: Block, replace: (target: Block) => Block | undefined): void {
  forEachGoto(source.statements, (jump) => {
    jump.targets = jump.targets.map((target) => replace(target) ?? target);
  });
}
