import { FIRST_LIBRARY_SLOT } from '../../../../src/instructions.ts';
import { FLOW } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import { NO_HANDLER } from '../../../plain/frames.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { Slots } from '../frame.ts';
import { constant, intOf, load, type Value } from '../ir.ts';
import { call, levelOf, publishReturnAddresses, returnFromCall, throwTop } from './calls.ts';
import { table } from './table.ts';

// biome-ignore format: a line per instruction
export function flow(block: BlockBuilder, number: FLOW): void {
  const { site, frame, values } = block;
  switch (number) {
    case FLOW.CALL: call(block, site.operand(0)); break;
    case FLOW.ENTER: enter(block, site.operand(0, 1), site.operand(1, 1)); break;
    case FLOW.RETURN: returnFromCall(block); break;
    case FLOW.TABLE: table(block, block.pop()); break;
    case FLOW.ADDRESS: block.push(constant(site.operand(0))); break;
    case FLOW.JUMP: { const target = intOf(block.pop()); if (target === undefined) block.leave(); else block.jump(target >>> 0); break; }
    case FLOW.CATCH: block.frame = frame.withHandler(Math.min(site.operand(0), 2 ** 31 - 1)); break;
    case FLOW.UNCATCH: block.frame = frame.withHandler(NO_HANDLER); break;
    case FLOW.THROW: throwTop(block); break;
    case FLOW.CHECK: block.leaveIf(values.op('isZero', block.stack[block.stack.length - 1])); break;
    case FLOW.DEPTH: block.push(levelOf(block, frame.level)); break;
    case FLOW.CALLER: caller(block, block.pop()); break;
    // These need every frame in the machine's memory.
    case FLOW.ROOTS: case FLOW.PEEK: case FLOW.POKE: block.leave(); break;
    default: noCaseFor(number);
  }
}

function enter(block: BlockBuilder, size: number, roots: number): void {
  const { frame, unit } = block;
  if (frame.slots || size > FIRST_LIBRARY_SLOT || roots > size) {
    block.leave();
    return;
  }
  // An ENTER in a routine serves many sites, each with its own operands.
  const key = `${block.site.address} ${block.context.outermostSite} ${size} ${roots}`;
  block.frame = frame.enter(key, () => new Slots(unit.graph, size, roots, true));
  block.emit(unit.clearing(block.frame.slots as Slots));
}

function caller(block: BlockBuilder, level: Value): void {
  const { values } = block;
  block.leaveIf(values.op('notBelow', level, levelOf(block, block.frame.level)));
  publishReturnAddresses(block);
  block.push(values.define(load('Int32', values.op('shl', level, 2), Layout.returnAddresses)));
}
