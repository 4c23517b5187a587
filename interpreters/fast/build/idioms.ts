// *Idioms* are the ways in which a program says, with several instructions, what the host does with one: a rotation,
// unsigned or 32-bit arithmetic on longs, or an operation on floats by way of doubles. Each gives exactly the same
// result for every input, so it does not matter whether the program meant it.

import { constant, intOf, type Value } from './ir.ts';
import type { OperationName } from './operations.ts';

/** All that an idiom needs of values.ts. */
interface Values {
  op(name: OperationName, first: Value, second?: Value): Value;
}

/** Gives the simpler value, or nothing if the operands do not have the shape. */
type Idiom = (values: Values, a: Value, b: Value) => Value | undefined;

const LONG_SIGN = -(2n ** 63n);

const longOf = ({ op, constant: bits }: Value): bigint | undefined =>
  op === 'constant' ? (bits as bigint) : undefined;

/** The word that a long extends with its sign. */
function signedWordOf(long: Value): Value | undefined {
  const known = longOf(long);
  if (known !== undefined) return known === BigInt.asIntN(32, known) ? constant(known) : undefined;
  return long.op === 'longFromInt' ? long.args[0] : undefined;
}

/** The long whose sign bit this one has flipped. */
function unflipped(long: Value): Value | undefined {
  const known = longOf(long);
  if (known !== undefined) return constant(known ^ LONG_SIGN, 'i64');
  return long.op === 'longXor' && longOf(long.args[1]) === LONG_SIGN ? long.args[0] : undefined;
}

/** The float that a double equals. */
function floatOf(double: Value): Value | undefined {
  if (double.op === 'doubleFromFloat') return double.args[0];
  const isExact = double.op === 'constant' && Math.fround(double.constant as number) === double.constant;
  return isExact ? constant(double.constant, 'f32') : undefined;
}

/** Does another operation, on what `inside` finds in both operands. */
function within(inside: (value: Value) => Value | undefined, name: OperationName): Idiom {
  return (values, a, b) => {
    const first = inside(a);
    const second = first && inside(b);
    return first && second && values.op(name, first, second);
  };
}

const wordRemainder = within(signedWordOf, 'rem');
const unsignedLess = within(unflipped, 'longBelow');

/** A long's distance is a word, cut to six bits and extended. */
function distanceOf({ type, args }: Value): Value | undefined {
  if (type === 'i32') return args[1];
  const word = signedWordOf(args[1]);
  return word?.op === 'and' && intOf(word.args[1]) === 63 ? word.args[0] : word;
}

/** Whether two distances add up to a multiple of the width. */
function areComplements(a: Value, b: Value, width: number): boolean {
  const total =
    b.op === 'sub' && b.args[1] === a ? intOf(b.args[0]) : (intOf(a) ?? Number.NaN) + (intOf(b) ?? Number.NaN);
  return total !== undefined && total % width === 0;
}

function rotation(left: OperationName, right: OperationName, name: OperationName, width: number): Idiom {
  return (values, a, b) => {
    const up = a.op === left ? a : b;
    const down = a.op === left ? b : a;
    if (up.op !== left || down.op !== right || up.args[0] !== down.args[0]) return undefined;
    const [by, rest] = [distanceOf(up), distanceOf(down)];
    const matches = by && rest && (areComplements(by, rest, width) || areComplements(rest, by, width));
    return matches ? values.op(name, up.args[0], up.args[1]) : undefined;
  };
}

/** A double has so many more bits that rounding a square root twice gives the right float, as Figueroa showed. */
const narrowing: Idiom = (values, { op, args }) => {
  const name = op === 'doubleSqrt' ? 'floatSqrt' : op === 'doubleFloor' ? 'floatFloor' : undefined;
  return name && args[0].op === 'doubleFromFloat' ? values.op(name, args[0].args[0]) : undefined;
};

export const IDIOMS: Readonly<Partial<Record<OperationName, Idiom>>> = {
  // A three-way comparison is zero only for equal operands.
  isZero: (values, { compares }) =>
    compares && values.op(compares.a.type === 'i64' ? 'longEq' : 'doubleEq', compares.a, compares.b),
  or: rotation('shl', 'ushr', 'rotate', 32),
  longOr: rotation('longShl', 'longUshr', 'longRotate', 64),
  longRem(values, a, b) {
    const word = wordRemainder(values, a, b);
    return word && values.op('longFromInt', word);
  },
  longEq: within(signedWordOf, 'eq'),
  longLt: (values, a, b) => (a.op === 'longXor' ? unsignedLess(values, a, b) : undefined),
  longGt: (values, a, b) => (a.op === 'longXor' ? unsignedLess(values, b, a) : undefined),
  doubleEq: within(floatOf, 'floatEq'),
  doubleLt: within(floatOf, 'floatLt'),
  doubleGt: within(floatOf, 'floatGt'),
  doubleLe: within(floatOf, 'floatLe'),
  doubleGe: within(floatOf, 'floatGe'),
  floatFromDouble: narrowing,
};
