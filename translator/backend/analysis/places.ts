// A *place* is what an expression can read and a statement can change: a variable, or a region of memory. Two more
// regions stand for memory as a whole, so that passes can treat all of them alike.

import { type Block, Effect, type Expression, type Region, type Variable } from '../ir/nodes.ts';
import { forEachNode, forEachTree } from '../ir/walk.ts';

export type Place = Variable | Region;

/** Changed by what may write anywhere, or move what a `ref` points to. */
export const EVERYTHING: Region = { isFixed: false };
/** Changed by every write, and read by a load that names no region. */
const SOMETHING: Region = { isFixed: false };

const NO_MEMORY: readonly Region[] = [];
const ALL_MEMORY: readonly Region[] = [EVERYTHING, SOMETHING];
const ONLY_EVERYTHING: readonly Region[] = [EVERYTHING];

/** The memory on which an expression's value depends, apart from its arguments'. */
export function regionsRead(node: Expression): readonly Region[] {
  if (node.op === 'load') {
    const { region } = node.access;
    return region?.isFixed ? NO_MEMORY : [EVERYTHING, region ?? SOMETHING];
  }
  const isAddress = node.op === 'retype' && (node.type === 'ref' || node.args[0].type === 'ref');
  return isAddress || node.op === 'element' ? ONLY_EVERYTHING : NO_MEMORY;
}

/** The memory that an expression changes, apart from what its arguments do. */
export function regionsWritten(node: Expression): readonly Region[] {
  if (node.op === 'store') return node.access.region ? [node.access.region, SOMETHING] : ALL_MEMORY;
  return node.op === 'call' || node.op === 'instruction' || node.op === 'caught' ? ALL_MEMORY : NO_MEMORY;
}

export function addPlacesChanged(block: Block, places: Set<Place>): void {
  for (const { target } of block.statements) if (target) places.add(target);
  const visit = (node: Expression): void => {
    for (const region of regionsWritten(node)) places.add(region);
  };
  forEachTree(block, (tree) => {
    if (!(tree.effects & Effect.writes)) return;
    // Nothing is left to learn about memory once a call has changed all of it.
    if (tree.effects & Effect.unwinds) places.add(EVERYTHING).add(SOMETHING);
    else forEachNode(tree, visit);
  });
}
