// The optimiser. Each pass takes IR and leaves IR. Those after `tidyBranches` rely on it to number the blocks.
//
// It does what needs the front end's knowledge, such as which memory cannot change, and so speeds up every machine.
// Inlining and the use of registers are left to an engine, which knows what is hot.

import { dominatorsOf } from '../analysis/dominators.ts';
import { Liveness } from '../analysis/liveness.ts';
import { loopsOf } from '../analysis/loops.ts';
import { joinContents } from '../ir/expressions.ts';
import { type Block, Contents, type Procedure } from '../ir/nodes.ts';
import { simplify } from './algebra.ts';
import { tidyBranches } from './branches.ts';
import { forwardValues } from './forward.ts';
import { gatherTrees } from './gather.ts';
import { hoistInvariants } from './invariants.ts';
import { dropRedundantChecks } from './redundant-checks.ts';
import { reuseRepeats } from './repeats.ts';
import { threadJumps } from './threading.ts';

/** Each of these makes a procedure legal too, and gives what is live in it, or at least that. */
export function optimise(procedure: Procedure, legalise: (procedure: Procedure) => void): Liveness {
  removeRepeatedWork(procedure);
  legalise(procedure);
  // Forwarding comes last, because expansions want operands that they can read twice. It only shortens lives.
  const liveness = new Liveness(procedure);
  forwardValues(procedure, liveness);
  return liveness;
}

/** Such procedures can be of any size, and each of these passes takes time in proportion. */
export function optimisePrecompiled(procedure: Procedure, legalise: (procedure: Procedure) => void): Liveness {
  gatherTrees(procedure);
  tidyBranches(procedure);
  if (threadJumps(procedure)) tidyBranches(procedure);
  let liveness = new Liveness(procedure);
  if (forwardValues(procedure, liveness, simplify)) {
    tidyBranches(procedure);
    liveness = new Liveness(procedure);
  }
  // This comes last, since an expansion would hide an operator from algebra. Its variables never leave their block.
  legalise(procedure);
  return liveness;
}

function removeRepeatedWork(procedure: Procedure): void {
  tidyBranches(procedure);
  const { contents, hasCycles } = survey(procedure.blocks);
  if (contents & Contents.check) dropRedundantChecks(procedure, hasCycles);
  const mayHoist = hasCycles && !procedure.source?.isDebuggable;
  if (!mayHoist && !(contents & Contents.twins)) return;
  let tree = dominatorsOf(procedure.blocks);
  if (mayHoist && hoistInvariants(procedure, loopsOf(tree))) tree = dominatorsOf(procedure.blocks);
  if (contents & Contents.twins) reuseRepeats(procedure, tree);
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
