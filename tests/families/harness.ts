// Runs STK32 assembly on a chosen machine, and reads back the words that it shows.

import { runAssembly } from '../support/machine.ts';

export type Machine = NonNullable<Parameters<typeof runAssembly>[1]>;

export const NATIVE: Machine = { engine: 'stk32', provide: 'stk32,flow,mem,long,float,double,sys' };

/** UNI and one family, so that every routine is in use. */
export const base = (family: 'stk32' | 'dmm32' | 'reg16'): Machine => ({ engine: family, provide: family });

export const lacking = (instruction: string): Machine => ({ ...NATIVE, without: instruction.replace(' ', ':') });

export const MACHINES: [string, Machine][] = [
  ['natively', NATIVE],
  ['on stk32', base('stk32')],
  ['on dmm32', base('dmm32')],
  ['on reg16', base('reg16')],
];

/** A word leaves as five characters of seven bits, which any text encoding keeps. */
const SHOW = `
Instruction own 0 SHOW
Emulate own SHOW
  uni epccopy AddressWidth back
  ${'stk32 dup\nstk32 const 127\nstk32 and\nstk32 accset\nuni out\nstk32 const 7\nstk32 ushr\n'.repeat(5)}
  stk32 pop
  uni jimpl UNI:JIMPL back:
EndEmulate`;

export const push = (...words: (number | string)[]): string => words.map((word) => `stk32 const ${word}`).join('\n');

/** Pops and shows that many words, the top one first. */
export const show = (count = 1): string => 'own show\n'.repeat(count);

/** Some assembly, and a check that takes the words that it showed from the front of a list. */
export interface Sample {
  source: string;
  check(words: number[]): void;
}

/** The assembly of a program that shows words. Statements may be separated by semicolons. */
export const showing = (program: string): string => `${SHOW}\n${program.replaceAll(';', '\n')}`;

export function wordsIn(output: string): number[] {
  const groups = output.match(/.{1,5}/gs) ?? [];
  return groups.map((group) =>
    [...group].reduce((word, digit, index) => word | (digit.charCodeAt(0) << (7 * index)), 0),
  );
}

export const wordsShown = (program: string, machine: Machine): number[] =>
  wordsIn(runAssembly(showing(program), { maxSteps: 2e9, ...machine }).output);
