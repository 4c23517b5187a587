// Proebsting's greedy inference: merge the parent and child of greatest total weight, rewrite the trees, and repeat.
//
// The child is whatever comes just before the parent in the code, so nothing is ever evaluated out of order. That is
// its last subtree as a rule, but may be a sibling or a whole statement, which save as much.

import { MAX_OPERAND_BYTES, operandBytes, type Parts } from './operators.ts';

export interface WeightedPath {
  readonly parts: Parts;
  /** One for all its parts, or one for each, which falls after a jump. */
  readonly weight: number | readonly number[];
}

export const weightAt = ({ weight }: WeightedPath, index: number): number =>
  typeof weight === 'number' ? weight : weight[index];

export interface Merge {
  readonly parts: Parts;
  readonly weight: number;
}

interface Node {
  readonly id: number;
  readonly parts: Parts;
  readonly bytes: number;
}

const ID_RANGE = 1 << 16;

/** Gives merges, the heaviest first, for as long as it is asked and any has weight. */
export function* merges(paths: readonly WeightedPath[]): Generator<Merge> {
  const nodes: Node[] = [];
  const known = new Map<string, Node>();
  const nodeFor = (parts: Parts): Node => {
    const key = parts.map(({ opcode }) => opcode).join();
    const node = known.get(key) ?? nodes[nodes.push({ id: nodes.length, parts, bytes: operandBytes(parts) }) - 1];
    known.set(key, node);
    return node;
  };
  const trees = paths
    .filter((path) => weightAt(path, 0) > 0)
    .map((path) => ({ nodes: path.parts.map((part) => nodeFor([part])), path }));

  for (;;) {
    const weights = new Map<number, number>();
    for (const { nodes: tree, path } of trees) {
      for (let index = 1, start = 0; index < tree.length; index++) {
        start += tree[index - 1].parts.length;
        const pair = tree[index - 1].id * ID_RANGE + tree[index].id;
        if (tree[index - 1].bytes + tree[index].bytes <= MAX_OPERAND_BYTES)
          weights.set(pair, (weights.get(pair) ?? 0) + weightAt(path, start));
      }
    }
    let [best, weight] = [0, 0];
    for (const [pair, total] of weights) if (total > weight) [best, weight] = [pair, total];
    if (weight === 0) return;

    const [child, parent] = [nodes[Math.floor(best / ID_RANGE)], nodes[best % ID_RANGE]];
    const merged = nodeFor([...child.parts, ...parent.parts]);
    for (const { nodes: tree } of trees) {
      for (let index = tree.indexOf(child); index >= 0; index = tree.indexOf(child, index + 1)) {
        if (tree[index + 1] === parent) tree.splice(index, 2, merged);
      }
    }
    yield { parts: merged.parts, weight };
  }
}
