// Operators that have no instruction, each said with a few that have.

import { compute, i32, i64, isSimple, retype } from '../ir/expressions.ts';
import type { Expression } from '../ir/nodes.ts';
import type { Comparison, Operator } from '../ir/operators.ts';

/** Evaluates an operand now, and gives what can be read any number of times. Operands are held in their order. */
export type Hold = (operand: Expression) => Expression;

type Expansion = (a: Expression, b: Expression, hold: Hold) => Expression;

const SIGN_32 = -(2 ** 31);
const SIGN_64 = -(2n ** 63n);

const widen = (value: Expression): Expression => compute('i64.from_low_and_high', value, i32(0));
const narrow = (value: Expression): Expression => compute('i32.from_i64', value);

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

export const heldRemainder: Expansion = (a, b, hold) =>
  remainder(hold(a), b.op === 'check' && isSimple(b.args[0]) ? b : hold(b));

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
