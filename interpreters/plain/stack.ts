// The operand stack, of 32-bit words. A long or a double takes two, with the high one on top. Its capacity is charged
// against the limit on memory as it grows.

import { Trap } from '../fault.ts';
import type { Memory } from '../memory.ts';

// One 64-bit value, seen three ways.
const HALVES = new Int32Array(2);
const AS_LONG = new BigInt64Array(HALVES.buffer);
const AS_DOUBLE = new Float64Array(HALVES.buffer);
const AS_FLOAT = new Float32Array(HALVES.buffer);

const FREE_WORDS = 64;
const LARGEST_GROWTH = 4096;

export class Stack {
  readonly words: Int32Array;
  height = 0;
  /** How many words are paid for. */
  capacity = FREE_WORDS;
  private readonly memory: Memory;

  constructor(memory: Memory) {
    this.memory = memory;
    this.words = memory.words.subarray(memory.stackStart / 4, memory.flatStart / 4);
  }

  push(value: number): void {
    if (this.height === this.capacity) this.grow();
    this.words[this.height++] = value;
  }

  pop(): number {
    if (this.height === 0) throw new Trap('the stack is empty');
    return this.words[--this.height];
  }

  pushLong(value: bigint): void {
    AS_LONG[0] = value;
    this.pushHalves();
  }

  popLong(): bigint {
    this.popHalves();
    return AS_LONG[0];
  }

  pushDouble(value: number): void {
    AS_DOUBLE[0] = value;
    this.pushHalves();
  }

  popDouble(): number {
    this.popHalves();
    return AS_DOUBLE[0];
  }

  pushFloat(value: number): void {
    AS_FLOAT[0] = value;
    this.push(HALVES[0]);
  }

  popFloat(): number {
    HALVES[0] = this.pop();
    return AS_FLOAT[0];
  }

  private pushHalves(): void {
    this.push(HALVES[0]);
    this.push(HALVES[1]);
  }

  private popHalves(): void {
    HALVES[1] = this.pop();
    HALVES[0] = this.pop();
  }

  private grow(): void {
    const more = Math.min(this.capacity, LARGEST_GROWTH);
    this.memory.charge(4 * more);
    this.capacity += more;
  }
}
