// How an image shows a result on each family, using as little of the family as it can.
//
//   verdict  writes a byte if the result is as expected, and otherwise halts. It needs a comparison and no accumulator.
//   lowByte  writes the low byte. It needs the accumulator and no comparison.
//   whole    writes four bytes, the lowest first. It needs shifts, so it serves only to say what a wrong result was.

import { type Case, type Check, hex, JUMP, OUT, push } from './check.ts';

export type Way = 'verdict' | 'lowByte' | 'whole';

export interface Presenter extends Record<Way, (result: string, expected: number) => string> {
  /** Comes before each case. */
  readonly start: string;
  /** Writes all that a case has left, whole. */
  survey(each: Case): string;
  /** Takes a case's results from the front of what the surveys wrote. */
  take(each: Case, words: number[]): number[];
  /** Writes a byte if the result is above the bound. It shows a word where the shifts would need the faulty instruction. */
  above?(result: string, bound: number): string;
  /** Where one of `count` results is, as `in cell 3`, unless that goes without saying. */
  place(result: string, index: number, count: number): string;
}

const orHalt = (jump: string): string =>
  `StartNamespace; ${jump} holds; ${JUMP} ImageSize; holds: ${OUT}; EndNamespace`;

function named(ways: Pick<Presenter, Way | 'above' | 'place'>): Presenter {
  return {
    ...ways,
    start: '',
    survey: ({ results = [] }) => results.map(ways.whole).join('; '),
    take: ({ results = [] }, words) => words.splice(0, results.length),
  };
}

const SCRATCH = 9;
const DMM32 = named({
  verdict: (cell, expected) => orHalt(`dmm32 imm ${expected} ${SCRATCH}; dmm32 jmpeq ${cell} ${SCRATCH}`),
  lowByte: (cell) => `dmm32 accset ${cell}; ${OUT}`,
  whole: (cell) =>
    [0, 8, 16, 24]
      .map(
        (shift) =>
          `dmm32 imm ${shift} ${SCRATCH}; dmm32 shr ${cell} ${SCRATCH} ${SCRATCH}; dmm32 accset ${SCRATCH}; ${OUT}`,
      )
      .join('; '),
  above: (cell, bound) => orHalt(`dmm32 imm ${bound} ${SCRATCH}; dmm32 jmpgr ${cell} ${SCRATCH}`),
  place: (cell, _, count) => (count > 1 ? `in cell ${hex(Number(cell))}` : ''),
});

/** A case has moved the register to A. */
const REG16 = named({
  verdict: (_, expected) => orHalt(`reg16 ldc ${expected}; reg16 xor; reg16 bze`),
  lowByte: () => `reg16 accset; ${OUT}`,
  whole: () =>
    `reg16 accset; ${OUT}; ${'reg16 shr;'.repeat(8)} reg16 accset; ${OUT}; reg16 lda 0; reg16 accset; ${OUT}; ${OUT}`,
  place: (register) => `in ${register}`,
});

/** It lies beneath each case's words and counts as its last result, so a word too many or too few shows. */
const BOTTOM = 0x5ea1ed77;
const BYTES_OF_TOP = [0, 8, 16, 24]
  .map((shift) => `stk32 dup; ${push(shift)}; stk32 ushr; stk32 accset; ${OUT}`)
  .join('; ');

const STACK: Presenter = {
  verdict: (_, expected) => orHalt(`${push(expected)}; stk32 ifeq`),
  lowByte: () => `stk32 accset; ${OUT}`,
  whole: () => `${BYTES_OF_TOP}; stk32 pop`,
  start: push(BOTTOM),
  survey: () => `@survey: ${BYTES_OF_TOP}; ${push(BOTTOM)}; stk32 ifne @survey`,
  take: (_, words) => words.splice(0, words.indexOf(BOTTOM) + 1),
  place(_, index, count) {
    if (index === count - 1) return 'in the word that was on the stack beforehand';
    return count > 2 ? `in word ${index + 1} from the top` : '';
  },
};

/** Cases that write for themselves have none. */
export function presenterFor({ subjects, writes }: Check): Presenter | undefined {
  return writes ? undefined : ({ DMM32, REG16 }[subjects[0].split(':')[0]] ?? STACK);
}
