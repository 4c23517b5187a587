// A variable is *live* at a place if its value there may still be read.
//
// Shared variables are taken in *batches*, a bit of a word for each. Their reads are followed back to the assignments
// that they may see, so a batch costs time and memory only for the blocks from the first to the last where it is live.

import type { Block, Procedure, Variable } from '../ir/nodes.ts';
import { SharedVariables } from './shared.ts';

const BATCH_SHIFT = 5;
const BATCH_SIZE = 1 << BATCH_SHIFT;

/**
 * Thousands of variables that live across thousands of blocks would take quadratic time and memory. So after this many
 * steps, and some for each block, the remaining batches are taken to be live everywhere.
 */
const STEPS = 1 << 21;
const STEPS_PER_BLOCK = 16;

/** The variables that are live as each block starts, and in its successors, from the block with index `first` on. */
interface Batch {
  readonly first: number;
  readonly entering: readonly number[];
  readonly leaving: readonly number[];
}

export class Liveness {
  private readonly shared: SharedVariables;
  private readonly batches: Batch[] = [];

  constructor(private readonly procedure: Procedure) {
    this.shared = new SharedVariables(procedure);
    const { all, reads } = this.shared;
    if (all.length === 0) return;
    const { blocks } = procedure;
    if (blocks.length === 1 && blocks[0].successors.length === 0 && all.length < BATCH_SIZE) {
      this.batches.push({ first: 0, entering: [~(-1 << all.length)], leaving: [0] });
      return;
    }
    const flow = new BackwardFlow(blocks, this.shared);
    if (all.length <= BATCH_SIZE) {
      this.batches.push(flow.follow(reads, flow.assignments));
      return;
    }
    const assignments = inBatches(flow.assignments, all.length);
    for (const [batch, each] of inBatches(reads, all.length).entries())
      if (flow.steps < STEPS + STEPS_PER_BLOCK * blocks.length)
        this.batches.push(flow.follow(each, assignments[batch]));
  }

  /** In a successor. A handler is none. */
  isLiveAfter({ index }: Block, { id }: Variable): boolean {
    const number = this.shared.numbers[id];
    if (number === undefined) return false;
    if (number >> BATCH_SHIFT >= this.batches.length) return true;
    const { first, leaving } = this.batches[number >> BATCH_SHIFT];
    return index >= first && index < first + leaving.length && (leaving[index - first] & (1 << number)) !== 0;
  }

  isLiveBefore({ index }: Block, { id }: Variable): boolean {
    const number = this.shared.numbers[id];
    if (number === undefined) return false;
    if (number >> BATCH_SHIFT >= this.batches.length) return true;
    const { first, entering } = this.batches[number >> BATCH_SHIFT];
    return index >= first && index < first + entering.length && (entering[index - first] & (1 << number)) !== 0;
  }

  /** Those that the procedure may read before it assigns them. */
  atStart(): Variable[] {
    return this.shared.all.filter((variable) => this.isLiveBefore(this.procedure.blocks[0], variable));
  }

  /**
   * Of the starts and ends of blocks at which a variable is live, tells the first and the last. Edge `2 * index` is the
   * start of a block, and the next is its end, where what its handler needs counts too.
   */
  forOutermostEdges(visit: (variable: Variable, edge: number) => void): void {
    const { all } = this.shared;
    const { blocks } = this.procedure;
    for (let number = BATCH_SIZE * this.batches.length; number < all.length; number++) {
      visit(all[number], 0);
      visit(all[number], 2 * blocks.length - 1);
    }
    for (let batch = 0; batch < this.batches.length; batch++) {
      const { first, entering, leaving } = this.batches[batch];
      const edges = 2 * entering.length;
      for (let step = 1; step >= -1; step -= 2) {
        let seen = 0;
        for (let edge = step > 0 ? 0 : edges - 1; edge >= 0 && edge < edges; edge += step) {
          const handler = edge & 1 ? blocks[first + (edge >> 1)].handler : undefined;
          const live = (edge & 1 ? leaving : entering)[edge >> 1] | (handler ? entering[handler.index - first] : 0);
          for (let fresh = live & ~seen; fresh !== 0; fresh &= fresh - 1)
            visit(all[BATCH_SIZE * batch + 31 - Math.clz32(fresh & -fresh)], 2 * first + edge);
          seen |= live;
        }
      }
    }
  }
}

/** Of a block's index and a variable's number. */
type Pairs = readonly number[];

function inBatches(pairs: Pairs, variables: number): Pairs[] {
  const batches = Array.from({ length: Math.ceil(variables / BATCH_SIZE) }, (): number[] => []);
  for (let at = 0; at < pairs.length; at += 2) batches[pairs[at + 1] >> BATCH_SHIFT].push(pairs[at], pairs[at + 1]);
  return batches;
}

class BackwardFlow {
  steps = 0;
  readonly assignments: number[] = [];
  /** Pairs of a block that leads to another, as its complement if by a throw, and the next pair for that other. */
  private readonly edges: number[] = [];
  /** These are by block index. All but the first are zero between batches. */
  private readonly firstEdges: number[];
  private readonly entering: number[];
  private readonly leaving: number[];
  private readonly assigned: number[];

  constructor(blocks: readonly Block[], { numbers }: SharedVariables) {
    const { edges } = this;
    const firstEdges = new Array<number>(blocks.length).fill(-1);
    for (let block = 0; block < blocks.length; block++) {
      const { statements, successors, handler } = blocks[block];
      for (let index = 0; index < statements.length; index++) {
        const { target } = statements[index];
        const number = target && numbers[target.id];
        if (number !== undefined) this.assignments.push(block, number);
      }
      for (let each = 0; each < successors.length; each++) {
        const { index } = successors[each];
        firstEdges[index] = edges.push(block, firstEdges[index]) - 2;
      }
      if (handler) firstEdges[handler.index] = edges.push(~block, firstEdges[handler.index]) - 2;
    }
    this.firstEdges = firstEdges;
    this.entering = new Array(blocks.length).fill(0);
    this.leaving = this.entering.slice();
    this.assigned = this.entering.slice();
  }

  /** The reads are in the order of their blocks. */
  follow(reads: Pairs, assignments: Pairs): Batch {
    const { edges, firstEdges, entering, leaving, assigned } = this;
    for (let at = 0; at < assignments.length; at += 2) assigned[assignments[at]] |= 1 << assignments[at + 1];
    const waiting: number[] = [];
    for (let at = 0; at < reads.length; at += 2) {
      if (entering[reads[at]] === 0) waiting.push(reads[at]);
      entering[reads[at]] |= 1 << reads[at + 1];
    }
    let first = reads[0];
    let last = reads[reads.length - 2];
    for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
      const live = entering[block];
      for (let at = firstEdges[block]; at >= 0; at = edges[at + 1]) {
        this.steps++;
        const isThrow = edges[at] < 0;
        const earlier = isThrow ? ~edges[at] : edges[at];
        if (earlier < first) first = earlier;
        if (earlier > last) last = earlier;
        if (!isThrow) leaving[earlier] |= live;
        // A throw may come before the assignment.
        const fresh = (isThrow ? live : live & ~assigned[earlier]) & ~entering[earlier];
        if (fresh === 0) continue;
        entering[earlier] |= fresh;
        waiting.push(earlier);
      }
    }
    this.steps += last - first;
    const batch = { first, entering: entering.slice(first, last + 1), leaving: leaving.slice(first, last + 1) };
    for (let block = first; block <= last; block++) entering[block] = leaving[block] = 0;
    for (let at = 0; at < assignments.length; at += 2) assigned[assignments[at]] = 0;
    return batch;
  }
}
