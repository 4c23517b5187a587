// Tidies the flow: takes the branches whose way is known, jumps past empty blocks, returns rather than jumps to a
// return, and drops what cannot be reached.

import { wordOf } from '../ir/expressions.ts';
import type { Block, Ending, Procedure } from '../ir/nodes.ts';
import { newEnding, numberBlocks, successorFor } from '../ir/procedures.ts';

/** A longer chain of empty blocks is shortened as it is followed, so that following it again is quick. */
const SHORT_CHAIN = 16;

/** The index of the successor that an ending always takes, if its argument is a constant. */
function knownChoice(ending: Ending): number | undefined {
  const { op, args } = ending;
  const word = op === 'branch' || op === 'switch' || op === 'ranges' ? wordOf(args[0]) : undefined;
  return word === undefined ? undefined : successorFor(ending, word);
}

function cutAfterLastCall(block: Block): void {
  const { statements } = block;
  for (let index = 0; index < statements.length; index++) {
    const { value } = statements[index];
    if (value.op !== 'call' || !value.callee.neverReturns) continue;
    statements.length = index + 1;
    block.ending = newEnding('unreachable');
    block.successors = [];
  }
}

/** Whether a jump to a lone return is longer than the return, or has a value on the stack that could stay there. */
function isWorthReturning(from: Block, { statements, ending }: Block, next: Block | undefined): boolean {
  if (statements.length > 0 || ending.op !== 'return') return false;
  if (ending.args.length === 0) return next?.ending !== ending;
  const result = ending.args[0];
  return result.op === 'variable' && result.variable === from.statements.at(-1)?.target;
}

/** The first block from `start` on that does more than jump. */
function pastEmpty(start: Block, { source }: Procedure): Block {
  let block = start;
  let steps = 0;
  for (let anchor = start; block.statements.length === 0 && block.ending.op === 'goto'; ) {
    // A lone jump, such as `break`, may be a line for a debugger to stop at.
    if (source?.isDebuggable && block.ending.line > 0) break;
    block = block.successors[0];
    if (block === anchor) {
      // It is a cycle, found as Brent does, and one block can stand for all of it.
      block.successors = [block];
      break;
    }
    if ((++steps & (steps - 1)) === 0) anchor = block;
  }
  for (let passed = start; steps > SHORT_CHAIN && passed !== block; ) {
    const next = passed.successors[0];
    passed.successors = [block];
    passed = next;
  }
  return block;
}

export function tidyBranches(procedure: Procedure): void {
  const { blocks, source } = procedure;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    block.index = index;
    cutAfterLastCall(block);
    const choice = knownChoice(block.ending);
    if (choice === undefined) continue;
    block.ending = newEnding('goto', [], block.ending);
    block.successors = [block.successors[choice]];
  }
  if (blocks.length === 1) return;

  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    const target = block.ending.op === 'goto' ? pastEmpty(block.successors[0], procedure) : undefined;
    if (!target || !isWorthReturning(block, target, blocks[index + 1])) continue;
    if (source?.isDebuggable && block.ending.line !== target.ending.line) continue;
    block.ending = newEnding('return', target.ending.args, target.ending);
    block.successors = [];
  }
  dropUnreached(procedure);
}

function dropUnreached(procedure: Procedure): void {
  const { blocks } = procedure;
  const isReached = new Array<boolean>(blocks.length);
  const reached: Block[] = [];
  const reach = (block: Block): void => {
    if (!isReached[block.index]) reached.push(block);
    isReached[block.index] = true;
  };
  reach(blocks[0]);
  for (let next = 0; next < reached.length; next++) {
    const { successors, handler } = reached[next];
    for (let index = 0; index < successors.length; index++) {
      successors[index] = pastEmpty(successors[index], procedure);
      reach(successors[index]);
    }
    if (handler) reach(handler);
  }
  if (reached.length === blocks.length) return;
  procedure.blocks = blocks.filter(({ index }) => isReached[index]);
  numberBlocks(procedure.blocks);
}
