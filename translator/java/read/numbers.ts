// Java's arithmetic, comparisons and conversions, in the machine's instructions.

import { constant, type Expression, int, machine } from '../../backend/ir/nodes.ts';
import type { Instruction, NumberKind, Operator } from '../classfile/model.ts';
import type { Context } from './context.ts';

type Of<Op> = Extract<Instruction, { op: Op }>;

const FAMILIES = { I: 'stk32', J: 'long', F: 'float', D: 'double' } as const;
const SIGN_BIT = -(2 ** 31);

const onInts = (operator: string, a: Expression, b: Expression): Expression =>
  machine(`stk32 ${operator}`, 'I', [a, b]);

export function arithmetic(context: Context, kind: NumberKind, operator: Operator): void {
  const { frame } = context;
  const isInteger = kind === 'I' || kind === 'J';
  if (operator === 'rem' && !isInteger) {
    const args = frame.popMany(2).map((value) => convert(value, kind, 'D'));
    context.callHelper('Numbers.remainder', args);
    frame.push(convert(frame.pop(), 'D', kind));
  } else if ((operator === 'div' || operator === 'rem') && isInteger) {
    frame.push(kind === 'I' ? divideInts(context, operator) : divideLongs(context, operator));
  } else {
    frame.push(machine(`${FAMILIES[kind]} ${operator}`, kind, frame.popMany(2)));
  }
}

/** STK32's REM is never negative, so Java's remainder comes from the quotient. */
function divideInts(context: Context, operator: 'div' | 'rem'): Expression {
  if (operator === 'rem') context.frame.simplify(2);
  const [a, b] = context.frame.popMany(2);
  const quotient = onInts('div', a, context.check(b, 'Fail.divisionByZero'));
  return operator === 'div' ? quotient : onInts('sub', a, onInts('mul', quotient, b));
}

function divideLongs(context: Context, operator: 'div' | 'rem'): Expression {
  const { frame } = context;
  const divisor = frame.stack.at(-1);
  if (divisor?.op !== 'constant' || divisor.value.type !== 'long' || divisor.value.value === 0n) {
    frame.simplify(1);
    const sign = machine('long cmp', 'I', [frame.stack[frame.stack.length - 1], constant({ type: 'long', value: 0n })]);
    frame.discard(context.check(sign, 'Fail.divisionByZero'));
  }
  return machine(`long ${operator}`, 'J', frame.popMany(2));
}

export function negate(value: Expression, kind: NumberKind): Expression {
  if (kind === 'F') return machine('stk32 xor', 'F', [value, int(SIGN_BIT)]);
  return machine(`${FAMILIES[kind]} neg`, kind, [value]);
}

export function compare([a, b]: Expression[], { kind, unordered }: Of<'compare'>): Expression {
  if (kind === 'J') return machine('long cmp', 'I', [a, b]);
  return machine(unordered < 0 ? 'double cmpl' : 'double cmpg', 'I', [convert(a, kind, 'D'), convert(b, kind, 'D')]);
}

const CONVERSIONS: Readonly<Record<string, string>> = {
  IJ: 'long fromint',
  ID: 'double fromint',
  JI: 'stk32 pop',
  JF: 'float fromlong',
  JD: 'double fromlong',
  FD: 'float todouble',
  DI: 'double toint',
  DJ: 'double tolong',
  DF: 'float fromdouble',
};

export function convert(value: Expression, from: NumberKind, to: Of<'convert'>['to']): Expression {
  if (from === to) return value;
  if (to === 'C') return onInts('and', value, int(0xffff));
  if (to === 'B' || to === 'S') {
    const distance = int(to === 'B' ? 24 : 16);
    return onInts('shr', onInts('shl', value, distance), distance);
  }
  const direct = CONVERSIONS[from + to];
  // A double holds every int and every float exactly, so going through one rounds only once.
  return direct ? machine(direct, to, [value]) : convert(convert(value, from, 'D'), 'D', to);
}
