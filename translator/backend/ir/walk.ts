// Ways through trees and blocks, which every pass shares.

import { withArgs } from './expressions.ts';
import type { Block, Expression, Variable } from './nodes.ts';

export type Rewrite = (value: Expression) => Expression;

/** In the order of evaluation, so an expression comes after its arguments. */
export function forEachNode(value: Expression, visit: (node: Expression) => void): void {
  for (let index = 0; index < value.args.length; index++) forEachNode(value.args[index], visit);
  visit(value);
}

export function forEachVariable(value: Expression, visit: (variable: Variable) => void): void {
  if (value.op === 'variable') visit(value.variable);
  else for (let index = 0; index < value.args.length; index++) forEachVariable(value.args[index], visit);
}

export function countMentions(value: Expression, variable: Variable): number {
  if (value.op === 'variable') return value.variable === variable ? 1 : 0;
  let count = 0;
  for (let index = 0; index < value.args.length; index++) count += countMentions(value.args[index], variable);
  return count;
}

/** The block's trees, in the order of evaluation. */
export function forEachTree({ statements, ending }: Block, visit: (tree: Expression) => void): void {
  for (let index = 0; index < statements.length; index++) visit(statements[index].value);
  for (let index = 0; index < ending.args.length; index++) visit(ending.args[index]);
}

export function effectsOfBlock(block: Block): number {
  let effects = 0;
  forEachTree(block, (tree) => {
    effects |= tree.effects;
  });
  return effects;
}

/** Gives the same expression if no argument changes. */
export function rewriteArgs(value: Expression, rewrite: Rewrite): Expression {
  const { args } = value;
  let changed: Expression[] | undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = rewrite(args[index]);
    if (arg === args[index]) continue;
    changed ??= args.slice();
    changed[index] = arg;
  }
  return changed ? withArgs(value, changed) : value;
}

export function rewriteTrees({ statements, ending }: Block, rewrite: Rewrite): void {
  for (let index = 0; index < statements.length; index++) statements[index].value = rewrite(statements[index].value);
  if (ending.args.length === 0) return;
  const value = rewrite(ending.args[0]);
  if (value !== ending.args[0]) ending.args = [value];
}

/** Rewrites every expression of the blocks, each after its arguments. */
export function rewriteNodes(blocks: readonly Block[], rewrite: Rewrite): void {
  const visit: Rewrite = (value) => rewrite(rewriteArgs(value, visit));
  for (const block of blocks) rewriteTrees(block, visit);
}
