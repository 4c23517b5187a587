// A sample of each instruction that computes, with the results that the specification gives it.

import { expect } from 'vitest';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { MEANINGS as ARITHMETIC, arithmeticSample } from '../families/arithmetic.ts';
import { push, type Sample, show } from '../families/harness.ts';
import { MEANINGS } from '../library/meanings.ts';

const sample = (what: string, source: string, expected: number[]): Sample => ({
  source: `StartNamespace; ${source}; EndNamespace`,
  check: (words) => expect(words.splice(0, expected.length), what).toEqual(expected),
});

/** `expected` is all that the source leaves on the stack, with the top last. */
const leaving = (source: string, ...expected: number[]): Sample =>
  sample(source, `${source}; ${show(expected.length)}`, expected.toReversed());

// These write a word as `show` does, with their own family alone.
const showCell = (cell: number): string =>
  `dmm32 imm 127 4; dmm32 imm 7 5; ${`dmm32 and ${cell} 4 6; dmm32 accset 6; uni out; dmm32 shr ${cell} 5 ${cell};`.repeat(5)}`;
const SHOW_A = `reg16 ldc 127; ${`reg16 tab; reg16 and; reg16 accset; uni out; reg16 tba; ${'reg16 shr;'.repeat(7)}`.repeat(5)}`;

const BASE_FAMILIES: Record<string, (name: string, a: number, b: number) => Sample[]> = {
  dmm32(name, a, b) {
    const { source, expected } = MEANINGS.dmm32(name, a, b, [1, 2, 3, 1]);
    return [sample(source, `${source}; ${[1, 2, 3].map(showCell).join('')}`, expected)];
  },
  stk32(name, a, b) {
    const { source, expected } = MEANINGS.stk32(name, a, b);
    return [leaving(source, ...expected)];
  },
  // Showing one register spoils the others, so the source is run once for each.
  reg16(name, a, b) {
    const { source, expected } = MEANINGS.reg16(name, a, b);
    return ['', 'reg16 tba', 'reg16 tca'].map((move, index) =>
      sample(`${source}; ${move}`, `${source}; ${move}; ${SHOW_A}`, [expected[index]]),
    );
  },
};

/** The first tells signed from unsigned, and is a shift of over 31. */
const PAIRS = [
  [-1234567854, 234567],
  [5, 5],
  [-0x80000000, -1],
  [0, 1],
  [0x7fffffff, -33],
];

const SITE = `${push(0)}; flow caller; ${push('site')}; stk32 sub`;
/** Only a call that returns leaves the frames as the next sample expects them, so a failed check throws. */
const failing = (check: string): string =>
  `flow catch caught; ${check}; site: ${push(-1)}; failed: ${SITE}; flow throw; caught:`;
const choosing = (index: number): string =>
  `${push(index)}; flow table 2 other; stk32 goto first; stk32 goto second
   other: ${push(30)}; second: ${push(20)}; first: ${push(10)}`;

const FLOW = [
  leaving(
    `${push(1)}; stk32 store 0; flow call inner; stk32 load 0; stk32 goto end
     inner: flow enter 2 1; stk32 load 0; flow depth; ${push(5)}; stk32 store 0; flow return; end:`,
    ...[0, 1, 1],
  ),
  leaving(choosing(0), 10),
  leaving(choosing(1), 20, 10),
  leaving(choosing(-1), 30, 20, 10),
  leaving(`flow address there; flow jump; ${push(1)}; there: ${push(2)}`, 2),
  leaving(
    `flow catch caught; flow call inner; ${push(-1)}
     inner: flow catch wrong; flow uncatch; ${push(77)}; flow throw; wrong: ${push(-2)}; caught: flow depth`,
    ...[77, 0],
  ),
  leaving(failing(`${push(9, -5)}; flow check 1 failed; ${push(8, 0)}; flow check 1 failed`), 9, -5, 0),
  leaving(
    `flow call outer; stk32 goto end
     outer: flow enter 3 2; ${push(11)}; stk32 store 1; flow call inner; stk32 load 1; flow return
     inner: flow enter 0 0; ${push(1)}; flow roots; stk32 swap; ${push(1)}; stk32 add
       stk32 dup; flow peek; stk32 swap; ${push(12)}; stk32 swap; flow poke; flow return; end:`,
    ...[2, 11, 12],
  ),
  ...Object.entries({ ifltu: [0, 0, 1], ifleu: [0, 1, 1], ifgtu: [1, 0, 0], ifgeu: [1, 1, 0] }).flatMap(
    ([name, jumps]) =>
      [-1, 5, 4].map((a, index) =>
        leaving(`${push(1, a, 5)}; flow ${name} taken; stk32 pop; ${push(0)}; taken:`, jumps[index]),
      ),
  ),
];

const RESERVE = `${push(64)}; mem reserve`;
const FILL = `${push(16)}; mem data 0x8281F0FF 3 0x11223344 0x55667788; stk32 pop`;
const reading = (name: string, offset: number): string => `${push(16)}; mem ${name} ${offset}`;

const MEM = [
  leaving(`${RESERVE}; ${reading('read32', 0)}; ${push(-1)}; mem reserve`, 1, 0, 0),
  leaving(`${push(0)}; mem data 1 2 3 4; ${push(0)}; mem read32 12`, 16, 4),
  leaving(`${FILL}; ${reading('read8s', 1)}; ${reading('read8u', 1)}`, -16, 0xf0),
  leaving(`${FILL}; ${reading('read16s', 2)}; ${reading('read16u', 2)}`, -0x7d7f, 0x8281),
  leaving(`${FILL}; ${push(0x1ab, 16)}; mem write8 9; ${reading('read32', 8)}`, 0x1122ab44),
  leaving(`${FILL}; ${push(0x17bcd, 16)}; mem write16 10; ${reading('read32', 8)}`, 0x7bcd3344),
  leaving(`${push(-2, 20)}; mem write32 4; ${reading('read32', 8)}`, -2),
  leaving(
    `${FILL}; ${push(25, 24, 4)}; mem copy; ${reading('read32', 8)}; ${reading('read32', 12)}`,
    0x22334444,
    0x55667711,
  ),
  leaving(`${FILL}; ${push(20, 8)}; mem zero; ${reading('read32', 8)}; ${reading('read32', 12)}`, 0, 0x55667788),
  leaving(
    `${FILL}; ${failing(`${push(16, 2)}; mem element 3 0 failed; ${push(8, 16, 3)}; mem element 3 1 failed`)}`,
    32,
    16,
    3,
    0,
  ),
  // With no reply to receive, both leave memory and the accumulator.
  leaving(
    `${FILL}; ${push(77)}; stk32 accset; ${push(16, 3)}; mem send; ${push(24, 4)}; mem receive; stk32 accget
     ${reading('read32', 8)}`,
    ...[77, 0x11223344],
  ),
  leaving(
    `${FILL}; ${reading('readany16s', 1)}; ${reading('readany16u', 3)}; ${reading('readany16u', 0)}`,
    -0x7e10,
    0x382,
    0xf0ff,
  ),
  leaving(`${FILL}; ${reading('readany32', 8)}; ${reading('readany32', 11)}`, 0x11223344, 0x66778811),
  ...Object.entries({
    [`${push(0x17bcd, 16)}; mem writeany16 11`]: [0xcd223344 | 0, 0x5566777b],
    [`${push(0x17bcd, 16)}; mem writeany16 10`]: [0x7bcd3344, 0x55667788],
    [`${push(0x0a0b0c0d, 16)}; mem writeany32 9`]: [0x0b0c0d44, 0x5566770a],
    [`${push(0x0a0b0c0d, 16)}; mem writeany32 12`]: [0x11223344, 0x0a0b0c0d],
    [`${push(19, 0x17e, 10)}; mem fill`]: [0x7e7e7e7e, 0x5566777e],
  }).map(([write, words]) => leaving(`${FILL}; ${write}; ${reading('read32', 8)}; ${reading('read32', 12)}`, ...words)),
  // How much there is to spare is the machine's own affair.
  leaving(`${push(7)}; mem spare; stk32 pop`, 7),
];

const moves = (family: string): Sample[] => [
  leaving(
    `${family} const -2 0x41234567; ${family} store 7 3; stk32 load 3; ${family} load 3 7`,
    0x41234567,
    0x41234567,
    -2,
  ),
  leaving(
    `${RESERVE}; ${push(-2, 0x41234567, 8)}; ${family} write 8; ${reading('read32', 0)}; ${push(0)}; ${family} read 16`,
    ...[1, -2, -2, 0x41234567],
  ),
  leaving(
    `${RESERVE}; ${push(-2, 0x41234567, 9)}; ${family} writeany 6; ${reading('read32', 0)}; ${push(2)}; ${family} readany 13`,
    ...[1, 0x67ffffff, -2, 0x41234567],
  ),
];

const WRITTEN_OUT: Record<string, Sample[]> = { flow: FLOW, mem: MEM, long: moves('long'), double: moves('double') };

/** `count` is how many operands, or pairs of them, each instruction is tried on. */
export function samplesOf(family: string, count: number): Sample[] {
  const computed = INSTRUCTIONS.filter(({ familyName }) => familyName === family).flatMap((instruction) => {
    const name = instruction.name.toLowerCase();
    if (family in BASE_FAMILIES) return PAIRS.slice(0, count).flatMap(([a, b]) => BASE_FAMILIES[family](name, a, b));
    return `${family} ${name}` in ARITHMETIC ? [arithmeticSample(`${family} ${name}`, count)] : [];
  });
  return [...computed, ...(WRITTEN_OUT[family] ?? [])];
}
