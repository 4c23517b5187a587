// Does without variables where it can. An assignment that nothing reads is dropped. One that only the next statement
// reads, once, is *forwarded*: its tree takes the place of the read, so that the value simply stays on the stack.

import type { Liveness } from '../analysis/liveness.ts';
import { isSimple, LARGEST_TREE, matters, withArgs } from '../ir/expressions.ts';
import { type Block, Effect, type Expression, type Procedure, type Statement, type Variable } from '../ir/nodes.ts';
import { countMentions, forEachVariable } from '../ir/walk.ts';

export function forwardValues({ blocks, source }: Procedure, liveness: Liveness): void {
  for (const block of blocks) forwardInBlock(block, liveness, source?.isDebuggable === true);
}

/** Goes backwards, with the variables that are live after the statement at hand. */
function forwardInBlock(block: Block, liveness: Liveness, isDebuggable: boolean): void {
  const { statements, ending, successors, handler } = block;
  if (statements.length === 0) return;
  const live = new Set<Variable>();
  for (const next of successors) for (const variable of liveness.get(next) ?? []) live.add(variable);
  const markLive = (variable: Variable): unknown => live.add(variable);
  const liveInHandler = handler && liveness.get(handler);
  const isNeeded = (variable: Variable): boolean =>
    variable.isObserved || live.has(variable) || liveInHandler?.has(variable) === true;

  /** Takes into a tree as many of the last statements as it can. */
  const absorb = (tree: Expression, line: number): Expression => {
    let value = tree;
    for (let last = statements.at(-1); last && value.size + last.value.size <= LARGEST_TREE; last = statements.at(-1)) {
      const { target } = last;
      if (!target && isDebuggable && last.line !== line) break;
      const read = target ? !isNeeded(target) && countMentions(value, target) === 1 && target : checkedBy(last.value);
      const joined = read && substitute(value, read, last.value, true);
      if (!joined) break;
      value = joined;
      statements.pop();
    }
    forEachVariable(value, markLive);
    return value;
  };

  // A choice among many may evaluate its argument for each comparison.
  if (ending.op === 'switch' || ending.op === 'ranges') forEachVariable(ending.args[0], markLive);
  else ending.args = ending.args.map((value) => absorb(value, ending.line));
  const kept: Statement[] = [];
  for (let statement = statements.pop(); statement; statement = statements.pop()) {
    if (statement.target && !isNeeded(statement.target)) statement.target = undefined;
    const value = statement.target ? statement.value : whatMatters(statement.value);
    if (!value) continue;
    if (statement.target) live.delete(statement.target);
    statement.value = absorb(value, statement.line);
    kept.push(statement);
  }
  block.statements = kept.reverse();
}

/** A lone check gives its variable's value, so it can take the place of any read of that. */
function checkedBy(value: Expression): Variable | undefined {
  return value.op === 'check' && value.args[0].op === 'variable' ? value.args[0].variable : undefined;
}

/** As little of a tree as has to be evaluated when its value is not wanted. */
function whatMatters(value: Expression): Expression | undefined {
  if (!matters(value)) return undefined;
  const parts = value.op === 'compute' || value.op === 'load' ? value.args.filter(matters) : [];
  return parts.length === 1 ? whatMatters(parts[0]) : value;
}

/** The value may move past constants and variables, but one that unwinds past nothing. */
function substitute(tree: Expression, read: Variable, value: Expression, isFirst: boolean): Expression | undefined {
  const isRead = (node: Expression): boolean => node.op === 'variable' && node.variable === read;
  if (isRead(tree)) return isFirst || !(value.effects & Effect.unwinds) ? value : undefined;
  const index = tree.args.findIndex((arg) => !isSimple(arg) || isRead(arg));
  const arg = index >= 0 && substitute(tree.args[index], read, value, isFirst && index === 0);
  return arg ? withArgs(tree, tree.args.with(index, arg)) : undefined;
}
