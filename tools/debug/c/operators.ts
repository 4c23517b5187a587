// What C's operators make of their operands, with its usual conversions.

import { UsageError } from '../../../src/errors.ts';
import type { DataType } from '../../../src/symbol-data.ts';
import type { Data, Datum } from './data.ts';
import type { Scalar } from './numbers.ts';
import { DOUBLE, FLOAT, INT, integerOf, type TypeOf } from './types.ts';

export const COMPARISONS: Readonly<Record<string, (a: Scalar, b: Scalar) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const ON_FLOATS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << (b & 127n),
  '>>': (a, b) => a >> (b & 127n),
};

export const truth = (data: Data, holds: boolean): Datum => data.constant(INT, holds ? 1n : 0n);
export const isTrue = (data: Data, datum: Datum): boolean => Number(data.scalarOf(datum)) !== 0;

export function unary(data: Data, operator: string, operand: Datum): Datum {
  if (operator === '*') return data.follow(operand);
  if (operator === '!') return truth(data, !isTrue(data, operand));
  if (operator === 'sizeof') return sizeOf(data, operand.type);
  if (operator !== '&') return binary(data, operator === '-' ? '*' : '^', operand, data.constant(INT, -1n));
  if (operand.address === undefined) throw new UsageError('that has no address');
  return data.constant(data.types.pointerTo(operand.type), BigInt(operand.address));
}

export const sizeOf = (data: Data, type: DataType): Datum =>
  data.constant(integerOf(4, false), BigInt(data.sizeOf(type)));

export function binary(data: Data, operator: string, left: Datum, right: Datum): Datum {
  const { types } = data;
  if (operator === '@') {
    if (left.address === undefined) throw new UsageError('that has no address');
    const count = Math.max(0, Number(wholeOf(data, right)));
    return { type: { kind: 'array', of: types.indexOf(left.type), count }, address: left.address };
  }
  const [isLeftPointer, isRightPointer] = [left, right].map(({ type }) => /pointer|array/.test(types.plain(type).kind));
  if (operator === '+' && isRightPointer && !isLeftPointer) return binary(data, operator, right, left);
  if (isLeftPointer && (operator === '+' || operator === '-')) {
    const { type, address } = data.targetOf(left);
    const size = BigInt(types.nameOf(types.plain(type)) === 'void' ? 1 : data.sizeOf(type));
    const other = wholeOf(data, right);
    if (isRightPointer) return data.constant(INT, (BigInt(address) - other) / (size || 1n));
    return data.constant(types.pointerTo(type), ON_INTEGERS[operator](BigInt(address), other * size));
  }
  const type = commonType(data, operator === '<<' || operator === '>>' ? [left] : [left, right]);
  const [a, b] = [left, right].map((each) => data.scalarOf(data.constant(type, data.scalarOf(each))));
  if (operator in COMPARISONS) return truth(data, COMPARISONS[operator](a, b));
  if (typeof a === 'number' && !(operator in ON_FLOATS)) throw new UsageError(`${operator} is not for floats`);
  if (typeof a === 'number') return data.constant(type, ON_FLOATS[operator](a, b as number));
  if (b === 0n && (operator === '/' || operator === '%')) throw new UsageError('that divides by zero');
  return data.constant(type, ON_INTEGERS[operator](a, b as bigint));
}

export function wholeOf(data: Data, datum: Datum): bigint {
  const value = data.scalarOf(datum);
  if (typeof value === 'number') throw new UsageError('expected a whole number');
  return value;
}

function commonType(data: Data, operands: readonly Datum[]): DataType {
  const promoted = operands.map(({ type, bits }): TypeOf<'number'> => {
    const plain = data.types.plain(type);
    if (plain.kind !== 'number' && plain.kind !== 'enumeration') return integerOf(4, false);
    if (plain.kind === 'number' && plain.encoding === 'float') return plain.size > 4 ? DOUBLE : FLOAT;
    return (bits?.count ?? 8 * plain.size) < 32 ? INT : integerOf(plain.size, plain.isSigned);
  });
  const rank = ({ encoding, size, isSigned }: TypeOf<'number'>): number =>
    (encoding === 'float' ? 100 : 0) + 2 * size + (isSigned ? 0 : 1);
  return promoted.reduce((a, b) => (rank(b) > rank(a) ? b : a));
}
