// LONG, FLOAT and DOUBLE. A wide value is two words on the stack, and joining them again gives back the value.

import type { BlockBuilder } from '../block-builder.ts';
import { constant, Value } from '../ir.ts';
import { accessFor, type OperationName, type Type } from '../operations.ts';
import { readFlat, writeFlat } from './mem.ts';
import { loadSlots, storeSlots } from './slots.ts';

type Comparison = NonNullable<Value['compares']>;
type Condition = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

function popTwo(block: BlockBuilder, type: Type): Value[] {
  const b = block.popWide(type);
  return [block.popWide(type), b];
}

// biome-ignore format: a line per instruction
function move(block: BlockBuilder, number: number, type: Type): void {
  switch (number) {
    case 0: /* CONST */ block.push(constant(block.site.operand(0, 4)), constant(block.site.operand(4, 4))); break;
    case 1: /* LOAD */ loadSlots(block, type); break;
    case 2: /* STORE */ storeSlots(block, type); break;
    case 3: /* READ */ readFlat(block, accessFor(type)); break;
    case 4: /* WRITE */ writeFlat(block, accessFor(type), () => block.popWide(type)); break;
  }
}

// biome-ignore format: a line per instruction
export function long(block: BlockBuilder, number: number): void {
  const { values } = block;
  const binary = (name: OperationName): void => block.push(values.op(name, ...popTwo(block, 'i64')));
  const shift = (name: OperationName): void => {
    const distance = values.op('longFromInt', values.op('and', block.pop(), 63));
    block.push(values.op(name, block.popWide('i64'), distance));
  };
  switch (number) {
    case 5: /* ADD */ binary('longAdd'); break;
    case 6: /* SUB */ binary('longSub'); break;
    case 7: /* MUL */ binary('longMul'); break;
    case 8: /* DIV */ block.push(divide(block, 'longDiv')); break;
    case 9: /* REM */ block.push(divide(block, 'longRem')); break;
    case 10: /* NEG */ block.push(values.op('longSub', constant(0n, 'i64'), block.popWide('i64'))); break;
    case 11: /* SHL */ shift('longShl'); break;
    case 12: /* SHR */ shift('longShr'); break;
    case 13: /* USHR */ shift('longUshr'); break;
    case 14: /* AND */ binary('longAnd'); break;
    case 15: /* OR */ binary('longOr'); break;
    case 16: /* XOR */ binary('longXor'); break;
    case 17: /* CMP */ compare(block, 'i64', 0); break;
    case 18: /* FROMINT */ block.push(values.op('longFromInt', block.pop())); break;
    default: move(block, number, 'i64');
  }
}

/** The host's division traps on MIN / -1. */
function divide(block: BlockBuilder, name: 'longDiv' | 'longRem'): Value {
  const { values } = block;
  const [a, b] = popTwo(block, 'i64');
  if (b.op === 'constant' && (b.constant as bigint) > 0n) return values.op(name, a, b);
  block.leaveIf(values.op('longEq', b, constant(0n, 'i64')));
  if (name === 'longRem') return values.op(name, a, b);
  const negates = values.op('longEq', b, constant(-1n, 'i64'));
  const quotient = values.op(name, a, values.op('longSelect', constant(1n, 'i64'), b, negates));
  return values.op('longSelect', values.op('longSub', constant(0n, 'i64'), a), quotient, negates);
}

export function float(block: BlockBuilder, number: number): void {
  const { values } = block;
  const popFloats = (count: number): Value[] => block.popMany(count).map((bits) => values.op('floatFromBits', bits));
  const binary = (['floatAdd', 'floatSub', 'floatMul', 'floatDiv'] as const)[number];
  if (binary) block.push(values.op(binary, ...popFloats(2)));
  else if (number === 4) block.push(values.op('floatFromLong', block.popWide('i64')));
  else if (number === 5) block.push(values.op('floatFromDouble', block.popWide('f64')));
  else block.push(values.op('doubleFromFloat', ...popFloats(1)));
}

// biome-ignore format: a line per instruction
export function double(block: BlockBuilder, number: number): void {
  const { values } = block;
  const binary = (name: OperationName): void => block.push(values.op(name, ...popTwo(block, 'f64')));
  const unary = (name: OperationName): void => block.push(values.op(name, block.popWide('f64')));
  switch (number) {
    case 5: /* ADD */ binary('doubleAdd'); break;
    case 6: /* SUB */ binary('doubleSub'); break;
    case 7: /* MUL */ binary('doubleMul'); break;
    case 8: /* DIV */ binary('doubleDiv'); break;
    case 9: /* NEG */ unary('doubleNeg'); break;
    case 10: /* SQRT */ unary('doubleSqrt'); break;
    case 11: /* CMPL */ compare(block, 'f64', -1); break;
    case 12: /* CMPG */ compare(block, 'f64', 1); break;
    case 13: /* FROMINT */ block.push(values.op('doubleFromInt', block.pop())); break;
    case 14: /* FROMLONG */ block.push(values.op('doubleFromLong', block.popWide('i64'))); break;
    case 15: /* TOINT */ unary('doubleToInt'); break;
    case 16: /* TOLONG */ unary('doubleToLong'); break;
    default: move(block, number, 'f64');
  }
}

/** The three-way result is nearly always tested against zero at once, and is then never computed. */
function compare(block: BlockBuilder, type: Type, unordered: number): void {
  const [a, b] = popTwo(block, type);
  const compares = { a, b, unordered };
  const signs = (['gt', 'lt'] as const).map((condition) => testComparison(block, compares, condition));
  const result = block.values.define(new Value('sub', 'i32', signs));
  result.compares = compares;
  block.push(result);
}

export function testComparison({ values }: BlockBuilder, { a, b, unordered }: Comparison, condition: Condition): Value {
  const holds = (name: OperationName): Value => values.op(name, a, b);
  const fails = (name: OperationName): Value => values.op('isZero', holds(name));
  const isLong = a.type === 'i64';
  if (condition === 'eq' || condition === 'ne')
    return (condition === 'eq' ? holds : fails)(isLong ? 'longEq' : 'doubleEq');
  // Unordered values compare as less or as greater, which a test for the opposite gives by failing.
  if (condition === 'lt') return isLong ? holds('longLt') : unordered < 0 ? fails('doubleGe') : holds('doubleLt');
  if (condition === 'ge') return isLong ? fails('longLt') : unordered < 0 ? holds('doubleGe') : fails('doubleLt');
  if (condition === 'gt') return isLong ? holds('longGt') : unordered > 0 ? fails('doubleLe') : holds('doubleGt');
  return isLong ? fails('longGt') : unordered > 0 ? holds('doubleLe') : fails('doubleGt');
}
