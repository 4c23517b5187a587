// Does without variables where it can. An assignment that nothing reads is dropped. One that only the next statement
// reads, once, is *forwarded*: its tree takes the place of the read, so that the value simply stays on the stack.

import type { Liveness } from '../analysis/liveness.ts';
import { rereadsArgument } from '../ir/choices.ts';
import { commute, LARGEST_TREE, matters, withArgs } from '../ir/expressions.ts';
import { type Block, Effect, type Expression, type Procedure, type Variable } from '../ir/nodes.ts';
import { countMentions, type Rewrite } from '../ir/walk.ts';

/** `finish` is given each operation that gets a new argument. Gives whether some block now only jumps. */
export function forwardValues(procedure: Procedure, liveness: Liveness, finish?: Rewrite): boolean {
  const { blocks } = procedure;
  const forwarder = new Forwarder(procedure, liveness, finish);
  let hasEmptied = false;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    if (block.statements.length === 0) continue;
    forwarder.forwardIn(block);
    hasEmptied ||= block.statements.length === 0 && block.ending.op === 'goto';
  }
  return hasEmptied;
}

/** Goes backwards through a block, and knows the variables that are live after the statement at hand. */
class Forwarder {
  private block: Block;
  /** How many of its statements come before the one at hand. */
  private left = 0;
  private readonly isDebuggable: boolean;
  /** A language with scopes keeps its variables in memory, so a whole line may only assign to a temporary. */
  private readonly keepsEveryLine: boolean;
  /** By variable id: the block's index once it is read there, and the complement of that once it is assigned. */
  private readonly marks: number[];

  constructor(
    { blocks, variables, source }: Procedure,
    private readonly liveness: Liveness,
    private readonly finish: Rewrite | undefined,
  ) {
    this.block = blocks[0];
    this.isDebuggable = source?.isDebuggable === true;
    this.keepsEveryLine = this.isDebuggable && source?.scopeAt !== undefined;
    this.marks = new Array(variables.length);
  }

  forwardIn(block: Block): void {
    const { statements, ending } = block;
    this.block = block;
    this.left = statements.length;
    if (rereadsArgument(ending)) this.markLive(ending.args[0]);
    else if (ending.args.length > 0) ending.args = [this.absorb(ending.args[0], ending.line)];
    // What is kept gathers at the end of the list, from `first` on.
    let first = statements.length;
    while (this.left > 0) {
      const statement = statements[--this.left];
      if (statement.target && !this.isNeeded(statement.target)) statement.target = undefined;
      const value = statement.target ? statement.value : whatMatters(statement.value);
      if (!value) continue;
      if (statement.target) this.marks[statement.target.id] = ~block.index;
      statement.value = this.absorb(value, statement.line);
      statements[--first] = statement;
    }
    if (first > 0) block.statements = statements.slice(first);
  }

  /** Takes into a tree as many of the last statements as it can. */
  private absorb(tree: Expression, line: number): Expression {
    const { statements } = this.block;
    let value = tree;
    while (this.left > 0) {
      const last = statements[this.left - 1];
      const { target } = last;
      if (value.size + last.value.size > LARGEST_TREE) break;
      if (last.line !== line && (target ? this.keepsEveryLine && last.line > 0 : this.isDebuggable)) break;
      const read = target
        ? !this.isNeeded(target) && countMentions(value, target) === 1 && target
        : checkedBy(last.value);
      const joined = read && this.substitute(value, read, last.value, true);
      if (!joined) break;
      value = joined;
      this.left--;
    }
    this.markLive(value);
    return value;
  }

  /** The value may move past what is evaluated before the read, if neither affects the other. */
  private substitute(tree: Expression, read: Variable, value: Expression, isFirst: boolean): Expression | undefined {
    if (tree.op === 'variable')
      return tree.variable === read && (isFirst || !(value.effects & Effect.unwinds)) ? value : undefined;
    const { args } = tree;
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (countMentions(arg, read) === 0) {
        if (!commute(arg, value)) break;
        continue;
      }
      const replaced = this.substitute(arg, read, value, isFirst && index === 0);
      if (!replaced) break;
      const changed = args.slice();
      changed[index] = replaced;
      return this.finish ? this.finish(withArgs(tree, changed)) : withArgs(tree, changed);
    }
    return undefined;
  }

  private isNeeded(variable: Variable): boolean {
    const { block, liveness } = this;
    const mark = this.marks[variable.id];
    if (variable.isObserved || mark === block.index) return true;
    if (mark !== ~block.index && liveness.isLiveAfter(block, variable)) return true;
    return block.handler !== undefined && liveness.isLiveBefore(block.handler, variable);
  }

  private markLive(node: Expression): void {
    if (node.op === 'variable') this.marks[node.variable.id] = this.block.index;
    else for (let index = 0, { args } = node; index < args.length; index++) this.markLive(args[index]);
  }
}

/** A lone check gives its variable's value, so it can take the place of any read of that. */
function checkedBy(value: Expression): Variable | undefined {
  return value.op === 'check' && value.args[0].op === 'variable' ? value.args[0].variable : undefined;
}

/** As little of a tree as has to be evaluated when its value is not wanted. */
function whatMatters(value: Expression): Expression | undefined {
  if (!matters(value)) return undefined;
  if (value.op !== 'compute' && value.op !== 'load') return value;
  const parts = value.args.filter(matters);
  return parts.length === 1 ? whatMatters(parts[0]) : value;
}
