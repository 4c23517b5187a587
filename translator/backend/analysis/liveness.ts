// A variable is *live* at a place if its value there may still be read.

import type { Block, Procedure, Variable } from '../ir/nodes.ts';
import { BitSets } from './bit-sets.ts';
import { SharedVariables } from './shared.ts';

export class Liveness {
  private readonly shared: SharedVariables;
  /** By block index, the numbers of the shared variables that are live as it starts, and in a successor. */
  private readonly entering: BitSets;
  private readonly leaving: BitSets;

  constructor(procedure: Procedure) {
    const { blocks } = procedure;
    this.shared = new SharedVariables(procedure);
    const { all, reads } = this.shared;
    this.entering = new BitSets(blocks.length, all.length);
    this.leaving = new BitSets(blocks.length, all.length);
    for (let index = 0; index < reads.length; index += 2) this.entering.add(reads[index], reads[index + 1]);
    if (blocks[0].successors.length > 0 || blocks.length > 1) this.spread(blocks);
  }

  /** In a successor. A handler is none. */
  isLiveAfter({ index }: Block, { id }: Variable): boolean {
    const number = this.shared.numbers[id];
    return number !== undefined && this.leaving.has(index, number);
  }

  isLiveBefore({ index }: Block, { id }: Variable): boolean {
    const number = this.shared.numbers[id];
    return number !== undefined && this.entering.has(index, number);
  }

  /** Those that the procedure may read before it assigns them. */
  atStart(): Variable[] {
    return this.shared.all.filter((_, number) => this.entering.has(0, number));
  }

  /**
   * Of the starts and ends of blocks at which a variable is live, tells the first and the last. Edge `2 * index` is the
   * start of a block, and the next is its end.
   */
  forOutermostEdges(blocks: readonly Block[], visit: (variable: Variable, edge: number) => void): void {
    const { words, bits } = this.entering;
    const edges = 2 * blocks.length;
    for (let word = 0; word < words; word++) {
      for (let step = 1; step >= -1; step -= 2) {
        let seen = 0;
        for (let edge = step > 0 ? 0 : edges - 1; edge >= 0 && edge < edges; edge += step) {
          const at = (edge >> 1) * words + word;
          const handler = edge & 1 ? blocks[edge >> 1].handler : undefined;
          const live =
            (edge & 1 ? this.leaving.bits[at] : bits[at]) | (handler ? bits[handler.index * words + word] : 0);
          for (let fresh = live & ~seen; fresh !== 0; fresh &= fresh - 1)
            visit(this.shared.all[32 * word + 31 - Math.clz32(fresh & -fresh)], edge);
          seen |= live;
        }
      }
    }
  }

  /** Sweeps from the last block to the first, and again while a jump backwards has something new to carry. */
  private spread(blocks: readonly Block[]): void {
    const { numbers, all } = this.shared;
    const { words, bits: entering } = this.entering;
    const leaving = this.leaving.bits;
    const assigned = new BitSets(blocks.length, all.length);
    const isJumpedBackTo = new Array<boolean>(blocks.length);
    for (let index = 0; index < blocks.length; index++) {
      const { statements, successors, handler } = blocks[index];
      for (let each = 0; each < statements.length; each++) {
        const { target } = statements[each];
        const number = target && numbers[target.id];
        if (number !== undefined) assigned.add(index, number);
      }
      for (let each = 0; each < successors.length; each++)
        if (successors[each].index <= index) isJumpedBackTo[successors[each].index] = true;
      if (handler && handler.index <= index) isJumpedBackTo[handler.index] = true;
    }
    for (let word = 0; word < words; word++) {
      for (let isChanging = true; isChanging; ) {
        isChanging = false;
        for (let index = blocks.length - 1; index >= 0; index--) {
          const { successors, handler } = blocks[index];
          const at = index * words + word;
          let live = 0;
          for (let each = 0; each < successors.length; each++) live |= entering[successors[each].index * words + word];
          leaving[at] = live;
          // A throw may come before the assignment.
          live = entering[at] | (live & ~assigned.bits[at]) | (handler ? entering[handler.index * words + word] : 0);
          if (live !== entering[at] && isJumpedBackTo[index]) isChanging = true;
          entering[at] = live;
        }
      }
    }
  }
}
