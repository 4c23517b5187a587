// Drops the null checks and class initialisations that an earlier one has made needless.
//
// A fact is a bit: a variable is not zero, or a class is initialised. A block starts with what all the ways to it
// agree on, and passes over the blocks are repeated until that stops shrinking.

import { Access } from '../../java/classfile/model.ts';
import { has, type LinkedClass } from '../../java/link/classes.ts';
import { type Block, type Body, type Expression, intValueOf } from '../ir/nodes.ts';

type Facts = Set<number | LinkedClass>;

export function dropRedundantChecks({ method, blocks, parameters }: Body): void {
  const start: Facts = new Set(has(method, Access.static) ? [] : [parameters[parameters.length - 1].id]);
  const entering = new Map<Block, Facts>([[blocks[0], start]]);
  const changed = new Set([blocks[0]]);

  const offer = (block: Block, facts: Facts): void => {
    const known = entering.get(block);
    if (!known) entering.set(block, new Set(facts));
    const size = known?.size;
    for (const fact of known ?? []) if (!facts.has(fact)) known?.delete(fact);
    if (!known || known.size !== size) changed.add(block);
  };

  for (const block of blocks.length > 1 ? changed : []) {
    changed.delete(block);
    const facts = new Set(entering.get(block));
    if (block.handler) {
      const assigned = new Set(block.statements.map(({ target }) => target?.id));
      offer(block.handler, new Set([...facts].filter((fact) => !assigned.has(fact as number))));
    }
    follow(block, facts, false);
    // No temporary outlives its block.
    for (const { target } of block.statements) if (target?.isTemporary) facts.delete(target.id);
    for (const [index, successor] of block.successors.entries()) {
      const tested = nonZeroOnEdge(block, index);
      offer(successor, tested === undefined ? facts : new Set(facts).add(tested));
    }
  }
  for (const block of blocks) follow(block, entering.get(block) ?? new Set(), true);
}

function nonZeroOnEdge({ exit }: Block, successor: number): number | undefined {
  if (exit.op !== 'branch' || exit.condition !== (successor === 0 ? 'ne' : 'eq')) return undefined;
  const [a, b] = exit.args;
  return a.op === 'variable' && intValueOf(b) === 0 ? a.variable.id : undefined;
}

function isNonZero(value: Expression, facts: Facts): boolean {
  if (value.op === 'variable') return facts.has(value.variable.id);
  if (value.op === 'constant') return value.kind === 'A' && value.value.type !== 'null';
  if (value.op === 'call') return value.isNonNull;
  return value.op === 'check' || value.op === 'caught';
}

/** Updates the facts through a block, and with `rewrite`, drops what they make needless. */
function follow(block: Block, facts: Facts, rewrite: boolean): void {
  const visit = (value: Expression): Expression => {
    if (value.args.length === 0) return value;
    const args = value.args.map(visit);
    if (value.op === 'check' && isNonZero(args[0], facts)) return args[0];
    if ((value.op === 'check' || value.op === 'element') && args[0].op === 'variable') facts.add(args[0].variable.id);
    if (rewrite) value.args = args;
    return value;
  };
  const kept = block.statements.filter((statement) => {
    const value = visit(statement.value);
    const { target } = statement;
    if (rewrite) statement.value = value;
    if (target && isNonZero(value, facts)) facts.add(target.id);
    else if (target) facts.delete(target.id);
    if (value.op !== 'call' || value.target.type !== 'initialize') return target || value.op !== 'variable';
    return !facts.has(value.target.owner) && facts.add(value.target.owner);
  });
  const args = block.exit.args.map(visit);
  if (rewrite) {
    block.statements = kept;
    block.exit.args = args;
  }
}
