// A *place* is what an expression can read and a statement can change: a variable, or a zone of memory. Two more
// zones stand for memory as a whole, so that passes can treat all of them alike.

import { type Block, Effect, type Expression, type Variable, type Zone } from '../ir/nodes.ts';
import { forEachNode, forEachTree } from '../ir/walk.ts';

export type Place = Variable | Zone;

/** Changed by what may write anywhere, or move what a `ref` points to. */
export const EVERYTHING: Zone = { isFixed: false };
/** Changed by every write, and read by a load that names no zone. */
const SOMETHING: Zone = { isFixed: false };

const NO_MEMORY: readonly Zone[] = [];
const ALL_MEMORY: readonly Zone[] = [EVERYTHING, SOMETHING];
const ONLY_EVERYTHING: readonly Zone[] = [EVERYTHING];

/** The memory on which an expression's value depends, apart from its arguments'. */
export function zonesRead(node: Expression): readonly Zone[] {
  if (node.op === 'load') {
    const { zone } = node.access;
    return zone?.isFixed ? NO_MEMORY : [EVERYTHING, zone ?? SOMETHING];
  }
  const isAddress = node.op === 'retype' && (node.type === 'ref' || node.args[0].type === 'ref');
  return isAddress || node.op === 'element' ? ONLY_EVERYTHING : NO_MEMORY;
}

/** The memory that an expression changes, apart from what its arguments do. */
export function zonesWritten(node: Expression): readonly Zone[] {
  if (node.op === 'store') return node.access.zone ? [node.access.zone, SOMETHING] : ALL_MEMORY;
  return node.op === 'call' || node.op === 'instruction' || node.op === 'caught' ? ALL_MEMORY : NO_MEMORY;
}

export function addPlacesChanged(block: Block, places: Set<Place>): void {
  for (const { target } of block.statements) if (target) places.add(target);
  const visit = (node: Expression): void => {
    for (const zone of zonesWritten(node)) places.add(zone);
  };
  forEachTree(block, (tree) => {
    if (!(tree.effects & Effect.writes)) return;
    // Nothing is left to learn about memory once a call has changed all of it.
    if (tree.effects & Effect.unwinds) places.add(EVERYTHING).add(SOMETHING);
    else forEachNode(tree, visit);
  });
}
