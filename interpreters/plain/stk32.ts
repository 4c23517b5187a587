// The executor of STK32, the stack machine. It owns the stack of 32-bit words, the slots (a program's variables) and
// the arrays. The optional families, all but SYS, work on the same stack.

import { STK32 } from '../../src/opcodes.ts';
import { noCaseFor, Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { Arrays } from './arrays.ts';
import { Frames } from './frames.ts';
import { Stack } from './stack.ts';

/** The instructions that start by popping two words. */
// biome-ignore format: a list
type OnTwoWords = Exclude<
  STK32,
  | STK32.CONST | STK32.LOAD | STK32.STORE | STK32.POP | STK32.DUP | STK32.NEG | STK32.GOTO
  | STK32.NEWARRAY | STK32.ARRAYLENGTH | STK32.ACCSET | STK32.ACCGET
>;

export function nonZero(divisor: number): number {
  if (divisor === 0) throw new Trap('division by zero');
  return divisor;
}

export class Stk32 implements Executor {
  readonly stack: Stack;
  readonly frames: Frames;
  readonly arrays: Arrays;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.stack = new Stack(machine.memory);
    this.frames = new Frames(machine.memory);
    this.arrays = new Arrays(machine);
  }

  // biome-ignore format: a line per instruction
  execute(number: STK32): void {
    const { machine, stack, frames, arrays } = this;
    switch (number) {
      case STK32.CONST: stack.push(machine.word(0)); break;
      case STK32.LOAD: stack.push(frames.slots[frames.placeOf(machine.byte(0))]); break;
      case STK32.STORE: frames.slots[frames.placeOf(machine.byte(0))] = stack.pop(); break;
      case STK32.POP: stack.pop(); break;
      case STK32.DUP: { const a = stack.pop(); stack.push(a); stack.push(a); break; }
      case STK32.NEG: stack.push(-stack.pop() | 0); break;
      case STK32.GOTO: this.jumpIf(true); break;
      case STK32.NEWARRAY: stack.push(arrays.create(stack.pop())); break;
      case STK32.ARRAYLENGTH: stack.push(arrays.lengthOf(stack.pop())); break;
      case STK32.ACCSET: machine.accumulator = stack.pop(); break;
      case STK32.ACCGET: stack.push(machine.accumulator); break;
      default: { const b = stack.pop(); this.executeOnTwo(number, stack.pop(), b); }
    }
  }

  // biome-ignore format: a line per instruction
  private executeOnTwo(number: OnTwoWords, a: number, b: number): void {
    const { stack, arrays } = this;
    switch (number) {
      case STK32.ALOAD: stack.push(arrays.get(a, b)); break;
      case STK32.ASTORE: arrays.set(stack.pop(), a, b); break;
      case STK32.DUPx1: stack.push(b); stack.push(a); stack.push(b); break;
      case STK32.DUPx2: { const z = stack.pop(); stack.push(b); stack.push(z); stack.push(a); stack.push(b); break; }
      case STK32.SWAP: stack.push(b); stack.push(a); break;
      case STK32.ADD: stack.push((a + b) | 0); break;
      case STK32.SUB: stack.push((a - b) | 0); break;
      case STK32.MUL: stack.push(Math.imul(a, b)); break;
      case STK32.DIV: stack.push((a / nonZero(b)) | 0); break;
      case STK32.REM: stack.push(Math.abs(a % nonZero(b)) | 0); break;
      case STK32.SHL: stack.push(a << b); break;
      case STK32.SHR: stack.push(a >> b); break;
      case STK32.USHR: stack.push((a >>> b) | 0); break;
      case STK32.AND: stack.push(a & b); break;
      case STK32.OR: stack.push(a | b); break;
      case STK32.XOR: stack.push(a ^ b); break;
      case STK32.IFEQ: this.jumpIf(a === b); break;
      case STK32.IFNE: this.jumpIf(a !== b); break;
      case STK32.IFLT: this.jumpIf(a < b); break;
      case STK32.IFLE: this.jumpIf(a <= b); break;
      case STK32.IFGT: this.jumpIf(a > b); break;
      case STK32.IFGE: this.jumpIf(a >= b); break;
      default: noCaseFor(number);
    }
  }

  private jumpIf(condition: boolean): void {
    if (condition) this.machine.jump(this.machine.target(0));
  }
}
