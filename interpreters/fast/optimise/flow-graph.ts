// The order of a region's blocks, and its loops. A block's rank is its place in that order.

import { type Block, forEachGoto, type Statement } from '../build/ir.ts';

export interface Ordering {
  /** In reverse postorder, so that an edge that does not go forwards closes a cycle. */
  readonly order: readonly Block[];
  /** By rank. */
  readonly predecessors: readonly (readonly number[])[];
}

export const NO_LOOP = -1;

/** A loop is known by the rank of its header, which is its only way in. */
export interface Loops extends Ordering {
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

export function orderBlocks(entry: Block): Ordering {
  const postorder: Block[] = [];
  const edges = new Map([[entry, successorsOf(entry.statements)]]);
  // The last successor is the fall-through. Visiting it last puts it next.
  for (const path = [{ block: entry, next: 0 }]; path.length > 0; ) {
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
  const standIns = order.map((_, index) => index);
  const standInFor = (block: number): number => {
    let at = block;
    for (; standIns[at] !== at; at = standIns[at]) standIns[at] = standIns[standIns[at]];
    return at;
  };
  for (let header = order.length - 1; header >= 0; header--) {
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
