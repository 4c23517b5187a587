// Puts a temporary that is used once back where it is used, so that its value simply stays on the stack.

import { type Body, type Expression, forEachVariable, isSimple, type Statement } from '../ir/nodes.ts';

const hasCall = (value: Expression): boolean => value.op === 'call' || value.args.some(hasCall);

export function forwardTemporaries({ blocks, variables }: Body): void {
  const uses = new Int32Array(variables.length);
  for (const { statements, exit } of blocks) {
    for (const { value } of statements) forEachVariable(value, ({ id }) => uses[id]++);
    for (const value of exit.args) forEachVariable(value, ({ id }) => uses[id]++);
  }

  for (const block of blocks) {
    const kept: Statement[] = [];
    const absorb = (args: Expression[]): void => {
      for (let last = kept.at(-1); last?.target?.isTemporary && uses[last.target.id] === 1; last = kept.at(-1)) {
        if (substitute(args, last, { isFirst: true }) !== 'done') break;
        kept.pop();
      }
    };
    for (const statement of block.statements) {
      const root = [statement.value];
      absorb(root);
      statement.value = root[0];
      if (statement.target?.isTemporary && uses[statement.target.id] === 0) statement.target = undefined;
      kept.push(statement);
    }
    if (block.exit.op !== 'switch') absorb(block.exit.args);
    block.statements = kept;
  }
}

/** Searches in the order of evaluation. The value may move past constants and variables, but a call past nothing. */
function substitute(args: Expression[], from: Statement, search: { isFirst: boolean }): 'done' | 'blocked' | 'absent' {
  for (const [index, arg] of args.entries()) {
    if (arg.op === 'variable' && arg.variable === from.target) {
      if (!search.isFirst && hasCall(from.value)) return 'blocked';
      args[index] = from.value;
      return 'done';
    }
    if (!isSimple(arg)) {
      const inner = substitute(arg.args, from, search);
      return inner === 'done' ? inner : 'blocked';
    }
    search.isFirst = false;
  }
  return 'absent';
}
