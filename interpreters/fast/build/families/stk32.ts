import { STK32 } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, intOf, load, store, type Value, ZERO } from '../ir.ts';
import type { OperationName } from '../operations.ts';
import { loadSlots, storeSlots } from './slots.ts';
import { accumulator, setAccumulator } from './uni.ts';
import { type Condition, testComparison } from './wide.ts';

// biome-ignore format: a line per instruction
export function stk32(block: BlockBuilder, number: STK32): void {
  const { site, values } = block;
  const shuffle = (count: number, ...order: number[]): void => {
    const words = block.popMany(count);
    block.push(...order.map((index) => words[index]));
  };
  const binary = (name: OperationName): void => block.push(values.op(name, ...block.popMany(2)));
  switch (number) {
    case STK32.CONST: block.push(constant(site.operand(0))); break;
    case STK32.LOAD: loadSlots(block, 'i32'); break;
    case STK32.ALOAD: block.push(values.define(load('Int32', elementOf(block, block.popMany(2)), 0))); break;
    case STK32.STORE: storeSlots(block, 'i32'); break;
    case STK32.ASTORE: { const value = block.pop(); block.emit(store('Int32', elementOf(block, block.popMany(2)), 0, value)); break; }
    case STK32.POP: shuffle(1); break;
    case STK32.DUP: shuffle(1, 0, 0); break;
    case STK32.DUPx1: shuffle(2, 1, 0, 1); break;
    case STK32.DUPx2: shuffle(3, 2, 0, 1, 2); break;
    case STK32.SWAP: shuffle(2, 1, 0); break;
    case STK32.ADD: binary('add'); break;
    case STK32.SUB: binary('sub'); break;
    case STK32.MUL: binary('mul'); break;
    case STK32.DIV: block.push(divide(block, block.popMany(2))); break;
    case STK32.REM: block.push(remainder(block, block.popMany(2))); break;
    case STK32.NEG: block.push(values.op('sub', 0, block.pop())); break;
    case STK32.SHL: binary('shl'); break;
    case STK32.SHR: binary('shr'); break;
    case STK32.USHR: binary('ushr'); break;
    case STK32.AND: binary('and'); break;
    case STK32.OR: binary('or'); break;
    case STK32.XOR: binary('xor'); break;
    case STK32.IFEQ: branch(block, 'eq'); break;
    case STK32.IFNE: branch(block, 'ne'); break;
    case STK32.IFLT: branch(block, 'lt'); break;
    case STK32.IFLE: branch(block, 'le'); break;
    case STK32.IFGT: branch(block, 'gt'); break;
    case STK32.IFGE: branch(block, 'ge'); break;
    case STK32.GOTO: block.jump(site.operand(0)); break;
    case STK32.NEWARRAY: block.leave(); break;
    case STK32.ARRAYLENGTH: block.push(values.define(load('Int32', entryOf(block, block.pop()), 4))); break;
    case STK32.ACCSET: setAccumulator(block, block.pop()); break;
    case STK32.ACCGET: block.push(accumulator(block)); break;
    default: noCaseFor(number);
  }
}

function branch(block: BlockBuilder, condition: Condition): void {
  const [a, b] = block.popMany(2);
  const test =
    a.compares && intOf(b) === 0 ? testComparison(block, a.compares, condition) : block.values.op(condition, a, b);
  block.branch(test, block.site.operand(0));
}

/** The host's division traps on MIN / -1. */
function divide(block: BlockBuilder, [a, b]: Value[]): Value {
  const { values } = block;
  block.leaveIf(values.op('isZero', b));
  const negates = values.op('eq', b, -1);
  const quotient = values.op('div', a, values.op('select', 1, b, negates));
  return values.op('select', values.op('sub', 0, a), quotient, negates);
}

function remainder(block: BlockBuilder, operands: Value[]): Value {
  const { values } = block;
  block.leaveIf(values.op('isZero', operands[1]));
  const magnitudes = operands.map((each) =>
    values.op('select', values.op('sub', 0, each), each, values.op('lt', each, 0)),
  );
  return values.op('remUnsigned', ...magnitudes);
}

/** Where an array's offset and length are. */
function entryOf(block: BlockBuilder, reference: Value): Value {
  const { values } = block;
  const index = values.op('sub', reference, 1);
  block.leaveIf(values.op('notBelow', index, values.define(load('Int32', ZERO, Layout.arrayCount))));
  return values.op('add', values.define(load('Int32', ZERO, Layout.arrayTable)), values.op('shl', index, 3));
}

function elementOf(block: BlockBuilder, [reference, index]: Value[]): Value {
  const { values } = block;
  const entry = entryOf(block, reference);
  block.leaveIf(values.op('notBelow', index, values.define(load('Int32', entry, 4))));
  return values.op('add', values.define(load('Int32', entry, 0)), values.op('shl', index, 2));
}
