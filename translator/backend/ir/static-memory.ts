// The memory that a program starts with: bytes at fixed addresses, and the DATA instructions that write them.

import type { Constant } from '../../java/classfile/model.ts';
import type { Assembly } from '../emit/assembly.ts';

/** The first two words stay zero, so that null seems to have no class and no elements. */
const RESERVED_BYTES = 8;
const WORDS_PER_DATA = 4;

const scratch = new DataView(new ArrayBuffer(8));

/** The one or two words of a number, the low one first. */
export function wordsOfNumber(value: Constant): number[] {
  if (value.type === 'int') return [value.value];
  if (value.type === 'float') scratch.setFloat32(0, value.value, true);
  else if (value.type === 'double') scratch.setFloat64(0, value.value, true);
  else if (value.type === 'long') scratch.setBigInt64(0, value.value, true);
  return value.type === 'float' ? [scratch.getInt32(0, true)] : [scratch.getInt32(0, true), scratch.getInt32(4, true)];
}

export class StaticMemory {
  size = RESERVED_BYTES;
  /** By word. A string is a label, whose value only the assembler knows. */
  private readonly words: (number | string)[] = [0, 0];
  private readonly texts = new Map<string, number>();

  allocate(bytes: number): number {
    const address = this.size;
    this.size += (bytes + 3) & ~3;
    while (this.words.length < this.size / 4) this.words.push(0);
    return address;
  }

  setWord(address: number, value: number | string): void {
    this.words[address >> 2] = value;
  }

  /** Sets bytes that are still zero, and lie within one word. */
  setBits(address: number, value: number, bytes: number): void {
    const bits = bytes === 4 ? value : value & ((1 << (8 * bytes)) - 1);
    this.words[address >> 2] = (this.words[address >> 2] as number) | (bits << (8 * (address & 3)));
  }

  table(values: readonly number[], bytesEach: number): number {
    const address = this.allocate(values.length * bytesEach);
    for (const [index, value] of values.entries()) this.setBits(address + index * bytesEach, value, bytesEach);
    return address;
  }

  /** 16-bit numbers ended by a zero. Equal lists are shared. */
  list(values: readonly number[]): number {
    return this.shared(`list ${values}`, () => this.table([...values, 0], 2));
  }

  /** Text ended by a zero, as java.svm.Console.stringAt reads it: each UTF-16 unit as UTF-8. */
  text(text: string): number {
    return this.shared(`text ${text}`, () => {
      const bytes = text.split('').flatMap((character) => {
        const unit = character.charCodeAt(0);
        if (unit > 0 && unit < 0x80) return [unit];
        const last = 0x80 | (unit & 0x3f);
        return unit < 0x800 ? [0xc0 | (unit >> 6), last] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), last];
      });
      return this.table([...bytes, 0], 1);
    });
  }

  emit(assembly: Assembly): void {
    const { words } = this;
    let next = -1;
    for (let index = 0; index < words.length; index++) {
      if (
        words[index] === 0 &&
        (index !== next || words.slice(index, index + WORDS_PER_DATA).every((word) => word === 0))
      )
        continue;
      if (index !== next) {
        if (next >= 0) assembly.emit('stk32 pop');
        assembly.emit('stk32 const', 4 * index);
      }
      assembly.emit('mem data', ...Array.from({ length: WORDS_PER_DATA }, (_, word) => words[index + word] ?? 0));
      next = index + WORDS_PER_DATA;
      index = next - 1;
    }
    if (next >= 0) assembly.emit('stk32 pop');
  }

  private shared(key: string, make: () => number): number {
    const address = this.texts.get(key) ?? make();
    this.texts.set(key, address);
    return address;
  }
}
