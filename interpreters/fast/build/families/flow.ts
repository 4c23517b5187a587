// FLOW. A frame's size and handler are part of the builder's position, so CATCH and UNCATCH leave no code, and ENTER
// only clears variables. A failed CHECK and a JUMP to an unknown address are the interpreter's. calls.ts and table.ts
// have the rest.

import { FIRST_LIBRARY_SLOT } from '../../../../src/instructions.ts';
import { FLOW } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import { LARGEST_HANDLER, NO_HANDLER } from '../../../plain/frames.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { SlotVariables } from '../frame.ts';
import { constant, intOf, load, type Value } from '../ir.ts';
import type { OperationName } from '../operations.ts';
import { call, levelOf, passOn, publishReturnAddresses, returnFromCall, throwTop } from './calls.ts';
import { popTest } from './stk32.ts';
import { table } from './table.ts';

// biome-ignore format: a line per instruction
export function flow(builder: BlockBuilder, number: FLOW): void {
  const { site, frame, values } = builder;
  switch (number) {
    case FLOW.CALL: call(builder, site.operand(0)); break;
    case FLOW.ENTER: enter(builder, site.operand(0, 1), site.operand(1, 1)); break;
    case FLOW.RETURN: returnFromCall(builder); break;
    case FLOW.TABLE: table(builder, builder.pop()); break;
    case FLOW.ADDRESS: builder.push(constant(site.operand(0))); break;
    case FLOW.JUMP: jump(builder, builder.pop()); break;
    case FLOW.CATCH: builder.frame = frame.withHandler(Math.min(site.operand(0), LARGEST_HANDLER)); break;
    case FLOW.UNCATCH: builder.frame = frame.withHandler(NO_HANDLER); break;
    case FLOW.THROW: throwTop(builder); break;
    case FLOW.CHECK: builder.leaveIf(values.op('isZero', builder.stack[builder.stack.length - 1])); break;
    case FLOW.DEPTH: builder.push(levelOf(builder, frame.depth)); break;
    case FLOW.CALLER: caller(builder, builder.pop()); break;
    case FLOW.IFLTU: builder.branch(builder.combine('below'), site.operand(0)); break;
    case FLOW.IFLEU: builder.branch(builder.combine('notAbove'), site.operand(0)); break;
    case FLOW.IFGTU: builder.branch(builder.combine('above'), site.operand(0)); break;
    case FLOW.IFGEU: builder.branch(builder.combine('notBelow'), site.operand(0)); break;
    case FLOW.ISEQ: builder.push(popTest(builder, 'eq')); break;
    case FLOW.ISNE: builder.push(popTest(builder, 'ne')); break;
    case FLOW.ISLT: builder.push(popTest(builder, 'lt')); break;
    case FLOW.ISLTU: builder.push(builder.combine('below')); break;
    case FLOW.SELECT: { const [a, b, test] = builder.popMany(3); builder.push(values.op('select', a, b, test)); break; }
    case FLOW.DIVU: divide(builder, 'divUnsigned', builder.popMany(2)); break;
    case FLOW.REMU: divide(builder, 'remUnsigned', builder.popMany(2)); break;
    // These need every frame in the machine's memory.
    case FLOW.ROOTS: case FLOW.PEEK: case FLOW.POKE: builder.leave(); break;
    default: noCaseFor(number);
  }
}

function divide(builder: BlockBuilder, name: OperationName, [a, b]: Value[]): void {
  builder.leaveIf(builder.values.op('isZero', b));
  builder.push(builder.values.op(name, a, b));
}

function jump(builder: BlockBuilder, address: Value): void {
  const target = intOf(address);
  if (target === undefined) builder.leave();
  else builder.jump(target >>> 0);
}

/** A second ENTER in one frame is left to the interpreter, like one that would fault. */
function enter(builder: BlockBuilder, size: number, roots: number): void {
  const { frame, region } = builder;
  if (frame.slots || size > FIRST_LIBRARY_SLOT || roots > size) {
    builder.leave();
    return;
  }
  // An ENTER in a routine serves many sites, each with its own operands.
  const key = `${builder.site.address} ${builder.context.outermostAddress} ${size} ${roots}`;
  if (frame.isFurtherEnter(key) && passOn(builder)) return;
  builder.frame = frame.enter(key, () => new SlotVariables(region.graph, size, roots, true));
  builder.emit(region.clearing(builder.frame.slots as SlotVariables));
}

function caller(builder: BlockBuilder, level: Value): void {
  const { values } = builder;
  builder.leaveIf(values.op('notBelow', level, levelOf(builder, builder.frame.depth)));
  publishReturnAddresses(builder);
  builder.push(values.define(load('Int32', values.op('shl', level, 2), Layout.returnAddresses)));
}
