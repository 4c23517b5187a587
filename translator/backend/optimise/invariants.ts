// Moves ahead of a loop what gives the same value on every turn.
//
// An expression is *invariant* if the loop changes no place that it reads. It may then be evaluated before the loop
// starts, though the loop might never have got to it, provided that it cannot fail and reads only memory that exists.

import type { Loop } from '../analysis/loops.ts';
import { addPlacesChanged, EVERYTHING, type Place, zonesRead } from '../analysis/places.ts';
import { Size, use } from '../ir/expressions.ts';
import type { Block, Expression, Procedure, Variable } from '../ir/nodes.ts';
import { type Type, wordsOf } from '../ir/operators.ts';
import { NOWHERE, newBlock, newEnding, newVariable } from '../ir/procedures.ts';
import { rewriteArgs, rewriteTrees } from '../ir/walk.ts';

/** Gives whether anything moved. */
export function hoistInvariants(procedure: Procedure, loops: readonly Loop[]): boolean {
  if (loops.length === 0 || procedure.source?.isDebuggable) return false;
  const assigned = new Set<Variable | undefined>();
  for (const { statements } of procedure.blocks) for (const { target } of statements) assigned.add(target);
  let hasMoved = false;
  // An outer loop goes first, so an expression leaves all the loops that it can at once.
  for (const loop of loops) {
    const before = takeInvariants(loop, procedure, assigned);
    if (before.statements.length === 0) continue;
    insertBefore(loop, before, procedure);
    hasMoved = true;
  }
  return hasMoved;
}

/** Gives a block that puts them in variables, which the loop now reads instead. */
function takeInvariants(loop: Loop, procedure: Procedure, assigned: ReadonlySet<Variable | undefined>): Block {
  const before = newBlock(loop.header.position);
  const changed = new Set<Place>();
  for (const block of loop.blocks) addPlacesChanged(block, changed);
  // Beside a call, little is gained, and each variable is one more to keep across it.
  if (changed.has(EVERYTHING)) return before;

  const exists = ({ access, args: [address] }: Expression & { op: 'load' | 'store' }): boolean =>
    address.op === 'named' ||
    (address.op === 'variable' &&
      !assigned.has(address.variable) &&
      access.offset + 4 * wordsOf(access.type) <= address.variable.readableBytes);
  const isMovable = (node: Expression): boolean => {
    if (node.op === 'variable') return !changed.has(node.variable);
    if (node.op === 'constant' || node.op === 'named') return true;
    const isSafe = node.op === 'load' ? exists(node) : node.op === 'compute' && !/div|rem/.test(node.operator);
    return isSafe && !zonesRead(node).some((zone) => changed.has(zone)) && node.args.every(isMovable);
  };
  const visit = (node: Expression): Expression => {
    if (node.args.length === 0 || node.size <= Size.variable) return node;
    if (!isMovable(node)) return rewriteArgs(node, visit);
    const target = newVariable(procedure.variables, node.type as Type);
    before.statements.push({ target, value: node, ...NOWHERE });
    return use(target);
  };
  for (const block of loop.blocks) {
    // A branch tests its comparison at no cost, so that stays.
    const [test] = block.ending.op === 'branch' ? block.ending.args : [];
    rewriteTrees(block, (tree) => (tree === test ? rewriteArgs(tree, visit) : visit(tree)));
  }
  return before;
}

function insertBefore({ header, entrances }: Loop, block: Block, { blocks }: Procedure): void {
  block.ending = newEnding('goto');
  block.successors = [header];
  block.handler = header.handler;
  for (const entrance of entrances)
    entrance.successors = entrance.successors.map((successor) => (successor === header ? block : successor));
  blocks.splice(blocks.indexOf(header), 0, block);
}
