// Block A *dominates* block B if every way to B goes through A. The nearest such A is B's parent in a tree.
//
// A throw may leave a block half done, so nothing that it did can be relied on in its handler. Handlers therefore count
// as further entries, and all entries are children of a root that is no block. The algorithm is that of Cooper, Harvey
// and Kennedy, which takes any flow, irreducible too.

import type { Block } from '../ir/nodes.ts';

export interface Vertex {
  /** The root has none. */
  readonly block: Block | undefined;
  readonly predecessors: Vertex[];
  parent: Vertex | undefined;
  /** Its place in a postorder of the flow, so its dominators have higher ones. */
  order: number;
  /** Its place in `vertices`, and the last place that it dominates. */
  first: number;
  last: number;
}

export interface DominatorTree {
  /** Those of the blocks that can be reached. Each is followed by all that it dominates. */
  readonly vertices: readonly (Vertex & { readonly block: Block })[];
}

export const dominates = (a: Vertex, b: Vertex): boolean => a.first <= b.first && b.first <= a.last;

function newVertex(block: Block | undefined, predecessors: Vertex[]): Vertex {
  return { block, predecessors, parent: undefined, order: -1, first: -1, last: 0 };
}

/** The root comes last. The search keeps a stack of its own, because chains of blocks can be long. */
function postorderOf(blocks: readonly Block[]): Vertex[] {
  const entries = [blocks[0]];
  const isEntry = new Array<boolean>(blocks.length);
  isEntry[0] = true;
  for (let index = 0; index < blocks.length; index++) {
    const { handler } = blocks[index];
    if (!handler || isEntry[handler.index]) continue;
    isEntry[handler.index] = true;
    entries.push(handler);
  }
  const found = new Array<Vertex | undefined>(blocks.length);
  const postorder: Vertex[] = [];
  const path = [newVertex(undefined, [])];
  /** For each on the path, how many of its edges have been followed. */
  const followed = [0];
  for (let depth = 0; depth >= 0; ) {
    const top = path[depth];
    const edges = top.block ? top.block.successors : entries;
    if (followed[depth] === edges.length) {
      top.order = postorder.push(top) - 1;
      depth--;
      continue;
    }
    const block = edges[followed[depth]++];
    const known = found[block.index];
    if (known) known.predecessors.push(top);
    else {
      path[++depth] = found[block.index] = newVertex(block, [top]);
      followed[depth] = 0;
    }
  }
  return postorder;
}

function nearestCommon(one: Vertex, other: Vertex): Vertex {
  let a = one;
  let b = other;
  while (a !== b) {
    if (a.order < b.order) a = a.parent as Vertex;
    else b = b.parent as Vertex;
  }
  return a;
}

export function dominatorsOf(blocks: readonly Block[]): DominatorTree {
  const postorder = postorderOf(blocks);
  const root = postorder.pop() as Vertex;
  // Without a way back, the first round has seen every predecessor's parent, and is final.
  let hasWayBack = false;
  for (let isChanging = true; isChanging; isChanging &&= hasWayBack) {
    isChanging = false;
    for (let index = postorder.length - 1; index >= 0; index--) {
      const vertex = postorder[index];
      const { predecessors } = vertex;
      let parent: Vertex | undefined;
      for (let way = 0; way < predecessors.length; way++) {
        const each = predecessors[way];
        if (each.parent || each === root) parent = parent ? nearestCommon(parent, each) : each;
        else hasWayBack = true;
      }
      isChanging ||= parent !== vertex.parent;
      vertex.parent = parent;
    }
  }
  return { vertices: inPreorder(postorder, root) } as DominatorTree;
}

/** Sets `first` and `last`. Until a vertex has its place, `last` counts those that it strictly dominates. */
function inPreorder(postorder: readonly Vertex[], root: Vertex): Vertex[] {
  for (let index = 0; index < postorder.length; index++)
    (postorder[index].parent as Vertex).last += postorder[index].last + 1;
  const vertices = new Array<Vertex>(postorder.length);
  // A vertex's `last` grows back to its full extent as its children take their places.
  root.last = root.first;
  for (let index = postorder.length - 1; index >= 0; index--) {
    const vertex = postorder[index];
    const parent = vertex.parent as Vertex;
    vertex.first = parent.last + 1;
    parent.last = vertex.first + vertex.last;
    vertex.last = vertex.first;
    vertices[vertex.first] = vertex;
  }
  return vertices;
}
