// What each arithmetic instruction means, in the host's own arithmetic.

import { expect } from 'vitest';
import { type Machine, push, type Sample, show, wordsShown } from './harness.ts';
import { fromDouble, fromFloat, isWide, type Kind, operandLists, toDouble, toFloat, wordsOf } from './operands.ts';

type Meaning = (a: bigint, b: bigint, c: bigint) => bigint;

const doubles =
  (operate: (a: number, b: number) => number): Meaning =>
  (a, b = 0n) =>
    fromDouble(operate(toDouble(a), toDouble(b)));
const floats =
  (operate: (a: number, b: number) => number): Meaning =>
  (a, b) =>
    fromFloat(operate(toFloat(a), toFloat(b)));

function compare<T>(a: T, b: T, unordered = 0n): bigint {
  if (a === b) return 0n;
  if (a < b) return -1n;
  return a > b ? 1n : unordered;
}

function truncate(value: number, bits: number): bigint {
  const limit = 2 ** (bits - 1);
  if (Number.isNaN(value)) return 0n;
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)));
}

/** Rounds in whole numbers, since going through a double would round twice. */
function nearestFloat(value: bigint): number {
  if (value < 0n) return -nearestFloat(-value);
  const unit = 1n << BigInt(Math.max(0, value.toString(2).length - 24));
  const [units, twiceRest] = [value / unit, (value % unit) * 2n];
  const up = twiceRest > unit || (twiceRest === unit && units % 2n === 1n);
  return Number((up ? units + 1n : units) * unit);
}

const unsigned = (a: bigint) => BigInt.asUintN(64, a);
const digits = (a: bigint) => unsigned(a).toString(2).padStart(64, '0');
const countDigits = (a: bigint, pattern: RegExp) => BigInt((digits(a).match(pattern) ?? []).join('').length);
const select: Meaning = (a, b, c) => (c !== 0n ? a : b);

/** The kinds of the operands and then of the result, and the meaning. */
export const MEANINGS: Record<string, [string, Meaning]> = {
  'flow iseq': ['iii', (a, b) => BigInt(a === b)],
  'flow isne': ['iii', (a, b) => BigInt(a !== b)],
  'flow islt': ['iii', (a, b) => BigInt(a < b)],
  'flow isltu': ['iii', (a, b) => BigInt(unsigned(a) < unsigned(b))],
  'flow select': ['iiii', select],
  'flow divu': ['iii', (a, b) => BigInt.asUintN(32, a) / BigInt.asUintN(32, b)],
  'flow remu': ['iii', (a, b) => BigInt.asUintN(32, a) % BigInt.asUintN(32, b)],
  'long add': ['lll', (a, b) => a + b],
  'long sub': ['lll', (a, b) => a - b],
  'long mul': ['lll', (a, b) => a * b],
  'long div': ['lll', (a, b) => a / b],
  'long rem': ['lll', (a, b) => a % b],
  'long neg': ['ll', (a) => -a],
  'long shl': ['lil', (a, b) => a << (b & 63n)],
  'long shr': ['lil', (a, b) => a >> (b & 63n)],
  'long ushr': ['lil', (a, b) => BigInt.asUintN(64, a) >> (b & 63n)],
  'long and': ['lll', (a, b) => a & b],
  'long or': ['lll', (a, b) => a | b],
  'long xor': ['lll', (a, b) => a ^ b],
  'long cmp': ['lli', compare],
  'long fromint': ['il', (a) => a],
  'long divu': ['lll', (a, b) => unsigned(a) / unsigned(b)],
  'long remu': ['lll', (a, b) => unsigned(a) % unsigned(b)],
  'long clz': ['li', (a) => countDigits(a, /^0*/)],
  'long ctz': ['li', (a) => countDigits(a, /0*$/)],
  'long popcnt': ['li', (a) => countDigits(a, /1/g)],
  'long select': ['llil', select],
  'float add': ['fff', floats((a, b) => a + b)],
  'float sub': ['fff', floats((a, b) => a - b)],
  'float mul': ['fff', floats((a, b) => a * b)],
  'float div': ['fff', floats((a, b) => a / b)],
  'float fromlong': ['lf', (a) => fromFloat(nearestFloat(a))],
  'float fromdouble': ['df', (a) => fromFloat(toDouble(a))],
  'float todouble': ['fd', (a) => fromDouble(toFloat(a))],
  'double add': ['ddd', doubles((a, b) => a + b)],
  'double sub': ['ddd', doubles((a, b) => a - b)],
  'double mul': ['ddd', doubles((a, b) => a * b)],
  'double div': ['ddd', doubles((a, b) => a / b)],
  'double neg': ['dd', doubles((a) => -a)],
  'double sqrt': ['dd', doubles(Math.sqrt)],
  'double cmpl': ['ddi', (a, b) => compare(toDouble(a), toDouble(b), -1n)],
  'double cmpg': ['ddi', (a, b) => compare(toDouble(a), toDouble(b), 1n)],
  'double fromint': ['id', (a) => fromDouble(Number(a))],
  'double fromlong': ['ld', (a) => fromDouble(Number(a))],
  'double toint': ['di', (a) => truncate(toDouble(a), 32)],
  'double tolong': ['dl', (a) => truncate(toDouble(a), 64)],
  'double floor': ['dd', doubles(Math.floor)],
  'double select': ['ddid', select],
};

/** As a number where it is one, so that every NaN is alike and the two zeros are not. */
function interpret(kind: Kind, bits: bigint): number | bigint {
  if (kind === 'd') return toDouble(BigInt.asIntN(64, bits));
  return kind === 'f' ? toFloat(bits) : BigInt.asIntN(isWide(kind) ? 64 : 32, bits);
}

/** Lies under the operands, to show a routine that leaves the stack too deep or too shallow. */
const SENTINEL = 0x5a1a;

/** Shows the instruction's results on `count` random operands, and as many edges. */
export function arithmeticSample(instruction: string, count: number): Sample {
  const [signature, meaning] = MEANINGS[instruction];
  const kinds = [...signature] as Kind[];
  const result = kinds.pop() as Kind;
  const lists = operandLists(kinds, count).filter(([, b]) => !(/(flow|long) (div|rem)/.test(instruction) && b === 0n));
  const cases = lists.map((list) => {
    const operands = list.flatMap((bits, index) => wordsOf(kinds[index], bits));
    return `${push(...operands)}\n${instruction}\n${show(isWide(result) ? 2 : 1)}`;
  });

  function check(words: number[]): void {
    for (const [a, b, c] of lists) {
      const [top, under = 0] = words.splice(0, isWide(result) ? 2 : 1);
      const bits = isWide(result) ? (BigInt(top) << 32n) | BigInt(under >>> 0) : BigInt(top);
      const operands = kinds.map((kind, index) => interpret(kind, [a, b, c][index]));
      expect(interpret(result, bits), `${instruction} of ${operands}`).toBe(interpret(result, meaning(a, b, c)));
    }
    expect(words.shift(), `the word under ${instruction}`).toBe(SENTINEL);
  }
  return { source: [push(SENTINEL), ...cases, show(1)].join('\n'), check };
}

export function checkArithmetic(instruction: string, machine: Machine, count: number): void {
  const { source, check } = arithmeticSample(instruction, count);
  const words = wordsShown(source, machine);
  check(words);
  expect(words).toEqual([]);
}
