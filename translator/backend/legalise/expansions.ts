// Operators that have no instruction, each said with a few that have.

import { compute, i32, i64, isSimple, retype, wordOf } from '../ir/expressions.ts';
import type { Expression } from '../ir/nodes.ts';
import type { Comparison, Operator } from '../ir/operators.ts';

/** Evaluates an operand now, and gives what can be read any number of times. Operands are held in their order. */
export type Hold = (operand: Expression) => Expression;

type Expansion = (a: Expression, b: Expression, hold: Hold) => Expression;

const SIGN_32 = -(2 ** 31);
const SIGN_64 = -(2n ** 63n);

const widen = (value: Expression): Expression => compute('i64.from_low_and_high', value, i32(0));
const narrow = (value: Expression): Expression => compute('i32.from_i64', value);
const isPowerOfTwo = (word: number): boolean => (word & (word - 1)) === 0;

/** With the sign bits flipped, a signed comparison is an unsigned one. */
export const compareUnsigned = (signed: Comparison, a: Expression, b: Expression): Expression =>
  compute(signed, compute('i32.add', a, i32(SIGN_32)), compute('i32.add', b, i32(SIGN_32)));

/** STK32's REM is never negative, so this comes from the quotient where the operands can be read twice. */
function remainder(a: Expression, b: Expression): Expression {
  const divisor = b.op === 'check' ? b.args[0] : b;
  if (isSimple(a) && isSimple(divisor))
    return compute('i32.sub', a, compute('i32.mul', compute('i32.div_s', a, b), divisor));
  return narrow(compute('i64.rem_s', compute('i64.from_i32_s', a), compute('i64.from_i32_s', b)));
}

function unsignedQuotient(a: Expression, b: Expression): Expression {
  const divisor = (wordOf(b) ?? 0) >>> 0;
  if (divisor === 0) return narrow(compute('i64.div_s', widen(a), widen(b)));
  const shift = 31 - Math.clz32(divisor);
  if (isPowerOfTwo(divisor)) return compute('i32.shr_u', a, i32(shift));
  // Halved, neither has a sign.
  if (divisor % 2 === 0) return compute('i32.div_s', compute('i32.shr_u', a, i32(1)), i32(divisor / 2));
  // As in Robison's "N-bit unsigned division via N-bit multiply-add": the reciprocal is exact enough either rounded up,
  // or rounded down and added once more.
  const scale = 1n << BigInt(32 + shift);
  const reciprocal = scale / BigInt(divisor);
  const isRoundedUp = BigInt(divisor) - (scale % BigInt(divisor)) <= 1n << BigInt(shift);
  const product = compute('i64.mul', widen(a), i64(isRoundedUp ? reciprocal + 1n : reciprocal));
  const scaled = isRoundedUp ? product : compute('i64.add', product, i64(reciprocal));
  return narrow(compute('i64.shr_u', scaled, i32(32 + shift)));
}

const unsignedRemainder: Expansion = (a, b, hold) => {
  const divisor = wordOf(b);
  if (!divisor) return narrow(compute('i64.rem_s', widen(a), widen(b)));
  if (isPowerOfTwo(divisor)) return compute('i32.and', a, i32(divisor - 1));
  const dividend = hold(a);
  return compute('i32.sub', dividend, compute('i32.mul', unsignedQuotient(dividend, b), b));
};

/** An engine can recognise this shape. */
const rotation =
  (type: 'i32' | 'i64', width: number): Expansion =>
  (a, b, hold) => {
    const [value, count] = [hold(a), hold(b)];
    const right = compute(`${type}.shr_u`, value, compute('i32.sub', i32(width), count));
    return compute(`${type}.or`, compute(`${type}.shl`, value, count), right);
  };

export const EXPANSIONS: Readonly<Partial<Record<Operator, Expansion>>> = {
  'i32.rem_s': remainder,
  'i32.div_u': unsignedQuotient,
  'i32.rem_u': unsignedRemainder,
  'i32.rotl': rotation('i32', 32),
  'i64.rotl': rotation('i64', 64),
  'i32.clz': (a) => compute('i32.sub', compute('i64.clz', widen(a)), i32(32)),
  'i32.ctz': (a) => compute('i64.ctz', compute('i64.from_low_and_high', a, i32(1))),
  'i32.popcnt': (a) => compute('i64.popcnt', widen(a)),
  'i64.cmp_u': (a, b) => compute('i64.cmp_s', compute('i64.xor', a, i64(SIGN_64)), compute('i64.xor', b, i64(SIGN_64))),
  'i64.from_i32_u': widen,
  'f64.from_i32_u': (a) => compute('f64.from_i64_s', widen(a)),
  'f32.neg': (a) => retype(compute('i32.xor', retype(a, 'i32'), i32(SIGN_32)), 'f32'),
  'f64.ceil': (a) => compute('f64.neg', compute('f64.floor', compute('f64.neg', a))),
};
