// No instruction reads the code as data, so an image fills its static memory by running DATA instructions.

import type { StaticMemory } from '../ir/static-memory.ts';
import type { Assembly } from './assembly.ts';

const WORDS_PER_DATA = 4;

/** Reserves the memory and fills it, or jumps to `noMemory`. */
export function emitData(memory: StaticMemory, assembly: Assembly, noMemory: string): void {
  // The last DATA may write a few words of zeros past the end.
  memory.allocate(4 * (WORDS_PER_DATA - 1));
  assembly.emit('stk32 const', assembly.aliasOf(memory.end));
  assembly.emit('mem reserve');
  assembly.emit('stk32 const', 0);
  assembly.emit('stk32 ifeq', noMemory);

  const { words } = memory;
  /** The index of the word whose address the last DATA left on the stack. */
  let next = -1;
  for (let index = 0; index < words.length; index++) {
    if (!words[index] && index !== next) continue;
    const group = [words[index] ?? 0, words[index + 1] ?? 0, words[index + 2] ?? 0, words[index + 3] ?? 0];
    if (!group.some(Boolean)) continue;
    if (index !== next) {
      if (next >= 0) assembly.emit('stk32 pop');
      assembly.emit('stk32 const', 4 * index);
    }
    assembly.emit('mem data', ...group);
    next = index + WORDS_PER_DATA;
    index = next - 1;
  }
  if (next >= 0) assembly.emit('stk32 pop');
}
