// How a test shows a result on each family, using as little of it as it can.

import type { Machine } from '../../interpreters/machine.ts';
import type { Dmm32 } from '../../interpreters/plain/dmm32.ts';
import type { Reg16 } from '../../interpreters/plain/reg16.ts';
import type { Stk32 } from '../../interpreters/plain/stk32.ts';
import type { Instruction } from '../../src/instructions.ts';

export interface Way {
  /** What a case has left, in the order in which it is shown. */
  results(machine: Machine, subject: Instruction): number[];
  /** Each writes, and uses up, the result at an index. */
  lowByte(index: number): string;
  /** Writes 1 if it is as expected, and otherwise 0. */
  verdict(index: number, expected: number): string;
  /** Writes four bytes, the lowest first. */
  whole(index: number): string;
}

const choice = (test: string, put: (value: number) => string): string =>
  `StartNamespace; ${test} same; ${put(0)}; uni jimpl UNI:JIMPL end; same: ${put(1)}; end: uni out; EndNamespace`;

const DMM32: Way = {
  results: (machine, { name }) =>
    (name === 'DIV' ? [3, 4] : [3]).map((cell) => (machine.units[1] as Dmm32).cells.get(cell)),
  lowByte: (index) => `dmm32 accset ${3 + index}; uni out`,
  verdict: (index, expected) =>
    choice(`dmm32 imm ${expected} 5; dmm32 jmpeq ${3 + index} 5`, (value) => `dmm32 imm ${value} 5; dmm32 accset 5`),
  whole: (index) =>
    [0, 8, 16, 24]
      .map((shift) => `dmm32 imm ${shift} 5; dmm32 shr ${3 + index} 5 5; dmm32 accset 5; uni out`)
      .join(';'),
};

const STK32: Way = {
  results(machine) {
    const { words, height } = (machine.units[2] as Stk32).stack;
    return [...words.subarray(0, height)].reverse();
  },
  lowByte: () => 'stk32 accset; uni out',
  verdict: (_, expected) =>
    choice(`stk32 const ${expected}; stk32 ifeq`, (value) => `stk32 const ${value}; stk32 accset`),
  whole: () => `${'stk32 dup; stk32 accset; uni out; stk32 const 8; stk32 ushr;'.repeat(4)} stk32 pop`,
};

const REG16: Way = {
  results: (machine) => [(machine.units[3] as Reg16).registers[0]],
  lowByte: () => 'reg16 accset; uni out',
  verdict: (_, expected) =>
    choice(`reg16 ldc ${expected}; reg16 xor; reg16 bze`, (value) => `reg16 lda ${value}; reg16 accset`),
  whole: () =>
    `reg16 accset; uni out; ${'reg16 shr;'.repeat(8)} reg16 accset; uni out; reg16 lda 0; reg16 accset; uni out; uni out`,
};

/** These cases write for themselves. */
const SYS: Way = { results: () => [], lowByte: () => '', verdict: () => '', whole: () => '' };

export function wayFor({ familyName }: Instruction): Way {
  return { dmm32: DMM32, reg16: REG16, sys: SYS }[familyName] ?? STK32;
}
