import { Trap } from '../fault.ts';
import type { Memory } from '../memory.ts';

// One 64-bit value, seen three ways.
const HALVES = new Int32Array(2);
const AS_LONG = new BigInt64Array(HALVES.buffer);
const AS_DOUBLE = new Float64Array(HALVES.buffer);
const AS_FLOAT = new Float32Array(HALVES.buffer);

/** The operand stack. */
export class Stack {
  words = new Int32Array(64);
  height = 0;
  private readonly memory: Memory;

  constructor(memory: Memory) {
    this.memory = memory;
  }

  push(value: number): void {
    if (this.height === this.words.length) this.grow();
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
    this.memory.charge(this.words.byteLength);
    const larger = new Int32Array(2 * this.words.length);
    larger.set(this.words);
    this.words = larger;
  }
}
