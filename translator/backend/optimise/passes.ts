// The optimiser. Each pass takes IR and leaves IR. After the first, which numbers the blocks, any of them can be left
// out, and a new one can go anywhere.
//
// It does what needs the front end's knowledge, such as which memory cannot change, and so speeds up every machine.
// Inlining and the use of registers are left to an engine, which knows what is hot.

import { dominatorsOf } from '../analysis/dominators.ts';
import { loopsOf } from '../analysis/loops.ts';
import { joinContents } from '../ir/expressions.ts';
import { type Block, Contents, type Procedure } from '../ir/nodes.ts';
import { tidyBranches } from './branches.ts';
import { gatherTrees } from './gather.ts';
import { hoistInvariants } from './invariants.ts';
import { dropRedundantChecks } from './redundant-checks.ts';
import { reuseRepeats } from './repeats.ts';
import { threadJumps } from './threading.ts';

export function optimise(procedure: Procedure): void {
  tidyBranches(procedure);
  const { contents, hasCycles } = survey(procedure.blocks);
  if (contents & Contents.check) dropRedundantChecks(procedure, hasCycles);
  const mayHoist = hasCycles && !procedure.source?.isDebuggable;
  if (!mayHoist && !(contents & Contents.twins)) return;
  let tree = dominatorsOf(procedure.blocks);
  if (mayHoist && hoistInvariants(procedure, loopsOf(tree))) tree = dominatorsOf(procedure.blocks);
  if (contents & Contents.twins) reuseRepeats(procedure, tree);
}

/** Such procedures can be of any size, and each of these passes takes time in proportion. */
export function optimisePrecompiled(procedure: Procedure): void {
  gatherTrees(procedure);
  tidyBranches(procedure);
  if (threadJumps(procedure)) tidyBranches(procedure);
}

/** Many procedures are a few calls in a row, and this is a quick way to see that passes have nothing to do. */
function survey(blocks: readonly Block[]): { contents: number; hasCycles: boolean } {
  let contents = 0;
  let hasCycles = false;
  for (let block = 0; block < blocks.length; block++) {
    const { statements, ending, successors, handler } = blocks[block];
    for (let index = 0; index < statements.length; index++)
      contents = joinContents(contents, statements[index].value.contents);
    if (ending.args.length > 0) contents = joinContents(contents, ending.args[0].contents);
    for (let index = 0; index < successors.length; index++) hasCycles ||= successors[index].index <= block;
    hasCycles ||= handler !== undefined && handler.index <= block;
  }
  return { contents, hasCycles };
}
