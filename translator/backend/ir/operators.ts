// The IR's types, and its operators on them. An operator depends on nothing but its operands, and never fails.
//
// Integers wrap, shifts take the low 5 or 6 bits of an `i32`, and floats round to nearest even. `_s` is signed and `_u`
// unsigned. Division by zero is undefined, so a front end puts a `check` on the divisor.

/** A `ref` is an address that a collector may change. It compares as an `i32`, but arithmetic needs a `retype`. */
export type Type = 'i32' | 'i64' | 'f32' | 'f64' | 'ref';

export const wordsOf = (type: Type | 'void'): number =>
  type === 'void' ? 0 : type === 'i64' || type === 'f64' ? 2 : 1;

export interface Definition {
  readonly operands: readonly Type[];
  readonly result: Type;
  /**
   * The instruction that computes it or, for a comparison, that jumps if it holds. An empty name means that the
   * operands are the result as they stand. With no name, legalise/ expands the operator into others.
   */
  readonly instruction: string | undefined;
}

const shaped =
  (result: Type, ...operands: Type[]) =>
  (instruction?: string): Definition => ({ operands, result, instruction });

const onI32 = shaped('i32', 'i32', 'i32');
const onI64 = shaped('i64', 'i64', 'i64');
const onF32 = shaped('f32', 'f32', 'f32');
const onF64 = shaped('f64', 'f64', 'f64');
const shiftI64 = shaped('i64', 'i64', 'i32');

/** These give 1 or 0. */
const COMPARISONS = {
  'i32.eq': onI32('stk32 ifeq'),
  'i32.ne': onI32('stk32 ifne'),
  'i32.lt_s': onI32('stk32 iflt'),
  'i32.le_s': onI32('stk32 ifle'),
  'i32.gt_s': onI32('stk32 ifgt'),
  'i32.ge_s': onI32('stk32 ifge'),
  'i32.lt_u': onI32('flow ifltu'),
  'i32.le_u': onI32('flow ifleu'),
  'i32.gt_u': onI32('flow ifgtu'),
  'i32.ge_u': onI32('flow ifgeu'),
};

export const OPERATORS = {
  ...COMPARISONS,
  'i32.add': onI32('stk32 add'),
  'i32.sub': onI32('stk32 sub'),
  'i32.mul': onI32('stk32 mul'),
  // Quotients are truncated toward zero, and MIN / -1 is MIN. A remainder has the sign of the dividend.
  'i32.div_s': onI32('stk32 div'),
  'i32.div_u': onI32('flow divu'),
  'i32.rem_s': onI32(),
  'i32.rem_u': onI32('flow remu'),
  'i32.and': onI32('stk32 and'),
  'i32.or': onI32('stk32 or'),
  'i32.xor': onI32('stk32 xor'),
  'i32.shl': onI32('stk32 shl'),
  'i32.shr_s': onI32('stk32 shr'),
  'i32.shr_u': onI32('stk32 ushr'),
  'i32.neg': shaped('i32', 'i32')('stk32 neg'),
  'i32.rotl': onI32(),
  // The zeros above the highest one, the zeros below the lowest, and the ones.
  'i32.clz': shaped('i32', 'i32')(),
  'i32.ctz': shaped('i32', 'i32')(),
  'i32.popcnt': shaped('i32', 'i32')(),

  'i64.add': onI64('long add'),
  'i64.sub': onI64('long sub'),
  'i64.mul': onI64('long mul'),
  'i64.div_s': onI64('long div'),
  'i64.div_u': onI64('long divu'),
  'i64.rem_s': onI64('long rem'),
  'i64.rem_u': onI64('long remu'),
  'i64.and': onI64('long and'),
  'i64.or': onI64('long or'),
  'i64.xor': onI64('long xor'),
  'i64.shl': shiftI64('long shl'),
  'i64.shr_s': shiftI64('long shr'),
  'i64.shr_u': shiftI64('long ushr'),
  'i64.neg': shaped('i64', 'i64')('long neg'),
  'i64.rotl': shiftI64(),
  'i64.clz': shaped('i32', 'i64')('long clz'),
  'i64.ctz': shaped('i32', 'i64')('long ctz'),
  'i64.popcnt': shaped('i32', 'i64')('long popcnt'),

  'f32.add': onF32('float add'),
  'f32.sub': onF32('float sub'),
  'f32.mul': onF32('float mul'),
  'f32.div': onF32('float div'),
  'f32.neg': shaped('f32', 'f32')(),

  'f64.add': onF64('double add'),
  'f64.sub': onF64('double sub'),
  'f64.mul': onF64('double mul'),
  'f64.div': onF64('double div'),
  'f64.neg': shaped('f64', 'f64')('double neg'),
  'f64.sqrt': shaped('f64', 'f64')('double sqrt'),
  // To a whole number, with the sign kept. `nearest` takes a tie to even.
  'f64.floor': shaped('f64', 'f64')('double floor'),
  'f64.ceil': shaped('f64', 'f64')(),
  'f64.trunc': shaped('f64', 'f64')(),
  'f64.nearest': shaped('f64', 'f64')(),
  // NaN if either is, and -0 is below 0.
  'f64.min': onF64(),
  'f64.max': onF64(),

  // The first operand if the third is not zero, and otherwise the second. All three are evaluated.
  'i32.select': shaped('i32', 'i32', 'i32', 'i32')('flow select'),
  'i64.select': shaped('i64', 'i64', 'i64', 'i32')('long select'),
  'f32.select': shaped('f32', 'f32', 'f32', 'i32')('flow select'),
  'f64.select': shaped('f64', 'f64', 'f64', 'i32')('double select'),

  // These give -1, 0 or 1. If either is NaN, `cmp_l` gives -1 and `cmp_g` gives 1.
  'i64.cmp_s': shaped('i32', 'i64', 'i64')('long cmp'),
  'i64.cmp_u': shaped('i32', 'i64', 'i64')(),
  'f64.cmp_l': shaped('i32', 'f64', 'f64')('double cmpl'),
  'f64.cmp_g': shaped('i32', 'f64', 'f64')('double cmpg'),

  // From a float to an integer truncates and saturates, and NaN gives 0.
  'i32.from_i64': shaped('i32', 'i64')('stk32 pop'),
  'i32.from_f64_s': shaped('i32', 'f64')('double toint'),
  'i32.from_f64_u': shaped('i32', 'f64')(),
  'i64.from_i32_s': shaped('i64', 'i32')('long fromint'),
  'i64.from_i32_u': shaped('i64', 'i32')(),
  'i64.from_low_and_high': shaped('i64', 'i32', 'i32')(''),
  'i64.from_f64_s': shaped('i64', 'f64')('double tolong'),
  'i64.from_f64_u': shaped('i64', 'f64')(),
  'f32.from_i64_s': shaped('f32', 'i64')('float fromlong'),
  'f32.from_i64_u': shaped('f32', 'i64')(),
  'f32.from_f64': shaped('f32', 'f64')('float fromdouble'),
  'f64.from_i32_s': shaped('f64', 'i32')('double fromint'),
  'f64.from_i32_u': shaped('f64', 'i32')(),
  'f64.from_i64_s': shaped('f64', 'i64')('double fromlong'),
  'f64.from_i64_u': shaped('f64', 'i64')(),
  'f64.from_f32': shaped('f64', 'f32')('float todouble'),
} satisfies Record<string, Definition>;

export type Operator = keyof typeof OPERATORS;
export type Comparison = keyof typeof COMPARISONS;

export const isComparison = (operator: Operator): operator is Comparison => operator in COMPARISONS;

/** The comparisons that a program may prefer to make without their instructions. */
export const SIGNED_FORMS: Readonly<Partial<Record<Operator, Comparison>>> = {
  'i32.lt_u': 'i32.lt_s',
  'i32.le_u': 'i32.le_s',
  'i32.gt_u': 'i32.gt_s',
  'i32.ge_u': 'i32.ge_s',
};

/** What each comparison that is not unsigned asks of unsigned operands. */
export const UNSIGNED_FORMS: Readonly<Partial<Record<Operator, Comparison>>> = {
  'i32.eq': 'i32.eq',
  'i32.ne': 'i32.ne',
  'i32.lt_s': 'i32.lt_u',
  'i32.le_s': 'i32.le_u',
  'i32.gt_s': 'i32.gt_u',
  'i32.ge_s': 'i32.ge_u',
};

/** The same comparison, for operands in the other order. */
export const MIRRORS: Readonly<Record<Comparison, Comparison>> = {
  'i32.eq': 'i32.eq',
  'i32.ne': 'i32.ne',
  'i32.lt_s': 'i32.gt_s',
  'i32.gt_s': 'i32.lt_s',
  'i32.le_s': 'i32.ge_s',
  'i32.ge_s': 'i32.le_s',
  'i32.lt_u': 'i32.gt_u',
  'i32.gt_u': 'i32.lt_u',
  'i32.le_u': 'i32.ge_u',
  'i32.ge_u': 'i32.le_u',
};

export const OPPOSITES: Readonly<Record<Comparison, Comparison>> = {
  'i32.eq': 'i32.ne',
  'i32.ne': 'i32.eq',
  'i32.lt_s': 'i32.ge_s',
  'i32.ge_s': 'i32.lt_s',
  'i32.gt_s': 'i32.le_s',
  'i32.le_s': 'i32.gt_s',
  'i32.lt_u': 'i32.ge_u',
  'i32.ge_u': 'i32.lt_u',
  'i32.gt_u': 'i32.le_u',
  'i32.le_u': 'i32.gt_u',
};

/** What an operator gives for two constants, before it is cut to 32 bits. */
export const FOLDS: Readonly<Partial<Record<Operator, (a: number, b: number) => number | boolean>>> = {
  'i32.eq': (a, b) => a === b,
  'i32.ne': (a, b) => a !== b,
  'i32.lt_s': (a, b) => a < b,
  'i32.le_s': (a, b) => a <= b,
  'i32.gt_s': (a, b) => a > b,
  'i32.ge_s': (a, b) => a >= b,
  'i32.lt_u': (a, b) => a >>> 0 < b >>> 0,
  'i32.le_u': (a, b) => a >>> 0 <= b >>> 0,
  'i32.gt_u': (a, b) => a >>> 0 > b >>> 0,
  'i32.ge_u': (a, b) => a >>> 0 >= b >>> 0,
  'i32.add': (a, b) => a + b,
  'i32.sub': (a, b) => a - b,
  'i32.mul': Math.imul,
  'i32.and': (a, b) => a & b,
  'i32.or': (a, b) => a | b,
  'i32.xor': (a, b) => a ^ b,
  'i32.shl': (a, b) => a << b,
  'i32.shr_s': (a, b) => a >> b,
  'i32.shr_u': (a, b) => a >>> b,
};
