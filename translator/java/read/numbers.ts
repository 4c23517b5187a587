// Java's arithmetic, comparisons and conversions, in the IR's operators.

import { compute, i32, i64 } from '../../backend/ir/expressions.ts';
import type { Expression } from '../../backend/ir/nodes.ts';
import type { Operator } from '../../backend/ir/operators.ts';
import type { ArithmeticOp, Instruction, NumberKind } from '../classfile/model.ts';
import { TYPES } from '../link/body.ts';
import type { Context } from './context.ts';

type Of<Op> = Extract<Instruction, { op: Op }>;

const SHIFTS: Readonly<Partial<Record<ArithmeticOp, string>>> = { shr: 'shr_s', ushr: 'shr_u' };

export function arithmetic(context: Context, kind: NumberKind, operator: ArithmeticOp): void {
  const { frame } = context;
  const isInteger = kind === 'I' || kind === 'J';
  if (operator === 'rem' && !isInteger) {
    const args = frame.popMany(2).map((value) => convert(value, kind, 'D'));
    context.callHelper('Numbers.remainder', args);
    frame.push(convert(frame.pop(), 'D', kind));
  } else if ((operator === 'div' || operator === 'rem') && isInteger) {
    frame.push(kind === 'I' ? divideInts(context, operator) : divideLongs(context, operator));
  } else {
    frame.push(compute(`${TYPES[kind]}.${SHIFTS[operator] ?? operator}` as Operator, ...frame.popMany(2)));
  }
}

function divideInts(context: Context, operator: 'div' | 'rem'): Expression {
  // A remainder is cheapest where its operands can be read twice.
  if (operator === 'rem') context.frame.simplify(2);
  const [a, b] = context.frame.popMany(2);
  return compute(`i32.${operator}_s`, a, context.divisor(b));
}

function divideLongs(context: Context, operator: 'div' | 'rem'): Expression {
  const { frame } = context;
  const divisor = frame.stack.at(-1);
  if (divisor?.op !== 'constant' || divisor.bits === 0n) {
    frame.simplify(1);
    const sign = compute('i64.cmp_s', frame.stack[frame.stack.length - 1], i64(0n));
    frame.discard(context.divisor(sign));
  }
  return compute(`i64.${operator}_s`, ...frame.popMany(2));
}

export const negate = (value: Expression, kind: NumberKind): Expression =>
  compute(`${TYPES[kind]}.neg` as Operator, value);

export function compare([a, b]: Expression[], { kind, unordered }: Of<'compare'>): Expression {
  if (kind === 'J') return compute('i64.cmp_s', a, b);
  return compute(unordered < 0 ? 'f64.cmp_l' : 'f64.cmp_g', convert(a, kind, 'D'), convert(b, kind, 'D'));
}

const CONVERSIONS: Readonly<Record<string, Operator | undefined>> = {
  IJ: 'i64.from_i32_s',
  ID: 'f64.from_i32_s',
  JI: 'i32.from_i64',
  JF: 'f32.from_i64_s',
  JD: 'f64.from_i64_s',
  FD: 'f64.from_f32',
  DI: 'i32.from_f64_s',
  DJ: 'i64.from_f64_s',
  DF: 'f32.from_f64',
};

export function convert(value: Expression, from: NumberKind, to: Of<'convert'>['to']): Expression {
  if (from === to) return value;
  if (to === 'C') return compute('i32.and', value, i32(0xffff));
  if (to === 'B' || to === 'S') {
    const distance = i32(to === 'B' ? 24 : 16);
    return compute('i32.shr_s', compute('i32.shl', value, distance), distance);
  }
  const direct = CONVERSIONS[from + to];
  // A double holds every int and every float exactly, so going through one rounds only once.
  return direct ? compute(direct, value) : convert(convert(value, from, 'D'), 'D', to);
}
