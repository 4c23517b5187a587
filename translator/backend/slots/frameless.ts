// A procedure is *frameless* if it leaves its arguments on the stack, where they arrive, and so needs no slots at all.
// Many small ones can, and a procedure that only chooses another to call becomes a few tests and a jump.
//
// A block that leads to another may *peek*: each of its trees may start with the last parameter, which is on top. A
// block that leaves the procedure *takes* the first few parameters, as the start of its first tree, and drops the
// others.

import { type Block, Effect, type Expression, type Procedure, type Variable } from '../ir/nodes.ts';
import { wordsOf } from '../ir/operators.ts';
import { forEachNode, forEachTree } from '../ir/walk.ts';

/** By the index of a block that leaves the procedure, how many parameters it takes. */
export type Taken = readonly (number | undefined)[];

/** How many of `wanted` a tree starts with, in that order; or -1 if it reads any variable after those. */
function countLeading(tree: Expression, wanted: readonly Variable[]): number {
  let count = 0;
  let isLeading = true;
  forEachNode(tree, (node) => {
    if (node.op !== 'variable') isLeading = false;
    else count = isLeading && count >= 0 && node.variable === wanted[count] ? count + 1 : -1;
  });
  return count;
}

function assignsOrCatches({ statements, handler }: Block): boolean {
  for (let index = 0; index < statements.length; index++) if (statements[index].target) return true;
  return handler !== undefined;
}

/** Nothing if the procedure needs a frame. */
export function takenIfFrameless({ blocks, parameters, source, depthLimit }: Procedure): Taken | undefined {
  if (parameters.length === 0 || source?.names?.length || depthLimit || blocks.some(assignsOrCatches)) return undefined;
  const last = parameters[parameters.length - 1];
  const top = wordsOf(last.type) === 1 ? [last] : [];
  const taken = new Array<number | undefined>(blocks.length);
  let isFit = true;
  for (let index = 0; isFit && index < blocks.length; index++) {
    const isLeaving = blocks[index].successors.length === 0;
    forEachTree(blocks[index], (tree) => {
      if (!isFit) return;
      const count = countLeading(tree, !isLeaving ? top : taken[index] === undefined ? parameters : []);
      // A throw would leave the parameters behind on the stack.
      isFit = count >= 0 && (isLeaving || !(tree.effects & Effect.fails));
      if (isLeaving) taken[index] ??= count;
    });
    if (isLeaving) taken[index] ??= 0;
  }
  return isFit ? taken : undefined;
}
