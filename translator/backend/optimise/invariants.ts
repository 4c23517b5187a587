// Moves ahead of a loop what gives the same value on every turn.
//
// An expression is *invariant* if the loop changes no place that it reads. It may then be evaluated before the loop
// starts, though the loop might never have got to it, provided that it cannot fail and reads only memory that exists.

import type { Loop } from '../analysis/loops.ts';
import { type Place, Places } from '../analysis/places.ts';
import { Size, use } from '../ir/expressions.ts';
import type { Block, Expression, MemoryAccess, Procedure } from '../ir/nodes.ts';
import { type Type, wordsOf } from '../ir/operators.ts';
import { NOWHERE, newBlock, newEnding, newVariable, numberBlocks } from '../ir/procedures.ts';
import { rewriteArgs, rewriteTrees } from '../ir/walk.ts';

/** Gives whether anything moved. */
export function hoistInvariants(procedure: Procedure, loops: readonly Loop[]): boolean {
  if (loops.length === 0) return false;
  const { blocks, variables } = procedure;
  const places = new Places(procedure);
  const isAssigned = new Array<boolean>(variables.length);
  for (let block = 0; block < blocks.length; block++) {
    for (let index = 0, { statements } = blocks[block]; index < statements.length; index++) {
      const { target } = statements[index];
      if (target) isAssigned[target.id] = true;
    }
  }
  /** By the index of a header. */
  const inserted: Block[] = [];
  // An outer loop goes first, so an expression leaves all the loops that it can at once.
  for (const loop of loops) {
    const changed = changedIn(loop, places);
    const before = changed && takeInvariants(loop, procedure, { places, changed, isAssigned });
    if (!before?.statements.length) continue;
    enterThrough(before, loop);
    inserted[loop.header.index] = before;
  }
  if (inserted.length === 0) return false;
  procedure.blocks = [];
  for (const block of blocks) {
    if (inserted[block.index]) procedure.blocks.push(inserted[block.index]);
    procedure.blocks.push(block);
  }
  numberBlocks(procedure.blocks);
  return true;
}

/** Nothing if there is a call. Beside one, little is gained, and each variable is one more to keep across it. */
function changedIn({ blocks }: Loop, places: Places): Set<Place> | undefined {
  if (blocks.some((block) => places.changedBy(block).includes(places.everything))) return undefined;
  const changed = new Set<Place>();
  for (const block of blocks) for (const place of places.changedBy(block)) changed.add(place);
  return changed;
}

interface Changes {
  readonly places: Places;
  /** In the loop. */
  readonly changed: ReadonlySet<Place>;
  /** Anywhere, by variable id. */
  readonly isAssigned: readonly boolean[];
}

/** Gives a block that puts them in variables, which the loop now reads instead. */
function takeInvariants(loop: Loop, procedure: Procedure, { places, changed, isAssigned }: Changes): Block {
  const before = newBlock(loop.header.position);
  const exists = (address: Expression, access: MemoryAccess): boolean =>
    address.op === 'named' ||
    (address.op === 'variable' &&
      !isAssigned[address.variable.id] &&
      access.offset + 4 * wordsOf(access.type) <= address.variable.readableBytes);
  const isMovable = (node: Expression): boolean => {
    if (node.op === 'variable') return !places.includes(node.variable) || !changed.has(node.variable.id);
    if (node.op === 'constant' || node.op === 'named') return true;
    if (node.op === 'load')
      return exists(node.args[0], node.access) && !changed.has(places.readBy(node)) && isMovable(node.args[0]);
    return node.op === 'compute' && node.args.every(isMovable) && !/div|rem/.test(node.operator);
  };
  const visit = (node: Expression): Expression => {
    if (node.args.length === 0 || node.size <= Size.variable) return node;
    if (!isMovable(node)) return rewriteArgs(node, visit);
    const target = newVariable(procedure.variables, node.type as Type);
    before.statements.push({ target, value: node, line: NOWHERE.line, position: NOWHERE.position });
    return use(target);
  };
  for (const block of loop.blocks) {
    // A branch tests its comparison at no cost, so that stays.
    const test = block.ending.op === 'branch' ? block.ending.args[0] : undefined;
    rewriteTrees(block, (tree) => (tree === test ? rewriteArgs(tree, visit) : visit(tree)));
  }
  return before;
}

function enterThrough(block: Block, { header, entrances }: Loop): void {
  block.ending = newEnding('goto');
  block.successors = [header];
  block.handler = header.handler;
  for (const entrance of entrances)
    entrance.successors = entrance.successors.map((successor) => (successor === header ? block : successor));
}
