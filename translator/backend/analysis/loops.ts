// A *loop* is a *header*, and the blocks that it dominates and that can get back to it. A cycle with several ways in
// has no header, and so is no loop: it runs correctly, but is not optimised as one.

import type { Block } from '../ir/nodes.ts';
import { type DominatorTree, dominates, type Vertex } from './dominators.ts';

export interface Loop {
  readonly header: Block;
  /** The header and the inner loops' blocks too. */
  readonly blocks: ReadonlySet<Block>;
  /** The blocks outside that jump to the header. */
  readonly entrances: readonly Block[];
}

/** A loop comes before those inside it. */
export function loopsOf({ vertices }: DominatorTree): Loop[] {
  const loops: Loop[] = [];
  for (const header of vertices) {
    const isInside = (vertex: Vertex): boolean => dominates(header, vertex);
    if (header.predecessors.length < 2 || !header.predecessors.some(isInside)) continue;
    const members = new Set<Vertex>([header]);
    for (const { predecessors } of members) for (const each of predecessors) if (isInside(each)) members.add(each);
    loops.push({
      header: header.block,
      blocks: new Set([...members].map(({ block }) => block as Block)),
      entrances: header.predecessors.flatMap((each) => (isInside(each) ? [] : (each.block ?? []))),
    });
  }
  return loops;
}
