// A *catcher* is a chain of blocks that takes a block's exceptions, tests them against each of the method's handlers that
// cover it in turn, and throws the rest on. Blocks that the same handlers cover share one.

import { caught, use } from '../../backend/ir/expressions.ts';
import type { Block } from '../../backend/ir/nodes.ts';
import { newBlock, newEnding } from '../../backend/ir/procedures.ts';
import type { Handler } from '../classfile/model.ts';
import type { Frame } from './frame.ts';
import { instanceOf } from './pending.ts';

/** Only its first block can have several ways in. */
export const startsCatcher = ({ statements }: Block): boolean => statements[0]?.value.op === 'caught';

const keyOf = (handlers: readonly Handler[]): string =>
  handlers.map(({ target, catchType }) => `${target} ${catchType}`).join();

export class Catchers {
  private readonly chains = new Map<string, Block[]>();

  /** `handlerAt` gives the block of a handler's code, which starts with the exception on the stack. */
  constructor(
    private readonly handlers: readonly Handler[],
    private readonly frame: Frame,
    private readonly handlerAt: (index: number) => Block,
  ) {}

  /** For a block that may throw. */
  cover(block: Block): void {
    const handlers = this.covering(block);
    if (handlers.length === 0) return;
    const key = keyOf(handlers);
    const chain = this.chains.get(key) ?? this.chainFor(handlers, block.position);
    this.chains.set(key, chain);
    block.handler = chain[0];
  }

  /** Adds the catchers to the method's blocks, as far as their tests can still lead. */
  addTo(blocks: Block[]): void {
    // A block that cannot throw takes its neighbours' catcher, since changing it takes an instruction.
    for (const block of blocks) block.handler ??= this.chains.get(keyOf(this.covering(block)))?.[0];
    for (const chain of this.chains.values()) {
      const unreached = chain.findIndex((block, index) => index > 0 && !chain[index - 1].successors.includes(block));
      blocks.push(...(unreached < 0 ? chain : chain.slice(0, unreached)));
    }
  }

  private covering({ position }: Block): Handler[] {
    return this.handlers.filter(({ start, end }) => position >= start && position < end);
  }

  private chainFor(handlers: readonly Handler[], position: number): Block[] {
    const exception = this.frame.variable('stack0', 'ref');
    const blocks = [newBlock(position)];
    blocks[0].statements.push({ target: exception, value: caught('ref'), line: 0, position });
    for (const { target, catchType } of handlers) {
      const test = blocks[blocks.length - 1];
      test.successors = [this.handlerAt(target)];
      test.ending = newEnding('goto');
      if (catchType === undefined || catchType === 'java/lang/Throwable') return blocks;
      test.ending = newEnding('branch', [instanceOf(use(exception), catchType)]);
      blocks.push(newBlock(position));
      test.successors.push(blocks[blocks.length - 1]);
    }
    blocks[blocks.length - 1].ending = newEnding('throw', [use(exception)]);
    return blocks;
  }
}
