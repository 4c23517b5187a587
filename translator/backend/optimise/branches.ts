// Tidies the flow: takes the branches whose way is known, jumps past empty blocks, returns rather than jumps to a
// return, and drops what cannot be reached.

import { wordOf } from '../ir/expressions.ts';
import type { Block, Procedure } from '../ir/nodes.ts';
import { newEnding } from '../ir/procedures.ts';

/** The index of the successor that an ending always takes, if its argument is a constant. */
function knownChoice({ ending }: Block): number | undefined {
  const word = ending.args.length > 0 ? wordOf(ending.args[0]) : undefined;
  if (word === undefined) return undefined;
  if (ending.op === 'branch') return word === 0 ? 1 : 0;
  if (ending.op === 'switch') return ending.keys.includes(word) ? ending.keys.indexOf(word) : ending.keys.length;
  return ending.op === 'ranges' ? ending.keys.findLastIndex((start) => start <= word) : undefined;
}

function cutAfterLastCall(block: Block): void {
  const index = block.statements.findIndex(({ value }) => value.op === 'call' && value.callee.neverReturns);
  if (index < 0) return;
  block.statements.length = index + 1;
  block.ending = newEnding('unreachable');
  block.successors = [];
}

/** Whether a jump to a lone return is longer than the return, or has a value on the stack that could stay there. */
function isWorthReturning(from: Block, { statements, ending }: Block, next: Block | undefined): boolean {
  if (statements.length > 0 || ending.op !== 'return') return false;
  const [result] = ending.args;
  return result
    ? result.op === 'variable' && result.variable === from.statements.at(-1)?.target
    : next?.ending !== ending;
}

export function tidyBranches(procedure: Procedure): void {
  const { blocks, source } = procedure;
  for (const block of blocks) {
    cutAfterLastCall(block);
    const choice = knownChoice(block);
    if (choice === undefined) continue;
    block.ending = newEnding('goto', [], block.ending);
    block.successors = [block.successors[choice]];
  }
  if (blocks.length === 1) return;

  // A lone jump, such as `break`, may be a line for a debugger to stop at.
  const isEmpty = ({ statements, ending }: Block): boolean =>
    statements.length === 0 && ending.op === 'goto' && !(source?.isDebuggable && ending.line > 0);
  const pastEmpty = (start: Block): Block => {
    let block = start;
    // The count ends a cycle of empty blocks.
    for (let left = blocks.length; left > 0 && isEmpty(block); left--) block = block.successors[0];
    return block;
  };
  for (const [index, block] of blocks.entries()) {
    const target = block.ending.op === 'goto' ? pastEmpty(block.successors[0]) : undefined;
    if (!target || !isWorthReturning(block, target, blocks[index + 1])) continue;
    if (source?.isDebuggable && block.ending.line !== target.ending.line) continue;
    block.ending = newEnding('return', target.ending.args, target.ending);
    block.successors = [];
  }
  const reached = new Set([blocks[0]]);
  for (const { successors, handler } of reached) {
    for (let index = 0; index < successors.length; index++) {
      successors[index] = pastEmpty(successors[index]);
      reached.add(successors[index]);
    }
    if (handler) reached.add(handler);
  }
  if (reached.size < blocks.length) procedure.blocks = blocks.filter((block) => reached.has(block));
}
