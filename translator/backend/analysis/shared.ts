// A variable is *shared* if some block may read a value of it that the block did not assign. Only those matter between
// blocks, and they are few, so sets of them are small.

import type { Expression, Procedure, Variable } from '../ir/nodes.ts';

export class SharedVariables {
  readonly all: Variable[] = [];
  /** By variable id, its index in `all`. */
  readonly numbers: (number | undefined)[];
  /** Pairs of a block's index and a variable's number, for such reads. */
  readonly reads: number[] = [];
  /** By variable id, the last block to read or assign it. */
  private readonly seenIn: number[];

  constructor({ blocks, variables }: Procedure) {
    this.numbers = new Array(variables.length);
    this.seenIn = new Array(variables.length);
    for (let block = 0; block < blocks.length; block++) {
      const { statements, ending } = blocks[block];
      for (let index = 0; index < statements.length; index++) {
        const { target, value } = statements[index];
        this.read(value, block);
        if (target) this.seenIn[target.id] = block;
      }
      for (let index = 0; index < ending.args.length; index++) this.read(ending.args[index], block);
    }
  }

  private read(node: Expression, block: number): void {
    if (node.op !== 'variable') {
      const { args } = node;
      for (let index = 0; index < args.length; index++) this.read(args[index], block);
      return;
    }
    const { id } = node.variable;
    if (this.seenIn[id] === block) return;
    this.seenIn[id] = block;
    this.numbers[id] ??= this.all.push(node.variable) - 1;
    this.reads.push(block, this.numbers[id]);
  }
}
