// The numeric instructions that cannot trap, each as a tree, by its name.
//
// The IR has few operators on `f32`. A double holds any float, and rounding its square root again gives the right
// float, so the rest go through `f64`.

import { compute, f64, i32, i64, retype, wordOf } from '../../backend/ir/expressions.ts';
import type { Expression } from '../../backend/ir/nodes.ts';
import { type Comparison, OPERATORS, type Operator } from '../../backend/ir/operators.ts';

/** One that takes a single operand ignores the second. */
export type Lowering = (a: Expression, b: Expression) => Expression;

const SIGN_32 = 2 ** 31;
const SIGN_64 = 2n ** 63n;

const scratch = new DataView(new ArrayBuffer(4));

/** To a double, unless it is one. */
export function promoted(value: Expression): Expression {
  if (value.type === 'f64') return value;
  const bits = wordOf(value);
  if (bits !== undefined) scratch.setInt32(0, bits);
  const isKnown = bits !== undefined && !Number.isNaN(scratch.getFloat32(0));
  return isKnown ? f64(scratch.getFloat32(0)) : compute('f64.from_f32', value);
}

/** The low word of an `i64`. */
export function wrapped(value: Expression): Expression {
  if (value.op === 'constant') return i32(Number(BigInt.asIntN(32, value.bits as bigint)));
  const isExtended = value.op === 'compute' && value.operator.startsWith('i64.from_i32');
  return isExtended ? value.args[0] : compute('i32.from_i64', value);
}

function negated(value: Expression): Expression {
  const word = wordOf(value);
  return word === undefined ? compute('i32.neg', value) : i32(-word);
}

const unary =
  (operator: Operator): Lowering =>
  (a) =>
    compute(operator, a);

const extended = (value: Expression, bits: number): Expression =>
  compute('i32.shr_s', compute('i32.shl', value, i32(32 - bits)), i32(32 - bits));

const table = new Map<string, Lowering>();
const add = (lowerings: Record<string, Lowering>): void => {
  for (const name in lowerings) table.set(name, lowerings[name]);
};

/** Those that the IR has under the same name. */
function same(type: string, names: string): void {
  for (const name of names.split(' ')) {
    const operator = `${type}.${name}` as Operator;
    const isUnary = OPERATORS[operator].operands.length === 1;
    table.set(operator, isUnary ? unary(operator) : (a, b) => compute(operator, a, b));
  }
}

same('i32', 'eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u add sub mul and or xor shl shr_s shr_u rotl clz ctz popcnt');
same('i64', 'add sub mul and or xor');
same('f32', 'add sub mul div neg');
same('f64', 'add sub mul div neg sqrt floor ceil trunc nearest min max');

// A comparison of wide values is a three-way one, whose result is tested.
const testing =
  (test: Comparison, threeWay: Operator, convert = (value: Expression): Expression => value): Lowering =>
  (a, b) =>
    compute(test, compute(threeWay, convert(a), convert(b)), i32(0));

for (const name of ['eq', 'ne'] as const) table.set(`i64.${name}`, testing(`i32.${name}`, 'i64.cmp_s'));
for (const name of ['lt', 'le', 'gt', 'ge'] as const)
  for (const sign of ['s', 'u'] as const) table.set(`i64.${name}_${sign}`, testing(`i32.${name}_s`, `i64.cmp_${sign}`));

for (const type of ['f32', 'f64']) {
  // Each has the three-way comparison by which a NaN fails its test.
  add({
    [`${type}.eq`]: testing('i32.eq', 'f64.cmp_l', promoted),
    [`${type}.ne`]: testing('i32.ne', 'f64.cmp_l', promoted),
    [`${type}.lt`]: testing('i32.lt_s', 'f64.cmp_g', promoted),
    [`${type}.le`]: testing('i32.le_s', 'f64.cmp_g', promoted),
    [`${type}.gt`]: testing('i32.gt_s', 'f64.cmp_l', promoted),
    [`${type}.ge`]: testing('i32.ge_s', 'f64.cmp_l', promoted),
  });
  for (const integer of ['i32', 'i64'] as const)
    for (const sign of ['s', 'u'] as const)
      table.set(`${integer}.trunc_sat_${type}_${sign}`, (a) => compute(`${integer}.from_f64_${sign}`, promoted(a)));
}

for (const name of ['shl', 'shr_s', 'shr_u', 'rotl'] as const)
  table.set(`i64.${name}`, (a, b) => compute(`i64.${name}`, a, wrapped(b)));
for (const name of ['clz', 'ctz', 'popcnt'] as const)
  table.set(`i64.${name}`, (a) => compute('i64.from_i32_u', compute(`i64.${name}`, a)));
for (const name of ['sqrt', 'floor', 'ceil', 'trunc', 'nearest'] as const)
  table.set(`f32.${name}`, (a) => compute('f32.from_f64', compute(`f64.${name}`, promoted(a))));
for (const name of ['min', 'max'] as const)
  table.set(`f32.${name}`, (a, b) => compute('f32.from_f64', compute(`f64.${name}`, promoted(a), promoted(b))));

for (const sign of ['s', 'u'] as const) {
  add({
    [`i64.extend_i32_${sign}`]: unary(`i64.from_i32_${sign}`),
    [`f32.convert_i32_${sign}`]: (a) => compute('f32.from_i64_s', compute(`i64.from_i32_${sign}`, a)),
    [`f32.convert_i64_${sign}`]: unary(`f32.from_i64_${sign}`),
    [`f64.convert_i32_${sign}`]: unary(`f64.from_i32_${sign}`),
    [`f64.convert_i64_${sign}`]: unary(`f64.from_i64_${sign}`),
  });
}

// A sign is changed in the bits, which keeps the rest of a NaN.
const magnitude32 = (a: Expression): Expression => compute('i32.and', retype(a, 'i32'), i32(SIGN_32 - 1));
const magnitude64 = (a: Expression): Expression => compute('i64.and', retype(a, 'i64'), i64(SIGN_64 - 1n));

add({
  'i32.eqz': (a) => compute('i32.eq', a, i32(0)),
  'i64.eqz': (a) => compute('i32.eq', compute('i64.cmp_s', a, i64(0n)), i32(0)),
  'i32.rotr': (a, b) => compute('i32.rotl', a, negated(b)),
  'i64.rotr': (a, b) => compute('i64.rotl', a, negated(wrapped(b))),
  'i32.extend8_s': (a) => extended(a, 8),
  'i32.extend16_s': (a) => extended(a, 16),
  'i64.extend8_s': (a) => compute('i64.from_i32_s', extended(wrapped(a), 8)),
  'i64.extend16_s': (a) => compute('i64.from_i32_s', extended(wrapped(a), 16)),
  'i64.extend32_s': (a) => compute('i64.from_i32_s', wrapped(a)),
  'i32.wrap_i64': wrapped,
  'f32.demote_f64': unary('f32.from_f64'),
  'f64.promote_f32': promoted,
  'i32.reinterpret_f32': (a) => retype(a, 'i32'),
  'i64.reinterpret_f64': (a) => retype(a, 'i64'),
  'f32.reinterpret_i32': (a) => retype(a, 'f32'),
  'f64.reinterpret_i64': (a) => retype(a, 'f64'),
  'f32.abs': (a) => retype(magnitude32(a), 'f32'),
  'f64.abs': (a) => retype(magnitude64(a), 'f64'),
  'f32.copysign': (a, b) =>
    retype(compute('i32.or', magnitude32(a), compute('i32.and', retype(b, 'i32'), i32(SIGN_32))), 'f32'),
  'f64.copysign': (a, b) =>
    retype(compute('i64.or', magnitude64(a), compute('i64.and', retype(b, 'i64'), i64(SIGN_64))), 'f64'),
});

export const NUMERIC: ReadonlyMap<string, Lowering> = table;
