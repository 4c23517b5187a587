// STK32. Constants and shuffles only rearrange the builder's stack, so they leave no code.
//
// An array's reference is one more than its index in the machine's table of *descriptors*, which are two words each:
// where the elements are, and how many there are. Only the interpreter makes arrays.

import { STK32 } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, intOf, load, store, type Value, ZERO } from '../ir.ts';
import { loadSlots, storeSlots } from './slots.ts';
import { accumulator, setAccumulator } from './uni.ts';
import { type Condition, testComparison } from './wide.ts';

// biome-ignore format: a line per instruction
export function stk32(builder: BlockBuilder, number: STK32): void {
  const { site, values } = builder;
  switch (number) {
    case STK32.CONST: builder.push(constant(site.operand(0))); break;
    case STK32.LOAD: loadSlots(builder, 'i32'); break;
    case STK32.ALOAD: builder.push(values.define(load('Int32', elementOf(builder, builder.popMany(2)), 0))); break;
    case STK32.STORE: storeSlots(builder, 'i32'); break;
    case STK32.ASTORE: storeElement(builder, builder.pop()); break;
    case STK32.POP: shuffle(builder, 1); break;
    case STK32.DUP: shuffle(builder, 1, 0, 0); break;
    case STK32.DUPx1: shuffle(builder, 2, 1, 0, 1); break;
    case STK32.DUPx2: shuffle(builder, 3, 2, 0, 1, 2); break;
    case STK32.SWAP: shuffle(builder, 2, 1, 0); break;
    case STK32.ADD: builder.push(builder.combine('add')); break;
    case STK32.SUB: builder.push(builder.combine('sub')); break;
    case STK32.MUL: builder.push(builder.combine('mul')); break;
    case STK32.DIV: builder.push(divide(builder, builder.popMany(2))); break;
    case STK32.REM: builder.push(remainder(builder, builder.popMany(2))); break;
    case STK32.NEG: builder.push(values.op('sub', 0, builder.pop())); break;
    case STK32.SHL: builder.push(builder.combine('shl')); break;
    case STK32.SHR: builder.push(builder.combine('shr')); break;
    case STK32.USHR: builder.push(builder.combine('ushr')); break;
    case STK32.AND: builder.push(builder.combine('and')); break;
    case STK32.OR: builder.push(builder.combine('or')); break;
    case STK32.XOR: builder.push(builder.combine('xor')); break;
    case STK32.IFEQ: branch(builder, 'eq'); break;
    case STK32.IFNE: branch(builder, 'ne'); break;
    case STK32.IFLT: branch(builder, 'lt'); break;
    case STK32.IFLE: branch(builder, 'le'); break;
    case STK32.IFGT: branch(builder, 'gt'); break;
    case STK32.IFGE: branch(builder, 'ge'); break;
    case STK32.GOTO: builder.jump(site.operand(0)); break;
    case STK32.NEWARRAY: builder.leave(); break;
    case STK32.ARRAYLENGTH: builder.push(values.define(load('Int32', descriptorOf(builder, builder.pop()), 4))); break;
    case STK32.ACCSET: setAccumulator(builder, builder.pop()); break;
    case STK32.ACCGET: builder.push(accumulator(builder)); break;
    default: noCaseFor(number);
  }
}

/** Pops some words, and pushes those at these positions among them. The lowest is 0. */
function shuffle(builder: BlockBuilder, count: number, ...order: number[]): void {
  const words = builder.popMany(count);
  for (const index of order) builder.push(words[index]);
}

function branch(builder: BlockBuilder, condition: Condition): void {
  builder.branch(popTest(builder, condition), builder.site.operand(0));
}

/** Compares the top two words. A three-way comparison that is tested against zero becomes one test of its inputs. */
export function popTest(builder: BlockBuilder, condition: Condition): Value {
  const b = builder.pop();
  const a = builder.pop();
  if (a.compares && intOf(b) === 0) return testComparison(builder, a.compares, condition);
  return builder.values.op(condition, a, b);
}

/** The host's division traps on MIN / -1, so for -1 it divides by 1, and the dividend is negated instead. */
function divide(builder: BlockBuilder, [a, b]: Value[]): Value {
  const { values } = builder;
  builder.leaveIf(values.op('isZero', b));
  const negates = values.op('eq', b, -1);
  const quotient = values.op('div', a, values.op('select', 1, b, negates));
  return values.op('select', values.op('sub', 0, a), quotient, negates);
}

/** STK32's is of the magnitudes. They are unsigned, since that of MIN does not fit a signed word. */
function remainder(builder: BlockBuilder, operands: Value[]): Value {
  const { values } = builder;
  builder.leaveIf(values.op('isZero', operands[1]));
  const [a, b] = operands.map((each) => values.op('select', values.op('sub', 0, each), each, values.op('lt', each, 0)));
  return values.op('remUnsigned', a, b);
}

/** Its offset in the buffer. One unsigned comparison refuses both zero and a reference that is too large. */
function descriptorOf(builder: BlockBuilder, reference: Value): Value {
  const { values } = builder;
  const index = values.op('sub', reference, 1);
  builder.leaveIf(values.op('notBelow', index, values.define(load('Int32', ZERO, Layout.arrayCount))));
  return values.op('add', values.define(load('Int32', ZERO, Layout.arrayTable)), values.op('shl', index, 3));
}

function storeElement(builder: BlockBuilder, value: Value): void {
  builder.emit(store('Int32', elementOf(builder, builder.popMany(2)), 0, value));
}

function elementOf(builder: BlockBuilder, [reference, index]: Value[]): Value {
  const { values } = builder;
  const descriptor = descriptorOf(builder, reference);
  builder.leaveIf(values.op('notBelow', index, values.define(load('Int32', descriptor, 4))));
  return values.op('add', values.define(load('Int32', descriptor, 0)), values.op('shl', index, 2));
}
