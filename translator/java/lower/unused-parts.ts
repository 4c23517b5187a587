// The runtime keeps a rarely used part behind a field that is null until the part is wanted, so that it is linked only
// then. Once the whole program is known, the test of such a field goes too, if nothing makes an object of its class.

import { type Block, type Body, type Expression, intValueOf, isSimple } from '../../backend/ir/nodes.ts';
import type { World } from '../link/world.ts';

/** The only objects that no instruction makes. */
const CLASS = 'java/lang/Class';

export function withoutUnusedParts<T extends Body>(body: T, world: World): T {
  const isAlwaysNull = (value: Expression): boolean =>
    value.op === 'machine' &&
    value.fieldClass !== undefined &&
    value.fieldClass !== CLASS &&
    value.args.every(isSimple) &&
    world.instances(value.fieldClass).length === 0;

  let isChanged = false;
  for (const block of body.blocks) {
    const { exit } = block;
    if (exit.op !== 'branch' || !isAlwaysNull(exit.args[0]) || intValueOf(exit.args[1]) !== 0) continue;
    block.successors = [block.successors[exit.condition === 'eq' ? 0 : 1]];
    block.exit = { op: 'goto', args: [], line: exit.line, index: exit.index };
    isChanged = true;
  }
  if (!isChanged) return body;

  const reached = new Set<Block>([body.blocks[0]]);
  for (const { successors, handler } of reached) {
    for (const next of handler ? [...successors, handler] : successors) reached.add(next);
  }
  return { ...body, blocks: body.blocks.filter((block) => reached.has(block)) };
}
