// Our engines and routines keep WebAssembly's rules for NaN, which are stricter than the instruction table.

import { describe, expect, test } from 'vitest';
import { MEANINGS } from './arithmetic.ts';
import { base, NATIVE, push, show, wordsShown } from './harness.ts';
import { fromDouble, fromFloat, isWide, wordsOf } from './operands.ts';

const FORMATS = {
  f: { of: fromFloat, sign: 1n << 31n, canonical: 0x7fc00000n, others: [0x7f800001n, 0xffa00000n, 0x7fc12345n] },
  d: {
    of: fromDouble,
    sign: 1n << 63n,
    canonical: 0x7ff8n << 48n,
    others: [(0x7ffn << 52n) | 1n, 0xfff4n << 48n, (0x7ff8n << 48n) | 0x12345n],
  },
};
const ARITHMETIC = Object.keys(MEANINGS).filter((name) =>
  /^(float|double) (add|sub|mul|div|sqrt|floor|fromdouble|todouble)/.test(name),
);
const LAST_TURN = 3;

/** Each source leaves a value. They run in a loop, so that the last turn is compiled. */
function resultsOf(sources: string[], kind: string, machine): bigint[] {
  const width = isWide(kind) ? 2 : 1;
  const program = `${push(64)}; mem reserve; stk32 pop
    again: ${sources.map((source) => `${source}; ${show(width)}`).join('\n')}
    stk32 load 9; ${push(1)}; stk32 add; stk32 dup; stk32 store 9; ${push(LAST_TURN)}; stk32 ifle again`;
  const words = wordsShown(program, machine).slice(-width * sources.length);
  return sources.map(() => words.splice(0, width).reduce((bits, word) => (bits << 32n) | BigInt(word >>> 0), 0n));
}

const known = (kind: string, bits: bigint) => push(...wordsOf(kind, bits));
/** By way of memory, so that no compiler folds it. */
const unknown = (kind: string, bits: bigint) =>
  `${known(kind, bits)}; ${push(8)}; ${kind === 'd' ? 'long write 0' : 'mem write32 0'}; ${push(8)}; ${kind === 'd' ? 'double read 0' : 'mem read32 0'}`;

describe.each([
  ['natively', NATIVE],
  ['on stk32', base('stk32')],
  ['in the cold interpreter', { impatient: false }],
  ['in JavaScript', { emit: 'js', eager: true }],
  ['in WebAssembly', { emit: 'wasm', eager: true }],
])('%s', (_, machine) => {
  test.each(ARITHMETIC)('%s gives a quiet NaN, which is canonical unless an operand is another NaN', (instruction) => {
    const [signature, meaning] = MEANINGS[instruction];
    const [kind, result] = [signature[0], signature.at(-1)];
    const [{ of, canonical, others }, format] = [FORMATS[kind], FORMATS[result]];
    const operands = [canonical, ...others, ...[0, -0, 1, -1, Infinity, -Infinity].map(of)];
    const isNotANumber = (bits: bigint) => (bits & format.canonical) === format.canonical;
    const lists = operands
      .flatMap((a) => (signature.length > 2 ? operands.map((b) => [a, b]) : [[a]]))
      .filter((list) => list.some((each) => others.includes(each)) || isNotANumber(meaning(...list)));
    const sources = lists.map(
      ([a, b]) => `${unknown(kind, a)}; ${b === undefined ? '' : known(kind, b)}; ${instruction}`,
    );

    const wrong = resultsOf(sources, result, machine).flatMap((bits, index) => {
      const mask = lists[index].some((each) => others.includes(each)) ? format.canonical : format.sign - 1n;
      return (bits & mask) === format.canonical
        ? []
        : [[...lists[index], bits].map((each) => each.toString(16)).join()];
    });
    expect(lists.length).toBeGreaterThan(3);
    expect(wrong).toEqual([]);
  });

  test('moves, NEG and SELECT keep every bit', () => {
    const { others, sign } = FORMATS.d;
    const moves = [
      'double store 0 1; double load 0 1',
      `${push(16)}; double write 0; ${push(16)}; double read 0`,
      `${push(17)}; double writeany 0; ${push(17)}; double readany 0`,
      'double const 0 0; stk32 load 9; double select',
      'double neg',
    ];
    const sources = [known, unknown].flatMap((make) =>
      others.flatMap((a) => moves.map((move) => `${make('d', a)}; ${move}`)),
    );
    const expected = others.flatMap((a) => moves.map((move) => (move === 'double neg' ? a ^ sign : a)));
    expect(resultsOf(sources, 'd', machine)).toEqual([...expected, ...expected]);
  });
});
