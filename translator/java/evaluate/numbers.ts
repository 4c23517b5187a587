// Java's arithmetic. The caller has dealt with division by zero.

import type { ArithmeticOp, NumberKind } from '../classfile/model.ts';

const MAX_INT = 2 ** 31 - 1;
const MAX_LONG = 2n ** 63n - 1n;

// biome-ignore format: a line per operator
export function intArithmetic(operator: ArithmeticOp, a: number, b: number): number {
  switch (operator) {
    case 'add': return (a + b) | 0;
    case 'sub': return (a - b) | 0;
    case 'and': return a & b;
    case 'mul': return Math.imul(a, b);
    case 'or': return a | b;
    case 'xor': return a ^ b;
    case 'shl': return a << b;
    case 'shr': return a >> b;
    case 'ushr': return (a >>> b) | 0;
    case 'div': return (a / b) | 0;
    case 'rem': return (a % b) | 0;
  }
}

// biome-ignore format: a line per operator
export function longArithmetic(operator: ArithmeticOp, a: bigint, b: bigint): bigint {
  switch (operator) {
    case 'add': return BigInt.asIntN(64, a + b);
    case 'sub': return BigInt.asIntN(64, a - b);
    case 'and': return a & b;
    case 'mul': return BigInt.asIntN(64, a * b);
    case 'or': return a | b;
    case 'xor': return a ^ b;
    case 'shl': return BigInt.asIntN(64, a << (b & 63n));
    case 'shr': return a >> (b & 63n);
    case 'ushr': return BigInt.asIntN(64, BigInt.asUintN(64, a) >> (b & 63n));
    case 'div': return BigInt.asIntN(64, a / b);
    case 'rem': return a % b;
  }
}

/** A double has so many more digits than a float that rounding its result again gives the float's. */
export function doubleArithmetic(operator: ArithmeticOp, a: number, b: number): number {
  if (operator === 'add') return a + b;
  if (operator === 'sub') return a - b;
  if (operator === 'mul') return a * b;
  return operator === 'div' ? a / b : a % b;
}

export function negate(kind: NumberKind, value: number | bigint): number | bigint {
  if (typeof value === 'bigint') return BigInt.asIntN(64, -value);
  return kind === 'I' ? -value | 0 : -value;
}

export function convert(value: number | bigint, to: NumberKind | 'B' | 'C' | 'S'): number | bigint {
  if (typeof value === 'bigint') {
    return to === 'I' ? Number(BigInt.asIntN(32, value)) : to === 'F' ? longToFloat(value) : Number(value);
  }
  if (to === 'J') {
    if (Number.isNaN(value)) return 0n;
    return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : value < 0 ? ~MAX_LONG : MAX_LONG;
  }
  if (to === 'I') return Math.max(~MAX_INT, Math.min(MAX_INT, value)) | 0;
  if (to === 'F') return Math.fround(value);
  return to === 'D' ? value : narrow(value, to);
}

/** An int as it is held in a field or element of this type. */
export function narrow(value: number, descriptor: string): number {
  if (descriptor === 'C') return value & 0xffff;
  if (descriptor === 'B') return (value << 24) >> 24;
  return descriptor === 'S' ? (value << 16) >> 16 : value;
}

/** Going by way of a double would round twice, so the bits that it would lose are first gathered into one. */
function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const exact = size < 2n ** 53n || (size & 0x7ffn) === 0n ? size : (size & ~0x7ffn) | 0x800n;
  return Math.fround(value < 0n ? -Number(exact) : Number(exact));
}
