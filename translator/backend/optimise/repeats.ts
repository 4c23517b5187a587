// Evaluates nothing twice where once is shorter: loads, range checks and arithmetic.
//
// An expression is a *repeat* if one that must be equal has been evaluated on every way to it (see numbering.ts). It
// becomes a read of a variable that still holds the value. If there is none, the *first* evaluation is saved in a new
// one, where that pays.

import type { DominatorTree } from '../analysis/dominators.ts';
import { Size, use } from '../ir/expressions.ts';
import type { Block, Expression, Origin, Procedure, Statement, Variable } from '../ir/nodes.ts';
import type { Type } from '../ir/operators.ts';
import { newVariable } from '../ir/procedures.ts';
import { rewriteArgs } from '../ir/walk.ts';
import { moveSize, Numbering } from './numbering.ts';

export function reuseRepeats(procedure: Procedure, tree: DominatorTree): void {
  const occurrences = new Numbering(procedure, tree).findOccurrences();
  let hasRepeats = false;
  for (let index = 0; index < occurrences.length; index++) {
    const { node, holder, first } = occurrences[index];
    if (first) first.saving += node.size - moveSize(node);
    if (first || holder) hasRepeats = true;
  }
  if (!hasRepeats) return;
  const costOfFrame = procedure.variables.length === 0 ? Size.enter : 0;
  const saved = new Map<Expression, Variable>();
  const replaced = new Map<Expression, Variable>();
  const changed = new Set<Block | undefined>();
  for (let index = 0; index < occurrences.length; index++) {
    const { node, vertex, holder, first, saving } = occurrences[index];
    const source = first ? saved.get(first.node) : holder;
    if (source) replaced.set(node, source);
    else if (saving > 0 && saving > 2 * moveSize(node) + costOfFrame)
      saved.set(node, newVariable(procedure.variables, node.type as Type));
    else continue;
    changed.add(vertex.block);
  }
  for (const block of changed) rewrite(block as Block, saved, replaced);
}

function rewrite(block: Block, saved: Map<Expression, Variable>, replaced: Map<Expression, Variable>): void {
  const statements: Statement[] = [];
  let origin: Origin;
  const visit = (node: Expression): Expression => {
    if (node.args.length === 0) return node;
    const holder = replaced.get(node);
    if (holder) return use(holder);
    const value = rewriteArgs(node, visit);
    const target = saved.get(node);
    if (target) statements.push({ target, value, line: origin.line, position: origin.position });
    return target ? use(target) : value;
  };
  for (const statement of block.statements) {
    origin = statement;
    statement.value = visit(statement.value);
    statements.push(statement);
  }
  origin = block.ending;
  block.ending.args = block.ending.args.map(visit);
  block.statements = statements;
}
