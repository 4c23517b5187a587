// The instructions that only compute with words on the stack. Their checks come from their stack effects.

import type { Instruction } from '../../../src/instructions.ts';
import { APART, type Case, type Check, check, hex, JUMP, push, scenario, wide } from '../check.ts';
import {
  CLOSE_PAIRS,
  CONDITIONS,
  LONG_PAIRS,
  LONGS_TO_COUNT,
  LONGS_TO_ROUND,
  type Pair,
  REAL_PAIRS,
  REALS_TO_TRUNCATE,
  SMALL_PAIRS,
  WORD_PAIRS,
} from './numbers.ts';

interface Value {
  /** The low one first. */
  readonly words: readonly number[];
  readonly text: string;
}

const wordsOf = (array: ArrayBufferView): number[] => [...new Int32Array(array.buffer)];
const decimal = (real: number): string => (Object.is(real, -0) ? '-0' : String(real));
const word = (value: number): Value => ({ words: [value], text: hex(value) });
const long = (value: bigint): Value => ({
  words: wordsOf(BigInt64Array.of(value)),
  text: `${BigInt.asIntN(64, value)}`,
});
const float = (value: number): Value => ({ words: wordsOf(Float32Array.of(value)), text: decimal(value) });
const double = (value: number): Value => ({ words: wordsOf(Float64Array.of(value)), text: decimal(value) });

const REAL_OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  ADD: (a, b) => a + b,
  SUB: (a, b) => a - b,
  MUL: (a, b) => a * b,
  DIV: (a, b) => a / b,
  SQRT: Math.sqrt,
  FLOOR: Math.floor,
  NEG: (a) => a,
  FROMDOUBLE: (a) => a,
  TODOUBLE: (a) => a,
};

/** Which NaN an instruction gives is not defined, so only its exponent is looked at. */
const exponentOf = (words: number): string =>
  words === 1 ? `${push(0x7f800000)}; stk32 and` : `${push(0x7ff00000)}; stk32 and; stk32 swap; stk32 pop`;

const inputsOf = ({ stackEffect }: Instruction): string[] => stackEffect.split('→')[0].match(/\S+/g) ?? [];

function caseOf(instruction: Instruction, values: readonly Value[], after = ''): Case {
  const inputs = inputsOf(instruction);
  const used = values.slice(0, inputs.length);
  const operation = `${instruction.familyName} ${instruction.name}`;
  const source =
    instruction.operands.length > 0
      ? `${operation} @taken; ${push(0)}; ${JUMP} @end; ${APART}; @taken: ${push(1)}; @end:`
      : `${operation}; ${after}`;
  return scenario(
    inputs.map((input, index) => `${input} = ${used[index].text}`).join(', '),
    `${push(...used.flatMap(({ words }) => words))}; ${source}`,
  );
}

const wordCases = (instruction: Instruction, pairs: readonly Pair[]): Case[] =>
  pairs
    .filter(([, b]) => b !== 0 || !/DIV|REM/.test(instruction.name))
    .map(([a, b]) => caseOf(instruction, [a, b, a ^ b].map(word)));

function longCases(instruction: Instruction): Case[] {
  const { name } = instruction;
  const second = inputsOf(instruction)[1] === 'b' ? (b: bigint) => word(Number(BigInt.asIntN(32, b))) : long;
  const pairs = LONG_PAIRS.filter(([, b]) => b !== 0n || !/DIV|REM/.test(name));
  const rounded = name === 'FROMLONG' ? LONGS_TO_ROUND.flatMap((value) => [value, -value]) : [];
  const counted = /CLZ|CTZ|POPCNT/.test(name) ? LONGS_TO_COUNT : [];
  return [
    ...pairs.map(([a, b]) => caseOf(instruction, [long(a), second(b)])),
    ...[...rounded, ...counted].map((value) => caseOf(instruction, [long(value)])),
  ];
}

function realCases(instruction: Instruction): Case[] {
  const { name, pushes } = instruction;
  const isFloat = inputsOf(instruction)[0] === 'a';
  const truncated = /^(TOINT|TOLONG|FLOOR)/.test(name) ? REALS_TO_TRUNCATE.map((real): Pair => [real, 0]) : [];
  return [...REAL_PAIRS, ...truncated].map((pair) => {
    const [a, b] = isFloat ? pair.map(Math.fround) : pair;
    const givesNaN = Number.isNaN(REAL_OPERATIONS[name]?.(a, b));
    return caseOf(instruction, [a, b].map(isFloat ? float : double), givesNaN ? exponentOf(pushes) : '');
  });
}

/** It keeps every bit, so a double is tried with a long's, and with those of a signalling NaN. */
function selectCases(instruction: Instruction): Case[] {
  const longs = [0x89abcdef01234567n, 0x12345678fedcba98n, 0xfff4000089abcdefn];
  const values = instruction.pushes === 1 ? [0x89abcdef, 0x12345678, 0xf0e1d2c3].map(word) : longs.map(long);
  return values.flatMap((a, index) =>
    CONDITIONS.map((c) => caseOf(instruction, [a, values[(index + 1) % values.length], word(c)])),
  );
}

const distinct = (cases: readonly Case[]): Case[] => [...new Map(cases.map((each) => [each.source, each])).values()];

export function stackChecks(instruction: Instruction): Check[] {
  const { familyName, name, fullName, operands } = instruction;
  if (name === 'SELECT') return [wide(fullName, selectCases(instruction))];
  if (familyName !== 'stk32' && familyName !== 'flow') {
    const isLong = familyName === 'long' || name === 'FROMLONG';
    const cases =
      name === 'FROMINT' ? wordCases(instruction, WORD_PAIRS) : (isLong ? longCases : realCases)(instruction);
    return [wide(fullName, distinct(cases))];
  }
  const small = distinct(wordCases(instruction, SMALL_PAIRS));
  // All that travels shares one image, so a jump travels only until it has gone both ways.
  const travelling = operands.length > 0 ? small.splice(0, /EQ|NE/.test(name) ? 3 : 2) : [];
  return [
    ...(travelling.length > 0 ? [check(fullName, travelling, { travels: true })] : []),
    check(fullName, small),
    wide(fullName, distinct(wordCases(instruction, [...WORD_PAIRS, ...(/^I[FS]/.test(name) ? CLOSE_PAIRS : [])]))),
  ];
}
