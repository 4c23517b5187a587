// The optimiser. Each pass takes IR and leaves IR, so any of them can be left out, and a new one can go anywhere.
//
// It does what needs the front end's knowledge, such as which memory cannot change, and so speeds up every machine.
// Inlining and the use of registers are left to an engine, which knows what is hot.

import { dominatorsOf } from '../analysis/dominators.ts';
import { loopsOf } from '../analysis/loops.ts';
import type { Procedure } from '../ir/nodes.ts';
import { tidyBranches } from './branches.ts';
import { hoistInvariants } from './invariants.ts';
import { dropRedundantChecks } from './redundant-checks.ts';
import { mayRepeat, reuseRepeats } from './repeats.ts';

export function optimise(procedure: Procedure): void {
  tidyBranches(procedure);
  dropRedundantChecks(procedure);
  // Without that much there is nothing to move out of a loop either.
  if (!mayRepeat(procedure)) return;
  let tree = dominatorsOf(procedure.blocks);
  if (hoistInvariants(procedure, loopsOf(tree))) tree = dominatorsOf(procedure.blocks);
  reuseRepeats(procedure, tree);
}
