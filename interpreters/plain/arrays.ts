// STK32's arrays. A program holds an array by its reference, which counts from 1 into a table. An entry of the table
// is two words: the array's byte offset in the machine's buffer, and its length.

import { moveBytes } from '../bulk.ts';
import { Trap } from '../fault.ts';
import type { Machine } from '../machine.ts';
import { Layout, type Memory } from '../memory.ts';

const COUNT = Layout.arrayCount / 4;
const TABLE = Layout.arrayTable / 4;

export class Arrays {
  private readonly memory: Memory;
  private readonly words: Int32Array;
  private capacity = 0;

  constructor(private readonly machine: Machine) {
    this.memory = machine.memory;
    this.words = machine.memory.words;
  }

  create(length: number): number {
    const { words } = this;
    if (length < 0) throw new Trap(`an array cannot have ${length} elements`);
    if (words[COUNT] === this.capacity) this.growTable();
    const offset = this.memory.allocate(length);
    const reference = ++words[COUNT];
    words[this.entryOf(reference)] = offset;
    words[this.entryOf(reference) + 1] = length;
    return reference;
  }

  lengthOf(reference: number): number {
    return this.words[this.entryOf(reference) + 1];
  }

  get(reference: number, index: number): number {
    return this.words[this.elementOf(reference, index)];
  }

  set(reference: number, index: number, value: number): void {
    this.words[this.elementOf(reference, index)] = value;
  }

  private entryOf(reference: number): number {
    if (reference < 1 || reference > this.words[COUNT]) throw new Trap(`${reference} is not an array`);
    return (this.words[TABLE] >> 2) + 2 * (reference - 1);
  }

  private elementOf(reference: number, index: number): number {
    const entry = this.entryOf(reference);
    const length = this.words[entry + 1];
    if (index < 0 || index >= length) throw new Trap(`index ${index} is outside an array of ${length}`);
    return (this.words[entry] >> 2) + index;
  }

  private growTable(): void {
    const { words } = this;
    const old = words[TABLE];
    this.capacity = Math.max(16, 2 * this.capacity);
    words[TABLE] = this.memory.allocate(2 * this.capacity);
    moveBytes(this.machine, words[TABLE], old, 8 * words[COUNT]);
  }
}
