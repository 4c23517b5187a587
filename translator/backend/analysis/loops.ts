// A *loop* is a *header*, and the blocks that it dominates and that can get back to it. A cycle with several ways in
// has no header, and so is no loop: it runs correctly, but is not optimised as one.

import type { Block } from '../ir/nodes.ts';
import { type DominatorTree, dominates, type Vertex } from './dominators.ts';

export interface Loop {
  readonly header: Block;
  /** The header and the inner loops' blocks too. */
  readonly blocks: readonly Block[];
  /** The blocks outside that jump to the header. */
  readonly entrances: readonly Block[];
}

/** A loop comes before those inside it. */
export function loopsOf({ vertices }: DominatorTree): Loop[] {
  const loops: Loop[] = [];
  /** By a vertex's `first`. */
  const lastHeader = new Array<Vertex>(vertices.length);
  for (let first = 0; first < vertices.length; first++) {
    const header = vertices[first];
    if (header.predecessors.length < 2) continue;
    const members: Vertex[] = [header];
    const entrances: Block[] = [];
    let isLoop = false;
    lastHeader[first] = header;
    for (let next = 0; next < members.length; next++) {
      const { predecessors } = members[next];
      for (let way = 0; way < predecessors.length; way++) {
        const each = predecessors[way];
        if (dominates(header, each)) {
          isLoop = true;
          if (lastHeader[each.first] !== header) members.push(each);
          lastHeader[each.first] = header;
        } else if (next === 0 && each.block) entrances.push(each.block);
      }
    }
    if (isLoop) loops.push({ header: header.block, blocks: members.map(({ block }) => block as Block), entrances });
  }
  return loops;
}
