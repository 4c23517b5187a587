import { describe, expect, test } from 'vitest';
import { base, lacking, MACHINES, NATIVE, push, show, wordsShown } from './harness.ts';

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const set = (slot: number, value: number) => `${push(value)}; stk32 store ${slot}`;
const showSlots = (...slots: number[]) => slots.map((slot) => `stk32 load ${slot}; ${show()}`).join('\n');
const withFunctions = (main: string, functions: string) => `${main}; stk32 goto end; ${functions}; end:`;

/** Sums 1 to n, with n in a slot across each call. */
const SUM = `
  sum: flow enter 1 0; stk32 store 0; stk32 load 0; stk32 load 0; ${push(0)}; stk32 ifeq summed
  ${push(1)}; stk32 sub; flow call sum; stk32 load 0; stk32 add
  summed: flow return`;

/** Shows how far the innermost suspended frame's site is from a label. */
const showSite = (label: string) =>
  `flow depth; ${push(1)}; stk32 sub; flow caller; ${push(label)}; stk32 sub; ${show()}`;

const TABLE = withFunctions(
  [0, 1, 2, 3, -1, 0x10000, -0x80000000].map((index) => `${push(index)}; flow call choose; ${show()}`).join('\n'),
  `choose: flow table 3 other; stk32 goto first; stk32 goto second; stk32 goto first
   first: ${push(10)}; flow return
   second: ${push(20)}; flow return
   other: ${push(30)}; flow return`,
);
const TABLE_SHOWS = [10, 20, 10, 30, 30, 30, 30];

const JUMPS = `
  flow address third; flow address second; flow address first; flow jump
  second: ${push(2)}; ${show()}; flow jump
  first: ${push(1)}; ${show()}; flow jump
  third: ${push(3)}; ${show()}`;

const check = (drop: number) => `
  ${push(9, ...range(drop), -5)}; flow check ${drop} failed; ${show()}
  ${push(0)}; flow check ${drop} failed
  site: ${push(-1)}; ${show()}
  failed: ${show()}; flow depth; ${show()}`;

describe.each(MACHINES)('%s', (_, machine) => {
  const shown = (program: string) => wordsShown(program, machine);

  test('recursion', () => {
    expect(shown(withFunctions(`${push(20)}; flow call sum; ${show()}`, SUM))).toEqual([210]);
  });

  test('every one of many calls returns to its own site', () => {
    const calls = range(23).map((index) => `flow call nothing; ${push(index)}; ${show()}`);
    expect(shown(withFunctions(calls.join('\n'), 'nothing: flow return'))).toEqual(range(23));
  });

  test("a callee's slots start its roots at zero and leave the callers' alone", () => {
    const program = withFunctions(
      `${set(0, 1)}; ${set(2, 3)}; ${set(223, 4)}; flow call narrow; ${showSlots(0, 2, 223)}`,
      `narrow: flow enter 1 1; ${showSlots(0)}; ${set(0, 5)}; flow call wide; ${showSlots(0)}; flow return
       wide: flow enter 224 3; ${showSlots(0, 2)}; ${set(0, 6)}; ${set(2, 7)}; ${set(223, 8)}; flow return`,
    );
    expect(shown(program)).toEqual([0, 0, 0, 5, 1, 3, 4]);
  });

  test('a frame without ENTER inherits nothing from the last one at its level', () => {
    const program = withFunctions(
      `${set(0, 1)}; flow call full; ${set(0, 2)}; flow call bare; ${showSlots(0)}
       flow catch caught; flow call full; flow call thrower; caught: ${show()}`,
      `full: flow enter 1 1; flow catch wrong; flow return
       bare: flow call look; flow return
       look: ${push(1)}; flow roots; ${show()}; stk32 pop; flow return
       thrower: ${push(3)}; flow throw
       wrong: ${push(-1)}; ${show()}`,
    );
    expect(shown(program)).toEqual([0, 2, 3]);
  });

  test('THROW ends frames up to the nearest handler, and uses it once', () => {
    const program = withFunctions(
      `${set(1, 1)}; flow catch outer; flow call middle
       outer: ${show()}; ${showSlots(1)}; flow depth; ${show()}`,
      `middle: flow enter 2 0; ${set(1, 2)}; flow catch wrong; flow catch inner; flow call removed
       inner: stk32 dup; ${show()}; ${showSlots(1)}; flow depth; ${show()}; flow throw
       removed: flow enter 3 0; ${set(1, 3)}; flow catch wrong; flow uncatch; flow call thrower
       thrower: ${push(77)}; flow throw
       wrong: ${push(-1)}; ${show()}`,
    );
    expect(shown(program)).toEqual([77, 2, 1, 77, 1, 0]);
  });

  test('CALLER gives the site at each level', () => {
    const program = `flow call one; site0:; one: flow call two; site1:
      two: ${showSite('site1')}; ${push(0)}; flow caller; ${push('site0')}; stk32 sub; ${show()}`;
    expect(shown(program)).toEqual([0, 0]);
  });

  test('roots can be read and changed, whether or not a later frame uses their slots', () => {
    const bump = (level: number, root: number) => `
      ${push(level)}; flow roots; stk32 pop; ${push(root)}; stk32 add; stk32 dup
      flow peek; stk32 dup; ${show()}; ${push(100)}; stk32 add; stk32 swap; flow poke`;
    const program = withFunctions(
      'flow call wide',
      `wide: flow enter 5 4; ${range(5)
        .map((slot) => set(slot, 10 + slot))
        .join('\n')}
         flow call narrow; ${showSlots(...range(5))}; flow return
       narrow: flow enter 1 1; ${set(0, 20)}; flow call collect; ${showSlots(0)}; flow return
       collect: flow enter 2 0; ${set(0, 30)}; ${set(1, 31)}
         ${range(3)
           .map((level) => `${push(level)}; flow roots; ${show()}; stk32 pop`)
           .join('\n')}
         ${range(4)
           .map((root) => bump(1, root))
           .join('\n')}; ${bump(2, 0)}
         ${showSlots(0, 1)}; flow return`,
    );
    expect(shown(program)).toEqual([0, 4, 1, 10, 11, 12, 13, 20, 30, 31, 120, 110, 111, 112, 113, 14]);
  });

  test('TABLE', () => expect(shown(TABLE)).toEqual(TABLE_SHOWS));

  test('ADDRESS and JUMP', () => expect(shown(JUMPS)).toEqual([1, 2, 3]));

  test.each([0, 3])('CHECK dropping %i', (drop) => {
    expect(shown(`${check(drop)}; ${showSite('site')}`)).toEqual([-5, 9, 1, 0]);
  });
});

test.each([
  ['flow table', TABLE, TABLE_SHOWS],
  ['flow address', JUMPS, [1, 2, 3]],
  ['flow jump', JUMPS, [1, 2, 3]],
  ['flow check', check(2), [-5, 9, 1]],
])('%s where only it is missing', (instruction, program, expected) => {
  expect(wordsShown(program, lacking(instruction))).toEqual(expected);
});

describe.each([NATIVE, base('stk32'), base('dmm32')])('with $provide', (machine) => {
  test('recursion 10,000 deep', () => {
    expect(wordsShown(withFunctions(`${push(10_000)}; flow call sum; ${show()}`, SUM), machine)).toEqual([50_005_000]);
  });

  test('tables and returns beyond 64 KiB', () => {
    const padding = `Bytes ${'0 '.repeat(100)}\n`.repeat(700);
    expect(wordsShown(`stk32 goto far; ${padding}; far:; ${TABLE}`, machine)).toEqual(TABLE_SHOWS);
  });
});

test('labels of one name in different namespaces are different destinations', () => {
  const block = (value: number) =>
    `StartNamespace; flow address next; flow jump; next: ${push(value)}; ${show()}; EndNamespace`;
  expect(wordsShown(`${block(1)}; ${block(2)}`, base('stk32'))).toEqual([1, 2]);
});

test('frames are provided whole or not at all', () => {
  const twice = 'twice: flow enter 0 0; stk32 dup; stk32 add; flow return';
  expect(
    wordsShown(`${push(2)}; flow call twice; ${show()} stk32 goto end; ${twice}; end:`, lacking('flow return')),
  ).toEqual([4]);
  expect(() => wordsShown('', { provide: 'stk32,flow:call' })).toThrow(/FLOW:CALL can be provided only together/);
});

describe.each([
  ['ifltu', (a, b) => a < b],
  ['ifleu', (a, b) => a <= b],
  ['ifgtu', (a, b) => a > b],
  ['ifgeu', (a, b) => a >= b],
])('%s', (name, holds) => {
  const edges = [0, 1, 0x7fffffff, 0x80000000, 0xffffffff];
  const pairs = edges.flatMap((a) => edges.map((b) => [a, b]));
  const program = pairs.map(
    (pair, index) => `${push(1, ...pair)}; flow ${name} taken${index}; stk32 pop; ${push(0)}; taken${index}: ${show()}`,
  );

  test.each([...MACHINES, ['where only it is missing', lacking(`flow ${name}`)] as const])('%s', (_, machine) => {
    expect(wordsShown(program.join('\n'), machine)).toEqual(pairs.map(([a, b]) => Number(holds(a, b))));
  });
});
