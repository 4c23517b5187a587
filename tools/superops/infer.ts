// Proebsting's greedy inference: merge the parent and child of greatest total weight, rewrite the trees, and repeat.
//
// The child is always the parent's last that is still outside it, so nothing is ever evaluated out of order. A whole
// statement counts as the first child of the next, so that statements can merge too.

import { stackUse } from '../c/cases.ts';
import { MAX_OPERAND_BYTES, operandBytes, type Parts } from './operators.ts';

export interface WeightedStretch {
  readonly parts: Parts;
  readonly weight: number;
}

export interface Merge {
  readonly parts: Parts;
  readonly weight: number;
}

interface Node {
  readonly id: number;
  readonly parts: Parts;
  readonly pops: number;
  readonly pushes: number;
  readonly bytes: number;
}

const ID_RANGE = 1 << 16;

function mayMerge(child: Node, parent: Node): boolean {
  const areStatements = child.pushes === 0 && parent.pushes === 0;
  return (parent.pops > 0 || areStatements) && child.bytes + parent.bytes <= MAX_OPERAND_BYTES;
}

/** Gives merges, the heaviest first, for as long as it is asked and any has weight. */
export function* merges(stretches: readonly WeightedStretch[]): Generator<Merge> {
  const nodes: Node[] = [];
  const known = new Map<string, Node>();
  const nodeFor = (parts: Parts): Node => {
    const key = parts.map(({ opcode }) => opcode).join();
    const node =
      known.get(key) ??
      nodes[nodes.push({ id: nodes.length, parts, ...stackUse(parts), bytes: operandBytes(parts) }) - 1];
    known.set(key, node);
    return node;
  };
  const trees = stretches
    .filter(({ weight }) => weight > 0)
    .map(({ parts, weight }) => ({ nodes: parts.map((part) => nodeFor([part])), weight }));

  for (;;) {
    const weights = new Map<number, number>();
    for (const { nodes: tree, weight } of trees) {
      for (let index = 1; index < tree.length; index++) {
        const pair = tree[index - 1].id * ID_RANGE + tree[index].id;
        if (mayMerge(tree[index - 1], tree[index])) weights.set(pair, (weights.get(pair) ?? 0) + weight);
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
