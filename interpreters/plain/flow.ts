// The executor of FLOW: calls, exceptions, computed jumps, and what STK32 lacks for words. frames.ts has the state, and
// defines frame, level, handler, root and place.

import { FLOW } from '../../src/opcodes.ts';
import { noCaseFor, Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { type Frames, LARGEST_HANDLER, NO_HANDLER } from './frames.ts';
import type { Stack } from './stack.ts';
import { nonZero, type Stk32 } from './stk32.ts';

type UnsignedJump = FLOW.IFLTU | FLOW.IFLEU | FLOW.IFGTU | FLOW.IFGEU;
type OnTwoWords = UnsignedJump | FLOW.ISEQ | FLOW.ISNE | FLOW.ISLT | FLOW.ISLTU | FLOW.DIVU | FLOW.REMU;

export class Flow implements Executor {
  private readonly machine: Machine;
  private readonly stack: Stack;
  private readonly frames: Frames;

  constructor(machine: Machine, { stack, frames }: Stk32) {
    this.machine = machine;
    this.stack = stack;
    this.frames = frames;
  }

  // biome-ignore format: a line per instruction
  execute(number: FLOW): void {
    const { machine, stack, frames } = this;
    switch (number) {
      case FLOW.CALL: frames.suspend(machine.next, true); machine.jump(machine.target(0)); break;
      case FLOW.ENTER: frames.enter(machine.byte(0), machine.byte(1)); break;
      case FLOW.RETURN: this.return(); break;
      case FLOW.TABLE: this.table(stack.pop() >>> 0); break;
      case FLOW.ADDRESS: stack.push(machine.target(0)); break;
      case FLOW.JUMP: machine.jump(stack.pop() >>> 0); break;
      case FLOW.CATCH: frames.handler = Math.min(machine.target(0), LARGEST_HANDLER); break;
      case FLOW.UNCATCH: frames.handler = NO_HANDLER; break;
      case FLOW.THROW: stack.push(stack.pop()); this.unwind(); break;
      case FLOW.CHECK: { const a = stack.pop(); if (a !== 0) stack.push(a); else this.fail(0, []); break; }
      case FLOW.DEPTH: stack.push(frames.level); break;
      case FLOW.CALLER: stack.push(frames.returnAddresses[this.popLevel()]); break;
      case FLOW.ROOTS: { const level = this.popLevel(); stack.push(frames.baseAt(level)); stack.push(frames.rootsAt(level)); break; }
      case FLOW.PEEK: stack.push(frames.slots[this.popPlace()]); break;
      case FLOW.POKE: { const place = this.popPlace(); frames.slots[place] = stack.pop(); break; }
      case FLOW.SELECT: this.select(stack.pop(), stack.pop(), stack.pop()); break;
      default: this.executeOnTwo(number, stack.pop(), stack.pop());
    }
  }

  // biome-ignore format: a line per instruction
  private executeOnTwo(number: OnTwoWords, b: number, a: number): void {
    const { stack } = this;
    switch (number) {
      case FLOW.IFLTU: this.jumpIf(a >>> 0 < b >>> 0); break;
      case FLOW.IFLEU: this.jumpIf(a >>> 0 <= b >>> 0); break;
      case FLOW.IFGTU: this.jumpIf(a >>> 0 > b >>> 0); break;
      case FLOW.IFGEU: this.jumpIf(a >>> 0 >= b >>> 0); break;
      case FLOW.ISEQ: stack.push(Number(a === b)); break;
      case FLOW.ISNE: stack.push(Number(a !== b)); break;
      case FLOW.ISLT: stack.push(Number(a < b)); break;
      case FLOW.ISLTU: stack.push(Number(a >>> 0 < b >>> 0)); break;
      case FLOW.DIVU: stack.push((a >>> 0) / (nonZero(b) >>> 0)); break;
      case FLOW.REMU: stack.push((a >>> 0) % (nonZero(b) >>> 0)); break;
      default: noCaseFor(number);
    }
  }

  private select(condition: number, b: number, a: number): void {
    this.stack.push(condition !== 0 ? a : b);
  }

  private jumpIf(condition: boolean): void {
    if (condition) this.machine.jump(this.machine.target(0));
  }

  /** Ends frames until one has a handler, and goes there. */
  unwind(): void {
    const { frames } = this;
    while (frames.handler === NO_HANDLER) {
      if (frames.level === 0) throw new Trap('no frame has a handler');
      frames.resume();
    }
    this.machine.jump(frames.handler);
    frames.handler = NO_HANDLER;
  }

  /** A check has failed. Its last two operands, from `offset` on, are the words to drop and the code to call. */
  fail(offset: number, passed: readonly number[]): void {
    const { machine, stack } = this;
    for (let count = machine.byte(offset); count > 0; count--) stack.pop();
    for (const word of passed) stack.push(word);
    this.frames.suspend(machine.next, false);
    machine.jump(machine.target(offset + 1));
  }

  private return(): void {
    const { frames } = this;
    if (frames.level === 0) throw new Trap('there is no call to return from');
    if (!frames.resume()) throw new Trap('a failed check cannot be returned to');
    this.machine.jump(frames.returnAddresses[frames.level]);
  }

  private table(index: number): void {
    const { machine } = this;
    const entrySize = machine.next - machine.at - 2;
    machine.jump(index < machine.half(0) ? machine.next + index * entrySize : machine.target(2));
  }

  private popLevel(): number {
    const level = this.stack.pop();
    if (level < 0 || level >= this.frames.level) throw new Trap(`no frame is suspended at level ${level}`);
    return level;
  }

  private popPlace(): number {
    const place = this.stack.pop();
    if (place < 0 || place >= this.frames.base) throw new Trap(`${place} is not the place of a root`);
    return place;
  }
}
