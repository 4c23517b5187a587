// *Threads* jumps: one that leads to a *test*, a block that only chooses its way by a variable, goes straight on if the
// variable has just been given a constant. Go makes every jump backwards so, and C without optimisation its `&&`.

import { isTestOfZero, wordOf } from '../ir/expressions.ts';
import type { Block, Procedure, Variable } from '../ir/nodes.ts';
import { newEnding, successorFor } from '../ir/procedures.ts';

/** How far back the assignment is looked for, in statements. */
const REACH = 16;

/** Gives whether any jump changed. */
export function threadJumps({ blocks, source }: Procedure): boolean {
  let hasChanged = false;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    const { statements, successors } = block;
    if (statements.length === 0 || successors.length > 2) continue;
    for (let each = 0; each < successors.length; each++) {
      const test = successors[each];
      const variable = testedIn(test);
      if (!variable || variable.isObserved) continue;
      if (source?.isDebuggable && test.ending.line > 0 && test.ending.line !== block.ending.line) continue;
      const word = constantIn(variable, block);
      if (word !== undefined) successors[each] = test.successors[successorFor(test.ending, outcome(test, word))];
      hasChanged = word !== undefined || takesOverTest(block, test, variable) || hasChanged;
    }
  }
  return hasChanged;
}

function testedIn({ statements, ending }: Block): Variable | undefined {
  if (statements.length > 0 || (ending.op !== 'branch' && ending.op !== 'switch')) return undefined;
  const [argument] = ending.args;
  const tested = isTestOfZero(argument) ? argument.args[0] : argument;
  return tested.op === 'variable' ? tested.variable : undefined;
}

function constantIn(variable: Variable, { statements }: Block): number | undefined {
  for (let index = statements.length - 1; index >= 0 && index >= statements.length - REACH; index--)
    if (statements[index].target === variable) return wordOf(statements[index].value);
  return undefined;
}

/** The value of a test's argument. */
function outcome({ ending }: Block, word: number): number {
  const [argument] = ending.args;
  return isTestOfZero(argument) ? Number((word === 0) === (argument.operator === 'i32.eq')) : word;
}

/** A block that has just computed the variable can branch on it itself, and so may never need to store it. */
function takesOverTest(block: Block, test: Block, variable: Variable): boolean {
  if (block.ending.op !== 'goto' || test.ending.op !== 'branch' || block.statements.at(-1)?.target !== variable)
    return false;
  const [argument] = test.ending.args;
  const read = isTestOfZero(argument) ? argument.args[0] : argument;
  block.ending = newEnding('branch', [read], block.ending);
  block.successors = outcome(test, 0) === 0 ? [...test.successors] : test.successors.toReversed();
  return true;
}
