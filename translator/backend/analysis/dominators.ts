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
  readonly children: Vertex[];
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

function newVertex(block: Block | undefined): Vertex {
  return { block, predecessors: [], children: [], parent: undefined, order: -1, first: -1, last: -1 };
}

/** The root comes last. The search keeps a stack of its own, because chains of blocks can be long. */
function postorderOf(blocks: readonly Block[]): Vertex[] {
  const entries = new Set([blocks[0]]);
  for (const { handler } of blocks) if (handler) entries.add(handler);
  const found = new Map<Block, Vertex>();
  const postorder: Vertex[] = [];
  const path = [{ vertex: newVertex(undefined), edges: [...entries], next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    if (top.next === top.edges.length) {
      top.vertex.order = postorder.push(top.vertex) - 1;
      path.pop();
      continue;
    }
    const block = top.edges[top.next++];
    let vertex = found.get(block);
    if (!vertex) {
      vertex = newVertex(block);
      found.set(block, vertex);
      path.push({ vertex, edges: block.successors, next: 0 });
    }
    vertex.predecessors.push(top.vertex);
  }
  return postorder;
}

function nearestCommon(one: Vertex, other: Vertex): Vertex {
  let [a, b] = [one, other];
  while (a !== b) {
    if (a.order < b.order) a = a.parent as Vertex;
    else b = b.parent as Vertex;
  }
  return a;
}

export function dominatorsOf(blocks: readonly Block[]): DominatorTree {
  const postorder = postorderOf(blocks);
  const root = postorder.pop() as Vertex;
  for (let isChanging = true; isChanging; ) {
    isChanging = false;
    for (let index = postorder.length - 1; index >= 0; index--) {
      const vertex = postorder[index];
      let parent: Vertex | undefined;
      for (const each of vertex.predecessors) {
        if (each.parent || each === root) parent = parent ? nearestCommon(parent, each) : each;
      }
      isChanging ||= parent !== vertex.parent;
      vertex.parent = parent;
    }
  }

  for (const vertex of postorder) vertex.parent?.children.push(vertex);
  const vertices: Vertex[] = [];
  for (const waiting = [...root.children]; waiting.length > 0; ) {
    const vertex = waiting.pop() as Vertex;
    vertex.first = vertex.last = vertices.push(vertex) - 1;
    for (const child of vertex.children) waiting.push(child);
  }
  for (const { parent = root, last } of postorder) parent.last = Math.max(parent.last, last);
  return { vertices } as DominatorTree;
}
