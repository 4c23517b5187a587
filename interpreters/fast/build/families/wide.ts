// LONG, FLOAT and DOUBLE. On the stack a long or a double is two words, and a float is its bits in one. Each
// instruction converts on the way in and on the way out, and values.ts cancels those conversions between one
// instruction and the next.

import { DOUBLE, FLOAT, LONG } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, Value } from '../ir.ts';
import { OPERATIONS, type OperationName, type Type } from '../operations.ts';
import { readFlat, writeFlat } from './mem.ts';
import { loadSlots, storeSlots } from './slots.ts';

type Comparison = NonNullable<Value['compares']>;
export type Condition = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

function popTwo(builder: BlockBuilder, type: Type): [Value, Value] {
  const b = builder.popWide(type);
  return [builder.popWide(type), b];
}

function select(builder: BlockBuilder, name: 'longSelect' | 'doubleSelect'): void {
  const condition = builder.pop();
  builder.push(builder.values.op(name, ...popTwo(builder, OPERATIONS[name].type), condition));
}

function pushConstant(builder: BlockBuilder): void {
  builder.push(constant(builder.site.operand(0, 4)));
  builder.push(constant(builder.site.operand(4, 4)));
}

// biome-ignore format: a line per instruction
export function long(builder: BlockBuilder, number: LONG): void {
  const { values } = builder;
  const binary = (name: OperationName): void => builder.push(values.op(name, ...popTwo(builder, 'i64')));
  const unary = (name: OperationName): void => builder.push(values.op(name, builder.popWide('i64')));
  const shift = (name: OperationName): void => {
    const distance = values.op('longFromInt', values.op('and', builder.pop(), 63));
    builder.push(values.op(name, builder.popWide('i64'), distance));
  };
  switch (number) {
    case LONG.CONST: pushConstant(builder); break;
    case LONG.LOAD: loadSlots(builder, 'i64'); break;
    case LONG.STORE: storeSlots(builder, 'i64'); break;
    case LONG.READ: case LONG.READANY: readFlat(builder, 'BigInt64'); break;
    case LONG.WRITE: case LONG.WRITEANY: writeFlat(builder, 'BigInt64', () => builder.popWide('i64')); break;
    case LONG.ADD: binary('longAdd'); break;
    case LONG.SUB: binary('longSub'); break;
    case LONG.MUL: binary('longMul'); break;
    case LONG.DIV: builder.push(divide(builder, 'longDiv')); break;
    case LONG.REM: builder.push(divide(builder, 'longRem')); break;
    case LONG.NEG: builder.push(values.op('longSub', constant(0n, 'i64'), builder.popWide('i64'))); break;
    case LONG.SHL: shift('longShl'); break;
    case LONG.SHR: shift('longShr'); break;
    case LONG.USHR: shift('longUshr'); break;
    case LONG.AND: binary('longAnd'); break;
    case LONG.OR: binary('longOr'); break;
    case LONG.XOR: binary('longXor'); break;
    case LONG.CMP: compare(builder, 'i64', 0); break;
    case LONG.FROMINT: builder.push(values.op('longFromInt', builder.pop())); break;
    case LONG.DIVU: builder.push(divide(builder, 'longDivUnsigned')); break;
    case LONG.REMU: builder.push(divide(builder, 'longRemUnsigned')); break;
    case LONG.CLZ: unary('leadingZeros'); break;
    case LONG.CTZ: unary('trailingZeros'); break;
    case LONG.POPCNT: unary('countOnes'); break;
    case LONG.SELECT: select(builder, 'longSelect'); break;
    default: noCaseFor(number);
  }
}

/** Of the host's four, only signed division traps on MIN / -1. A positive constant needs no check at all. */
function divide(builder: BlockBuilder, name: OperationName): Value {
  const { values } = builder;
  const [a, b] = popTwo(builder, 'i64');
  if (b.op === 'constant' && (b.constant as bigint) > 0n) return values.op(name, a, b);
  builder.leaveIf(values.op('longEq', b, constant(0n, 'i64')));
  if (name !== 'longDiv') return values.op(name, a, b);
  const negates = values.op('longEq', b, constant(-1n, 'i64'));
  const quotient = values.op(name, a, values.op('longSelect', constant(1n, 'i64'), b, negates));
  return values.op('longSelect', values.op('longSub', constant(0n, 'i64'), a), quotient, negates);
}

// biome-ignore format: a line per instruction
export function float(builder: BlockBuilder, number: FLOAT): void {
  const { values } = builder;
  const popFloat = (): Value => values.op('floatFromBits', builder.pop());
  const binary = (name: OperationName): void => {
    const b = popFloat();
    builder.push(values.op(name, popFloat(), b));
  };
  switch (number) {
    case FLOAT.ADD: binary('floatAdd'); break;
    case FLOAT.SUB: binary('floatSub'); break;
    case FLOAT.MUL: binary('floatMul'); break;
    case FLOAT.DIV: binary('floatDiv'); break;
    case FLOAT.FROMLONG: builder.push(values.op('floatFromLong', builder.popWide('i64'))); break;
    case FLOAT.FROMDOUBLE: builder.push(values.op('floatFromDouble', builder.popWide('f64'))); break;
    case FLOAT.TODOUBLE: builder.push(values.op('doubleFromFloat', popFloat())); break;
    default: noCaseFor(number);
  }
}

// biome-ignore format: a line per instruction
export function double(builder: BlockBuilder, number: DOUBLE): void {
  const { values } = builder;
  const binary = (name: OperationName): void => builder.push(values.op(name, ...popTwo(builder, 'f64')));
  const unary = (name: OperationName): void => builder.push(values.op(name, builder.popWide('f64')));
  switch (number) {
    case DOUBLE.CONST: pushConstant(builder); break;
    case DOUBLE.LOAD: loadSlots(builder, 'f64'); break;
    case DOUBLE.STORE: storeSlots(builder, 'f64'); break;
    case DOUBLE.READ: case DOUBLE.READANY: readFlat(builder, 'Float64'); break;
    case DOUBLE.WRITE: case DOUBLE.WRITEANY: writeFlat(builder, 'Float64', () => builder.popWide('f64')); break;
    case DOUBLE.ADD: binary('doubleAdd'); break;
    case DOUBLE.SUB: binary('doubleSub'); break;
    case DOUBLE.MUL: binary('doubleMul'); break;
    case DOUBLE.DIV: binary('doubleDiv'); break;
    case DOUBLE.NEG: unary('doubleNeg'); break;
    case DOUBLE.SQRT: unary('doubleSqrt'); break;
    case DOUBLE.CMPL: compare(builder, 'f64', -1); break;
    case DOUBLE.CMPG: compare(builder, 'f64', 1); break;
    case DOUBLE.FROMINT: builder.push(values.op('doubleFromInt', builder.pop())); break;
    case DOUBLE.FROMLONG: builder.push(values.op('doubleFromLong', builder.popWide('i64'))); break;
    case DOUBLE.TOINT: unary('doubleToInt'); break;
    case DOUBLE.TOLONG: unary('doubleToLong'); break;
    case DOUBLE.FLOOR: unary('doubleFloor'); break;
    case DOUBLE.SELECT: select(builder, 'doubleSelect'); break;
    default: noCaseFor(number);
  }
}

/**
 * Pushes -1, 0 or 1, as (a > b) - (a < b). That is nearly always tested against zero at once, and STK32's branch then
 * looks at `compares` instead, so the value is unused and never computed. `unordered` is the result if either is NaN.
 */
function compare(builder: BlockBuilder, type: Type, unordered: number): void {
  const [a, b] = popTwo(builder, type);
  const compares = { a, b, unordered };
  const signs = (['gt', 'lt'] as const).map((condition) => testComparison(builder, compares, condition));
  const result = builder.values.define(new Value('sub', 'i32', signs));
  result.compares = compares;
  builder.push(result);
}

/** Whether the three-way result would meet a condition against zero. Doubles are *unordered* if either is NaN. */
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
