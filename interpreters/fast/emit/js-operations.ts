// How each operation is written in JavaScript. An i32 is a number that `|0` keeps in range, which hosts know to hold in
// a register. An i64 is a BigInt, and an f32 is a number that `Math.fround` has rounded.

import {
  countOnes,
  doubleToInt,
  doubleToLong,
  floor,
  leadingZeros,
  longToFloat,
  trailingZeros,
} from '../../numbers.ts';
import type { OperationName } from '../build/operations.ts';

export interface JsOperation {
  /** `$0`, `$1` and `$2` stand for the operands. */
  readonly template: string;
  /** Whether it gives a boolean, which suits a condition, but must be made 1 or 0 anywhere else. */
  readonly isTest: boolean;
}

const number = (template: string): JsOperation => ({ template, isTest: false });
const test = (template: string): JsOperation => ({ template, isTest: true });

export const JS_OPERATIONS: Readonly<Record<OperationName, JsOperation>> = {
  add: number('($0+$1|0)'),
  sub: number('($0-$1|0)'),
  mul: number('Math.imul($0,$1)'),
  div: number('($0/$1|0)'),
  rem: number('($0%$1|0)'),
  divUnsigned: number('(($0>>>0)/($1>>>0)|0)'),
  remUnsigned: number('(($0>>>0)%($1>>>0)|0)'),
  and: number('($0&$1)'),
  or: number('($0|$1)'),
  xor: number('($0^$1)'),
  shl: number('($0<<$1)'),
  shr: number('($0>>$1)'),
  ushr: number('($0>>>$1|0)'),
  rotate: number('rotate($0,$1)'),
  select: number('($2?$0:$1)'),
  isZero: test('(!$0)'),
  eq: test('($0===$1)'),
  ne: test('($0!==$1)'),
  lt: test('($0<$1)'),
  gt: test('($0>$1)'),
  le: test('($0<=$1)'),
  ge: test('($0>=$1)'),
  above: test('($0>>>0>$1>>>0)'),
  below: test('($0>>>0<$1>>>0)'),
  notAbove: test('($0>>>0<=$1>>>0)'),
  notBelow: test('($0>>>0>=$1>>>0)'),

  longAdd: number('BigInt.asIntN(64,$0+$1)'),
  longSub: number('BigInt.asIntN(64,$0-$1)'),
  longMul: number('BigInt.asIntN(64,$0*$1)'),
  longDiv: number('BigInt.asIntN(64,$0/$1)'),
  longRem: number('BigInt.asIntN(64,$0%$1)'),
  longDivUnsigned: number('BigInt.asIntN(64,BigInt.asUintN(64,$0)/BigInt.asUintN(64,$1))'),
  longRemUnsigned: number('BigInt.asIntN(64,BigInt.asUintN(64,$0)%BigInt.asUintN(64,$1))'),
  longAnd: number('BigInt.asIntN(64,$0&$1)'),
  longOr: number('BigInt.asIntN(64,$0|$1)'),
  longXor: number('BigInt.asIntN(64,$0^$1)'),
  longShl: number('BigInt.asIntN(64,$0<<$1)'),
  longShr: number('BigInt.asIntN(64,$0>>$1)'),
  longUshr: number('BigInt.asIntN(64,BigInt.asUintN(64,$0)>>$1)'),
  longRotate: number('longRotate($0,$1)'),
  longSelect: number('($2?$0:$1)'),
  longEq: test('($0===$1)'),
  longLt: test('($0<$1)'),
  longGt: test('($0>$1)'),
  longBelow: test('(BigInt.asUintN(64,$0)<BigInt.asUintN(64,$1))'),
  longFromInt: number('toLong($0,$0>>31)'),
  leadingZeros: number('onWords(leadingZeros,$0)'),
  trailingZeros: number('onWords(trailingZeros,$0)'),
  countOnes: number('onWords(countOnes,$0)'),
  low: number('lowOf($0)'),
  high: number('highOf($0)'),
  join: number('toLong($0,$1)'),

  floatAdd: number('Math.fround($0+$1)'),
  floatSub: number('Math.fround($0-$1)'),
  floatMul: number('Math.fround($0*$1)'),
  floatDiv: number('Math.fround($0/$1)'),
  floatSqrt: number('Math.fround(Math.sqrt($0))'),
  floatFloor: number('Math.floor($0)'),
  floatEq: test('($0===$1)'),
  floatLt: test('($0<$1)'),
  floatGt: test('($0>$1)'),
  floatLe: test('($0<=$1)'),
  floatGe: test('($0>=$1)'),
  floatFromLong: number('longToFloat($0)'),
  floatFromDouble: number('Math.fround($0)'),
  floatFromBits: number('floatFromBits($0)'),
  bitsOfFloat: number('bitsOfFloat($0)'),

  doubleAdd: number('($0+$1)'),
  doubleSub: number('($0-$1)'),
  doubleMul: number('($0*$1)'),
  doubleDiv: number('($0/$1)'),
  doubleNeg: number('(-$0)'),
  doubleSqrt: number('Math.sqrt($0)'),
  doubleFloor: number('floor($0)'),
  doubleSelect: number('($2?$0:$1)'),
  doubleEq: test('($0===$1)'),
  doubleLt: test('($0<$1)'),
  doubleGt: test('($0>$1)'),
  doubleLe: test('($0<=$1)'),
  doubleGe: test('($0>=$1)'),
  doubleFromInt: number('($0)'),
  doubleFromLong: number('Number($0)'),
  doubleFromFloat: number('($0)'),
  doubleFromBits: number('doubleFromBits($0)'),
  bitsOfDouble: number('bitsOfDouble($0)'),
  doubleToInt: number('doubleToInt($0)'),
  doubleToLong: number('doubleToLong($0)'),
};

// The same eight bytes, seen in four ways. That is how JavaScript gets at a number's bits.
const HALVES = new Int32Array(2);
const AS_LONG = new BigInt64Array(HALVES.buffer);
const AS_DOUBLE = new Float64Array(HALVES.buffer);
const AS_FLOAT = new Float32Array(HALVES.buffer);

/** The functions that the templates call. */
export const CONVERSIONS = {
  rotate: (word: number, by: number): number => (word << by) | (word >>> -by),
  longRotate: (long: bigint, by: bigint): bigint =>
    BigInt.asIntN(64, (long << by) | (BigInt.asUintN(64, long) >> (64n - by))),
  toLong(low: number, high: number): bigint {
    HALVES[0] = low;
    HALVES[1] = high;
    return AS_LONG[0];
  },
  lowOf(value: bigint): number {
    AS_LONG[0] = value;
    return HALVES[0];
  },
  highOf(value: bigint): number {
    AS_LONG[0] = value;
    return HALVES[1];
  },
  onWords(count: (low: number, high: number) => number, value: bigint): number {
    AS_LONG[0] = value;
    return count(HALVES[0], HALVES[1]);
  },
  floatFromBits(bits: number): number {
    HALVES[0] = bits;
    return AS_FLOAT[0];
  },
  bitsOfFloat(value: number): number {
    AS_FLOAT[0] = value;
    return HALVES[0];
  },
  doubleFromBits(bits: bigint): number {
    AS_LONG[0] = bits;
    return AS_DOUBLE[0];
  },
  bitsOfDouble(value: number): bigint {
    AS_DOUBLE[0] = value;
    return AS_LONG[0];
  },
  doubleToInt,
  doubleToLong,
  longToFloat,
  floor,
  leadingZeros,
  trailingZeros,
  countOnes,
};
