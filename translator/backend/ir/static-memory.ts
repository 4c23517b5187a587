// The memory that a program starts with: bytes at fixed addresses, which the front end lays out.

import type { Label } from '../../../src/assembler/packed.ts';
import type { NamedValue } from './nodes.ts';

/** The first two words stay zero, so that address 0 is nothing's, and fails as the base of an `element`. */
const RESERVED_BYTES = 8;

export class StaticMemory {
  /** Where it ends so far. In the image, where it ends in all: what lies beyond is the program's to reserve. */
  readonly end: NamedValue = { name: '@memoryEnd', value: RESERVED_BYTES };
  /** By address / 4, and absent where zero. Only the assembler knows the value of a label. */
  readonly words: (number | Label | undefined)[] = [];

  get size(): number {
    return this.end.value;
  }

  /** Zeros, at a multiple of 4. */
  allocate(bytes: number): number {
    const address = this.size;
    this.end.value += Math.ceil(bytes / 4) * 4;
    return address;
  }

  setWord(address: number, value: number | Label): void {
    this.words[address >>> 2] = value;
  }

  /** Sets 1, 2 or 4 bytes that are still zero, and lie within one word. */
  setBits(address: number, value: number, bytes: number): void {
    const bits = bytes === 4 ? value : value & ((1 << (8 * bytes)) - 1);
    this.words[address >>> 2] = ((this.words[address >>> 2] as number) ?? 0) | (bits << (8 * (address & 3)));
  }

  /** Allocates room for the values, and gives its address. */
  table(values: ArrayLike<number>, bytesEach: number): number {
    const address = this.allocate(values.length * bytesEach);
    for (let index = 0; index < values.length; index++)
      this.setBits(address + index * bytesEach, values[index], bytesEach);
    return address;
  }
}
