// Identities of integers, for code from a compiler that did not optimise, or that computes everything in 64 bits.
// Each rule looks at one operation, whose arguments are as simple as they can be already.

import { commute, compute, i32, i64, isTestOfZero, load, matters, store, wordOf } from '../ir/expressions.ts';
import { Effect, type Expression } from '../ir/nodes.ts';
import { type Comparison, isComparison, MIRRORS, type Operator, UNSIGNED_FORMS } from '../ir/operators.ts';

type Computation = Extract<Expression, { op: 'compute' }>;
type Rule = (a: Expression, b: Expression, node: Computation) => Expression | undefined;

const is = (value: Expression, operator: Operator): boolean => value.op === 'compute' && value.operator === operator;

const longOf = (value: Expression): bigint | undefined =>
  value.op === 'constant' && typeof value.bits === 'bigint' ? value.bits : undefined;

/** The other operand, if the value is that operator with that constant. */
const beneath = (value: Expression, operator: Operator, word: number): Expression | undefined =>
  is(value, operator) && wordOf(value.args[1]) === word ? value.args[0] : undefined;

/** The bits of an `i32` that may be set. */
function bitsOf(value: Expression): number {
  if (value.op === 'load') return value.access.narrow === 'u8' ? 0xff : value.access.narrow === 'u16' ? 0xffff : -1;
  if (value.op !== 'compute') return wordOf(value) ?? -1;
  const { operator, args } = value;
  if (isComparison(operator)) return 1;
  if (operator === 'i32.and') return bitsOf(args[0]) & bitsOf(args[1]);
  return operator === 'i32.or' || operator === 'i32.xor' ? bitsOf(args[0]) | bitsOf(args[1]) : -1;
}

const unlessZero: Rule = (a, b) => (wordOf(b) === 0 ? a : undefined);

const mask: Rule = (a, b) => {
  const word = wordOf(b);
  if (word === undefined) return undefined;
  if ((bitsOf(a) & ~word) === 0) return a;
  const inverted = word === 1 ? beneath(a, 'i32.xor', -1) : undefined;
  return inverted && bitsOf(inverted) === 1 ? compute('i32.eq', inverted, i32(0)) : undefined;
};

/** A narrow load can extend its own sign. */
const shiftRight: Rule = (a, b) => {
  const count = wordOf(b);
  if (count === 0) return a;
  const loaded = count === 24 || count === 16 ? beneath(a, 'i32.shl', count) : undefined;
  if (loaded?.op !== 'load' || !loaded.access.narrow?.endsWith(`${32 - (count as number)}`)) return undefined;
  return load({ ...loaded.access, narrow: count === 24 ? 's8' : 's16' }, loaded.args[0]);
};

/** For a second operand that is a power of two. */
const byPower =
  (replace: (a: Expression, exponent: number) => Expression): Rule =>
  (a, b) => {
    const word = wordOf(b);
    return word && (word & (word - 1)) === 0 ? simplify(replace(a, 31 - Math.clz32(word))) : undefined;
  };

const ON_LOW_WORDS: Readonly<Partial<Record<Operator, Operator>>> = {
  'i64.add': 'i32.add',
  'i64.sub': 'i32.sub',
  'i64.mul': 'i32.mul',
  'i64.and': 'i32.and',
  'i64.or': 'i32.or',
  'i64.xor': 'i32.xor',
};

const lowWordOf = (value: Expression): Expression => simplify(compute('i32.from_i64', value));

/** Whether the low word of an `i64` takes less to compute than all of it. */
function isCheaperLow(value: Expression): boolean {
  if (value.op !== 'compute') return value.op === 'constant' || value.op === 'load';
  if (value.operator in ON_LOW_WORDS) return value.args.some(isCheaperLow);
  return value.operator === 'i64.from_i32_u' || value.operator === 'i64.from_i32_s';
}

const lowWord: Rule = (a) => {
  if (!isCheaperLow(a)) return undefined;
  if (a.op === 'load') return load({ ...a.access, type: 'i32' }, a.args[0]);
  if (a.op !== 'compute') return i32(Number(BigInt.asIntN(32, longOf(a) as bigint)));
  const operator = ON_LOW_WORDS[a.operator];
  return operator ? simplify(compute(operator, lowWordOf(a.args[0]), lowWordOf(a.args[1]))) : a.args[0];
};

/** Whether an `i64` is its own low word, extended in that way. */
function isExtended(value: Expression, isSigned: boolean): boolean {
  const long = longOf(value);
  if (long === undefined) return is(value, isSigned ? 'i64.from_i32_s' : 'i64.from_i32_u');
  return long === (isSigned ? BigInt.asIntN(32, long) : BigInt.asUintN(32, long));
}

/** `order` is -1, 0 or 1, and is compared with zero. */
function compareLongs(comparison: Comparison, order: Expression): Expression | undefined {
  const isUnsigned = is(order, 'i64.cmp_u');
  if (!isUnsigned && !is(order, 'i64.cmp_s')) return undefined;
  const [a, b] = order.args;
  const unsigned = UNSIGNED_FORMS[comparison];
  if (!unsigned) return undefined;
  if (isExtended(a, false) && isExtended(b, false)) return compute(unsigned, lowWordOf(a), lowWordOf(b));
  if (isExtended(a, true) && isExtended(b, true))
    return compute(isUnsigned ? unsigned : comparison, lowWordOf(a), lowWordOf(b));
  return isUnsigned && unsigned === comparison ? compute(comparison, compute('i64.cmp_s', a, b), i32(0)) : undefined;
}

const select: Rule = (a, b, { operator, args }) => {
  const test = args[2];
  if (test.op === 'constant') return matters(test.bits ? b : a) ? undefined : test.bits ? a : b;
  if (!isTestOfZero(test)) return undefined;
  if (test.operator === 'i32.ne') return compute(operator, a, b, test.args[0]);
  const mayExchange = commute(a, b) && !(a.effects & Effect.unwinds);
  return mayExchange ? compute(operator, b, a, test.args[0]) : undefined;
};

const folding =
  (fold: (a: bigint, b: bigint) => bigint, neutral?: bigint): Rule =>
  (a, b) => {
    const [left, right] = [longOf(a), b.op === 'constant' ? BigInt(b.bits) : undefined];
    if (right === undefined) return undefined;
    return left !== undefined ? i64(fold(left, right)) : right === neutral ? a : undefined;
  };

const extending =
  (extend: (word: number) => number): Rule =>
  (a) =>
    a.op === 'constant' ? i64(BigInt(extend(a.bits as number))) : undefined;

const RULES: Readonly<Partial<Record<Operator, Rule>>> = {
  'i32.add': unlessZero,
  'i32.sub': unlessZero,
  'i32.or': unlessZero,
  'i32.shl': unlessZero,
  'i32.shr_u': unlessZero,
  'i32.shr_s': shiftRight,
  'i32.and': mask,
  'i32.xor': (a, b) => (wordOf(b) === 1 && bitsOf(a) === 1 ? compute('i32.eq', a, i32(0)) : undefined),
  'i32.mul': byPower((a, exponent) => compute('i32.shl', a, i32(exponent))),
  'i32.div_u': byPower((a, exponent) => compute('i32.shr_u', a, i32(exponent))),
  'i32.rem_u': byPower((a, exponent) => compute('i32.and', a, i32(2 ** exponent - 1))),
  'i32.from_i64': lowWord,
  'i64.from_i32_s': extending((word) => word),
  'i64.from_i32_u': extending((word) => word >>> 0),
  'i64.add': folding((a, b) => a + b, 0n),
  'i64.sub': folding((a, b) => a - b, 0n),
  'i64.mul': folding((a, b) => a * b, 1n),
  'i64.and': folding((a, b) => a & b, -1n),
  'i64.or': folding((a, b) => a | b, 0n),
  'i64.xor': folding((a, b) => a ^ b, 0n),
  'i64.shl': folding((a, b) => a << (b & 63n), 0n),
  'i64.shr_s': folding((a, b) => a >> (b & 63n), 0n),
  'i64.shr_u': folding((a, b) => BigInt.asUintN(64, a) >> (b & 63n), 0n),
  'i32.select': select,
  'i64.select': select,
  'f32.select': select,
  'f64.select': select,
};

/** For each operator whose operands may change places, what it then becomes. */
const EXCHANGED: Readonly<Partial<Record<Operator, Operator>>> = {
  ...MIRRORS,
  'i32.add': 'i32.add',
  'i32.mul': 'i32.mul',
  'i32.and': 'i32.and',
  'i32.or': 'i32.or',
  'i32.xor': 'i32.xor',
};

/** A narrow store needs no mask. */
function simplifyStore(node: Extract<Expression, { op: 'load' | 'store' }>): Expression {
  const { narrow } = node.access;
  const whole = narrow && beneath(node.args[0], 'i32.and', narrow.endsWith('8') ? 0xff : 0xffff);
  return whole ? store(node.access, whole, node.args[1]) : node;
}

export function simplify(node: Expression): Expression {
  if (node.op !== 'compute') return node.op === 'store' ? simplifyStore(node) : node;
  const { operator, args } = node;
  const a = args[0];
  const b = args[args.length - 1];
  // With a constant always on the right, the other rules have one case.
  const exchanged = a.op === 'constant' && b.op !== 'constant' && EXCHANGED[operator];
  if (exchanged) return simplify(compute(exchanged, b, a));
  if (isComparison(operator)) return (wordOf(b) === 0 && compareLongs(operator, a)) || node;
  return RULES[operator]?.(a, args.length > 1 ? args[1] : a, node) ?? node;
}
