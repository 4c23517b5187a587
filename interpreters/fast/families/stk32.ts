import { Layout } from '../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, intOf, load, store, type Value, ZERO } from '../ir.ts';
import type { OperationName } from '../operations.ts';
import { loadSlots, storeSlots } from './slots.ts';
import { accumulator, setAccumulator } from './uni.ts';
import { testComparison } from './wide.ts';

const BINARY: Readonly<Record<number, OperationName>> = {
  10: 'add',
  11: 'sub',
  12: 'mul',
  16: 'shl',
  17: 'shr',
  18: 'ushr',
  19: 'and',
  20: 'or',
  21: 'xor',
};
const FIRST_BRANCH = 22;
const CONDITIONS = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'] as const;

// biome-ignore format: a line per instruction
export function stk32(block: BlockBuilder, number: number): void {
  const { site, values } = block;
  const shuffle = (count: number, ...order: number[]): void => {
    const words = block.popMany(count);
    block.push(...order.map((index) => words[index]));
  };
  switch (number) {
    case 0: /* CONST */ block.push(constant(site.operand(0))); break;
    case 1: /* LOAD */ loadSlots(block, 'i32'); break;
    case 2: /* ALOAD */ block.push(values.define(load('Int32', elementOf(block, block.popMany(2)), 0))); break;
    case 3: /* STORE */ storeSlots(block, 'i32'); break;
    case 4: /* ASTORE */ { const value = block.pop(); block.emit(store('Int32', elementOf(block, block.popMany(2)), 0, value)); break; }
    case 5: /* POP */ shuffle(1); break;
    case 6: /* DUP */ shuffle(1, 0, 0); break;
    case 7: /* DUPx1 */ shuffle(2, 1, 0, 1); break;
    case 8: /* DUPx2 */ shuffle(3, 2, 0, 1, 2); break;
    case 9: /* SWAP */ shuffle(2, 1, 0); break;
    case 13: /* DIV */ block.push(divide(block, block.popMany(2))); break;
    case 14: /* REM */ block.push(remainder(block, block.popMany(2))); break;
    case 15: /* NEG */ block.push(values.op('sub', 0, block.pop())); break;
    case 22: case 23: case 24: case 25: case 26: case 27: branch(block, CONDITIONS[number - FIRST_BRANCH]); break;
    case 28: /* GOTO */ block.jump(site.operand(0)); break;
    case 29: /* NEWARRAY */ block.leave(); break;
    case 30: /* ARRAYLENGTH */ block.push(values.define(load('Int32', entryOf(block, block.pop()), 4))); break;
    case 31: /* ACCSET */ setAccumulator(block, block.pop()); break;
    case 32: /* ACCGET */ block.push(accumulator(block)); break;
    default: block.push(values.op(BINARY[number], ...block.popMany(2)));
  }
}

function branch(block: BlockBuilder, condition: (typeof CONDITIONS)[number]): void {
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
