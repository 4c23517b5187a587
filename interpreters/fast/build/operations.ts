// The IR's operations, a line each: result type, WebAssembly opcodes, JavaScript, and how to fold constants.

export type Type = 'i32' | 'i64' | 'f32' | 'f64';

export interface Operation {
  readonly type: Type;
  readonly wasm: readonly number[];
  /** `$0`, `$1` and `$2` stand for the operands. A comparison gives a boolean. */
  readonly js: string;
  readonly fold?: (a: number, b: number) => number | boolean;
  readonly isTest?: boolean;
}

const op = (type: Type, wasm: number[], js: string, fold?: Operation['fold']): Operation => ({ type, wasm, js, fold });
const test = (wasm: number, js: string, fold?: Operation['fold']): Operation => ({
  ...op('i32', [wasm], js, fold),
  isTest: true,
});

// biome-ignore format: a line per operation
export const OPERATIONS = {
  add: op('i32', [0x6a], '($0+$1|0)', (a, b) => a + b),
  sub: op('i32', [0x6b], '($0-$1|0)', (a, b) => a - b),
  mul: op('i32', [0x6c], 'Math.imul($0,$1)', Math.imul),
  div: op('i32', [0x6d], '($0/$1|0)'),
  divUnsigned: op('i32', [0x6e], '(($0>>>0)/($1>>>0)|0)'),
  remUnsigned: op('i32', [0x70], '(($0>>>0)%($1>>>0)|0)'),
  and: op('i32', [0x71], '($0&$1)', (a, b) => a & b),
  or: op('i32', [0x72], '($0|$1)', (a, b) => a | b),
  xor: op('i32', [0x73], '($0^$1)', (a, b) => a ^ b),
  shl: op('i32', [0x74], '($0<<$1)', (a, b) => a << b),
  shr: op('i32', [0x75], '($0>>$1)', (a, b) => a >> b),
  ushr: op('i32', [0x76], '($0>>>$1|0)', (a, b) => a >>> b),
  select: op('i32', [0x1b], '($2?$0:$1)'),
  isZero: test(0x45, '(!$0)', (a) => a === 0),
  eq: test(0x46, '($0===$1)', (a, b) => a === b),
  ne: test(0x47, '($0!==$1)', (a, b) => a !== b),
  lt: test(0x48, '($0<$1)', (a, b) => a < b),
  gt: test(0x4a, '($0>$1)', (a, b) => a > b),
  le: test(0x4c, '($0<=$1)', (a, b) => a <= b),
  ge: test(0x4e, '($0>=$1)', (a, b) => a >= b),
  above: test(0x4b, '($0>>>0>$1>>>0)', (a, b) => a >>> 0 > b >>> 0),
  notBelow: test(0x4f, '($0>>>0>=$1>>>0)', (a, b) => a >>> 0 >= b >>> 0),

  longAdd: op('i64', [0x7c], 'BigInt.asIntN(64,$0+$1)'),
  longSub: op('i64', [0x7d], 'BigInt.asIntN(64,$0-$1)'),
  longMul: op('i64', [0x7e], 'BigInt.asIntN(64,$0*$1)'),
  longDiv: op('i64', [0x7f], 'BigInt.asIntN(64,$0/$1)'),
  longRem: op('i64', [0x81], 'BigInt.asIntN(64,$0%$1)'),
  longAnd: op('i64', [0x83], 'BigInt.asIntN(64,$0&$1)'),
  longOr: op('i64', [0x84], 'BigInt.asIntN(64,$0|$1)'),
  longXor: op('i64', [0x85], 'BigInt.asIntN(64,$0^$1)'),
  // The distance is a long from 0 to 63.
  longShl: op('i64', [0x86], 'BigInt.asIntN(64,$0<<$1)'),
  longShr: op('i64', [0x87], 'BigInt.asIntN(64,$0>>$1)'),
  longUshr: op('i64', [0x88], 'BigInt.asIntN(64,BigInt.asUintN(64,$0)>>$1)'),
  longSelect: op('i64', [0x1b], '($2?$0:$1)'),
  longEq: test(0x51, '($0===$1)'),
  longLt: test(0x53, '($0<$1)'),
  longGt: test(0x55, '($0>$1)'),
  longFromInt: op('i64', [0xac], 'toLong($0,$0>>31)'),
  low: op('i32', [0xa7], 'lowOf($0)'),
  high: op('i32', [0x42, 32, 0x88, 0xa7], 'highOf($0)'),
  // The WebAssembly emitter widens the low word before the high one is pushed.
  join: op('i64', [0xad, 0x42, 32, 0x86, 0x84], 'toLong($0,$1)'),

  floatAdd: op('f32', [0x92], 'Math.fround($0+$1)'),
  floatSub: op('f32', [0x93], 'Math.fround($0-$1)'),
  floatMul: op('f32', [0x94], 'Math.fround($0*$1)'),
  floatDiv: op('f32', [0x95], 'Math.fround($0/$1)'),
  floatFromLong: op('f32', [0xb4], 'longToFloat($0)'),
  floatFromDouble: op('f32', [0xb6], 'Math.fround($0)'),
  floatFromBits: op('f32', [0xbe], 'floatFromBits($0)'),
  bitsOfFloat: op('i32', [0xbc], 'bitsOfFloat($0)'),

  doubleAdd: op('f64', [0xa0], '($0+$1)'),
  doubleSub: op('f64', [0xa1], '($0-$1)'),
  doubleMul: op('f64', [0xa2], '($0*$1)'),
  doubleDiv: op('f64', [0xa3], '($0/$1)'),
  doubleNeg: op('f64', [0x9a], '(-$0)'),
  doubleSqrt: op('f64', [0x9f], 'Math.sqrt($0)'),
  doubleEq: test(0x61, '($0===$1)'),
  doubleLt: test(0x63, '($0<$1)'),
  doubleGt: test(0x64, '($0>$1)'),
  doubleLe: test(0x65, '($0<=$1)'),
  doubleGe: test(0x66, '($0>=$1)'),
  doubleFromInt: op('f64', [0xb7], '($0)'),
  doubleFromLong: op('f64', [0xb9], 'Number($0)'),
  doubleFromFloat: op('f64', [0xbb], '($0)'),
  doubleFromBits: op('f64', [0xbf], 'doubleFromBits($0)'),
  bitsOfDouble: op('i64', [0xbd], 'bitsOfDouble($0)'),
  doubleToInt: op('i32', [0xfc, 2], 'doubleToInt($0)'),
  doubleToLong: op('i64', [0xfc, 6], 'doubleToLong($0)'),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

export interface Access {
  readonly type: Type;
  readonly bytes: number;
  readonly wasmLoad: number;
  readonly wasmStore: number;
}

/** By the names of DataView's methods. */
// biome-ignore format: a line per access
export const ACCESSES = {
  Int8: { type: 'i32', bytes: 1, wasmLoad: 0x2c, wasmStore: 0x3a },
  Uint8: { type: 'i32', bytes: 1, wasmLoad: 0x2d, wasmStore: 0x3a },
  Int16: { type: 'i32', bytes: 2, wasmLoad: 0x2e, wasmStore: 0x3b },
  Uint16: { type: 'i32', bytes: 2, wasmLoad: 0x2f, wasmStore: 0x3b },
  Int32: { type: 'i32', bytes: 4, wasmLoad: 0x28, wasmStore: 0x36 },
  BigInt64: { type: 'i64', bytes: 8, wasmLoad: 0x29, wasmStore: 0x37 },
  Float64: { type: 'f64', bytes: 8, wasmLoad: 0x2b, wasmStore: 0x39 },
} satisfies Record<string, Access>;

export type AccessName = keyof typeof ACCESSES;

export const accessFor = (type: Type): AccessName =>
  type === 'i64' ? 'BigInt64' : type === 'f64' ? 'Float64' : 'Int32';
