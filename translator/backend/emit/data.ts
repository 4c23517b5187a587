// No instruction reads the code as data, so an image fills its memory by running DATA instructions.

import type { Label } from '../../../src/assembler/packed.ts';
import { instructionNamed } from '../ir/expressions.ts';
import type { DataRun } from '../ir/nodes.ts';
import type { StaticMemory } from '../ir/static-memory.ts';
import { type Assembly, POP } from './assembly.ts';

const DATA = instructionNamed('mem data');
const WORDS_PER_DATA = 4;

/** An absent word is zero. */
type Words = ArrayLike<number | Label | undefined>;

/** Reserves the memory up to `end` and fills it, or jumps to `noMemory`. */
export function emitStaticMemory(memory: StaticMemory, assembly: Assembly, end: Label, noMemory: Label): void {
  // The last DATA may write a few words of zeros past the end.
  memory.allocate(4 * (WORDS_PER_DATA - 1));
  assembly.add(instructionNamed('stk32 const')).wordOf(end).add(instructionNamed('mem reserve'));
  assembly.constant(0);
  assembly.jump(instructionNamed('stk32 ifeq'), noMemory);

  const { words } = memory;
  for (let first = 0; first < words.length; first++) {
    if (!words[first]) continue;
    let beyond = first;
    while (words[beyond] || words[beyond + 1] || words[beyond + 2] || words[beyond + 3]) beyond += WORDS_PER_DATA;
    emitWords(assembly, 4 * first, words, first, beyond);
    first = beyond;
  }
}

/** The body of a procedure that has `data`. */
export function emitRuns(runs: readonly DataRun[], assembly: Assembly): void {
  for (const { address, words } of runs) if (words.length > 0) emitWords(assembly, address, words, 0, words.length);
  assembly.add(instructionNamed('flow return'));
}

function emitWords(assembly: Assembly, address: number, words: Words, first: number, beyond: number): void {
  assembly.constant(address);
  for (let start = first; start < beyond; start += WORDS_PER_DATA) {
    assembly.add(DATA);
    for (let index = start; index < start + WORDS_PER_DATA; index++) {
      const word = words[index] ?? 0;
      if (typeof word === 'number') assembly.word(word);
      else assembly.wordOf(word);
    }
  }
  assembly.add(POP);
}
