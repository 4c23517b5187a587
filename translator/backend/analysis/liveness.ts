// A variable is *live* at a place if its value there may still be read.

import type { Block, Variable } from '../ir/nodes.ts';
import { followersOf, forEachVariable } from '../ir/walk.ts';

/** By block, the variables that are live as it starts. */
export type Liveness = ReadonlyMap<Block, ReadonlySet<Variable>>;

interface Summary {
  readonly block: Block;
  readonly live: Set<Variable>;
  readonly assigned: Set<Variable>;
  readonly predecessors: Summary[];
}

/** Follows each read back to the assignments that it may see, so a variable that stays in one block costs little. */
export function livenessOf(blocks: readonly Block[]): Liveness {
  const summaries = new Map<Block, Summary>();
  for (const block of blocks) summaries.set(block, { block, live: new Set(), assigned: new Set(), predecessors: [] });
  const waiting: [Summary, Variable][] = [];
  const need = (summary: Summary, variable: Variable): void => {
    if (summary.live.has(variable)) return;
    summary.live.add(variable);
    waiting.push([summary, variable]);
  };

  const liveness = new Map<Block, Set<Variable>>();
  for (const summary of summaries.values()) {
    const { block, assigned } = summary;
    const read = (variable: Variable): void => {
      if (!assigned.has(variable)) need(summary, variable);
    };
    for (const { target, value } of block.statements) {
      forEachVariable(value, read);
      if (target) assigned.add(target);
    }
    for (const value of block.ending.args) forEachVariable(value, read);
    for (const next of followersOf(block)) summaries.get(next)?.predecessors.push(summary);
    liveness.set(block, summary.live);
  }
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [{ block, predecessors }, variable] = next;
    for (const earlier of predecessors) {
      // A throw may come before the assignment.
      if (earlier.block.handler === block || !earlier.assigned.has(variable)) need(earlier, variable);
    }
  }
  return liveness;
}
