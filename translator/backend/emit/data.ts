// No instruction reads the code as data, so an image fills its static memory by running DATA instructions.

import type { Label } from '../../../src/assembler/packed.ts';
import { instructionNamed } from '../ir/expressions.ts';
import type { StaticMemory } from '../ir/static-memory.ts';
import { type Assembly, POP } from './assembly.ts';

const DATA = instructionNamed('mem data');
const WORDS_PER_DATA = 4;

/** Reserves the memory up to `end` and fills it, or jumps to `noMemory`. */
export function emitData(memory: StaticMemory, assembly: Assembly, end: Label, noMemory: Label): void {
  // The last DATA may write a few words of zeros past the end.
  memory.allocate(4 * (WORDS_PER_DATA - 1));
  assembly.add(instructionNamed('stk32 const')).wordOf(end).add(instructionNamed('mem reserve'));
  assembly.constant(0);
  assembly.jump(instructionNamed('stk32 ifeq'), noMemory);

  const { words } = memory;
  /** The index of the word whose address the last DATA left on the stack. */
  let next = -1;
  for (let index = 0; index < words.length; index++) {
    if (!words[index] && (index !== next || !(words[index + 1] || words[index + 2] || words[index + 3]))) continue;
    if (index !== next) {
      if (next >= 0) assembly.add(POP);
      assembly.constant(4 * index);
    }
    assembly.add(DATA);
    for (next = index; next < index + WORDS_PER_DATA; next++) {
      const word = words[next] ?? 0;
      if (typeof word === 'number') assembly.word(word);
      else assembly.wordOf(word);
    }
    index = next - 1;
  }
  if (next >= 0) assembly.add(POP);
}
