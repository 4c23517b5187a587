// The operations that values are made of, and the ways to access memory. They are close to WebAssembly's own, and wrap
// as its integers do. Each emitter has a list of how to write them, which the type checker holds to this one.

/** An integer or a floating-point number, and its bits. */
export type Type = 'i32' | 'i64' | 'f32' | 'f64';

export interface Operation {
  /** Of its result. */
  readonly type: Type;
  /** Its result for 32-bit constants, which is then cut to 32 bits. */
  readonly fold?: (a: number, b: number) => number | boolean;
}

export const OPERATIONS = {
  add: { type: 'i32', fold: (a, b) => a + b },
  sub: { type: 'i32', fold: (a, b) => a - b },
  mul: { type: 'i32', fold: Math.imul },
  // No division may be by zero or overflow: the builder checks first.
  div: { type: 'i32' },
  rem: { type: 'i32' },
  divUnsigned: { type: 'i32' },
  remUnsigned: { type: 'i32' },
  and: { type: 'i32', fold: (a, b) => a & b },
  or: { type: 'i32', fold: (a, b) => a | b },
  xor: { type: 'i32', fold: (a, b) => a ^ b },
  // A shift uses the low 5 bits of its distance, and so does a rotation, which is to the left.
  shl: { type: 'i32', fold: (a, b) => a << b },
  shr: { type: 'i32', fold: (a, b) => a >> b },
  ushr: { type: 'i32', fold: (a, b) => a >>> b },
  rotate: { type: 'i32' },
  // The first operand if the third is not zero, and otherwise the second.
  select: { type: 'i32' },
  // A comparison gives 1 or 0. Those that say above or below are unsigned.
  isZero: { type: 'i32', fold: (a) => a === 0 },
  eq: { type: 'i32', fold: (a, b) => a === b },
  ne: { type: 'i32', fold: (a, b) => a !== b },
  lt: { type: 'i32', fold: (a, b) => a < b },
  gt: { type: 'i32', fold: (a, b) => a > b },
  le: { type: 'i32', fold: (a, b) => a <= b },
  ge: { type: 'i32', fold: (a, b) => a >= b },
  above: { type: 'i32', fold: (a, b) => a >>> 0 > b >>> 0 },
  below: { type: 'i32', fold: (a, b) => a >>> 0 < b >>> 0 },
  notAbove: { type: 'i32', fold: (a, b) => a >>> 0 <= b >>> 0 },
  notBelow: { type: 'i32', fold: (a, b) => a >>> 0 >= b >>> 0 },

  longAdd: { type: 'i64' },
  longSub: { type: 'i64' },
  longMul: { type: 'i64' },
  longDiv: { type: 'i64' },
  longRem: { type: 'i64' },
  longDivUnsigned: { type: 'i64' },
  longRemUnsigned: { type: 'i64' },
  longAnd: { type: 'i64' },
  longOr: { type: 'i64' },
  longXor: { type: 'i64' },
  // The distance is a long from 0 to 63.
  longShl: { type: 'i64' },
  longShr: { type: 'i64' },
  longUshr: { type: 'i64' },
  longRotate: { type: 'i64' },
  longSelect: { type: 'i64' },
  longEq: { type: 'i32' },
  longLt: { type: 'i32' },
  longGt: { type: 'i32' },
  longBelow: { type: 'i32' },
  longFromInt: { type: 'i64' },
  // These count bits of a long.
  leadingZeros: { type: 'i32' },
  trailingZeros: { type: 'i32' },
  countOnes: { type: 'i32' },
  // The two words of a long, and the long of a low and a high word.
  low: { type: 'i32' },
  high: { type: 'i32' },
  join: { type: 'i64' },

  floatAdd: { type: 'f32' },
  floatSub: { type: 'f32' },
  floatMul: { type: 'f32' },
  floatDiv: { type: 'f32' },
  floatSqrt: { type: 'f32' },
  floatFloor: { type: 'f32' },
  floatEq: { type: 'i32' },
  floatLt: { type: 'i32' },
  floatGt: { type: 'i32' },
  floatLe: { type: 'i32' },
  floatGe: { type: 'i32' },
  floatFromLong: { type: 'f32' },
  floatFromDouble: { type: 'f32' },
  floatFromBits: { type: 'f32' },
  bitsOfFloat: { type: 'i32' },

  doubleAdd: { type: 'f64' },
  doubleSub: { type: 'f64' },
  doubleMul: { type: 'f64' },
  doubleDiv: { type: 'f64' },
  doubleNeg: { type: 'f64' },
  doubleSqrt: { type: 'f64' },
  doubleFloor: { type: 'f64' },
  doubleSelect: { type: 'f64' },
  doubleEq: { type: 'i32' },
  doubleLt: { type: 'i32' },
  doubleGt: { type: 'i32' },
  doubleLe: { type: 'i32' },
  doubleGe: { type: 'i32' },
  doubleFromInt: { type: 'f64' },
  doubleFromLong: { type: 'f64' },
  doubleFromFloat: { type: 'f64' },
  doubleFromBits: { type: 'f64' },
  bitsOfDouble: { type: 'i64' },
  // These saturate, and give 0 for NaN.
  doubleToInt: { type: 'i32' },
  doubleToLong: { type: 'i64' },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

/** By the names of DataView's methods. All are little-endian, at any alignment. */
export const ACCESSES = {
  Int8: { type: 'i32', bytes: 1 },
  Uint8: { type: 'i32', bytes: 1 },
  Int16: { type: 'i32', bytes: 2 },
  Uint16: { type: 'i32', bytes: 2 },
  Int32: { type: 'i32', bytes: 4 },
  BigInt64: { type: 'i64', bytes: 8 },
  Float64: { type: 'f64', bytes: 8 },
} satisfies Record<string, { type: Type; bytes: number }>;

export type AccessName = keyof typeof ACCESSES;
