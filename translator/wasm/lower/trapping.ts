// The numeric instructions that can trap: division, and truncation of a float to an integer.

import { call, check, compute, f64, i32, i64 } from '../../backend/ir/expressions.ts';
import type { Expression, Procedure } from '../../backend/ir/nodes.ts';
import type { Operator } from '../../backend/ir/operators.ts';
import type { Opcode } from '../module/model.ts';
import { promoted } from './numeric.ts';
import type { Operands } from './operands.ts';
import { failUnless, type Support } from './support.ts';
import { Cause, type Traps } from './traps.ts';

interface Context {
  readonly support: Support;
  readonly traps: Traps;
}

/** By the conversion: the nearest doubles, below and above, whose whole parts do not fit. */
const BOUNDS = {
  'i32.from_f64_s': [-(2 ** 31) - 1, 2 ** 31],
  'i32.from_f64_u': [-1, 2 ** 32],
  'i64.from_f64_s': [-(2 ** 63) - 2 ** 11, 2 ** 63],
  'i64.from_f64_u': [-1, 2 ** 64],
} as const;

export function lowerTrapping({ name, params, result }: Opcode, operands: Operands, context: Context): Expression {
  if (params.length === 2) return divide(name as Operator, operands, context.traps);
  const conversion = `${result}.from_f64_${name.at(-1)}` as keyof typeof BOUNDS;
  return call(truncation(conversion, context), [promoted(operands.pop())], operands.tracedLine);
}

const isNotZero = (value: Expression): Expression =>
  value.type === 'i32' ? value : compute('i64.cmp_s', value, i64(0n));

/** Zero only for the least number and -1. */
function fitsQuotient(a: Expression, b: Expression): Expression {
  const [type, least, one] =
    a.type === 'i32' ? (['i32', i32(2 ** 31), i32(1)] as const) : (['i64', i64(2n ** 63n), i64(1n)] as const);
  return isNotZero(compute(`${type}.or`, compute(`${type}.xor`, a, least), compute(`${type}.add`, b, one)));
}

function divide(operator: Operator, operands: Operands, traps: Traps): Expression {
  const byZero = traps.of(Cause.divisionByZero);
  const divisor = operands.pop();
  const known = divisor.op === 'constant' ? Number(divisor.bits) : undefined;
  const mayOverflow = operator.endsWith('div_s') && (known ?? -1) === -1;
  if (!mayOverflow && known) return compute(operator, operands.pop(), divisor);
  if (!mayOverflow && divisor.type === 'i32')
    return compute(operator, operands.pop(), check(divisor, byZero, operands.tracedLine));

  operands.push(divisor);
  const [a, b] = operands.popSimple(2);
  operands.failUnless(isNotZero(b), byZero);
  if (mayOverflow) operands.failUnless(fitsQuotient(a, b), traps.of(Cause.overflow));
  return compute(operator, a, b);
}

function truncation(conversion: keyof typeof BOUNDS, { support, traps }: Context): Procedure {
  const result = conversion.startsWith('i32') ? 'i32' : 'i64';
  return support.get(conversion, ['f64'], result, (builder, [value]) => {
    const [below, above] = BOUNDS[conversion];
    const overflow = traps.of(Cause.overflow);
    // A NaN passes the first test, and fails the second.
    failUnless(builder, compute('i32.gt_s', compute('f64.cmp_g', value, f64(below)), i32(0)), overflow);
    const fits = compute('i32.lt_s', compute('f64.cmp_g', value, f64(above)), i32(0));
    builder.returnIf(fits, compute(conversion, value));
    failUnless(builder, compute('i32.eq', compute('f64.cmp_l', value, value), i32(0)), traps.of(Cause.notANumber));
    builder.perform(call(overflow));
  });
}
