import { Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { Arrays } from './arrays.ts';
import { Frames } from './frames.ts';
import { Stack } from './stack.ts';

function nonZero(divisor: number): number {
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
  execute(number: number): void {
    const { machine, stack, frames, arrays } = this;
    switch (number) {
      case 0: /* CONST */ stack.push(machine.word(0)); break;
      case 1: /* LOAD */ stack.push(frames.slots[frames.placeOf(machine.byte(0))]); break;
      case 3: /* STORE */ frames.slots[frames.placeOf(machine.byte(0))] = stack.pop(); break;
      case 5: /* POP */ stack.pop(); break;
      case 6: /* DUP */ { const a = stack.pop(); stack.push(a); stack.push(a); break; }
      case 15: /* NEG */ stack.push(-stack.pop() | 0); break;
      case 28: /* GOTO */ this.jumpIf(true); break;
      case 29: /* NEWARRAY */ stack.push(arrays.create(stack.pop())); break;
      case 30: /* ARRAYLENGTH */ stack.push(arrays.lengthOf(stack.pop())); break;
      case 31: /* ACCSET */ machine.accumulator = stack.pop(); break;
      case 32: /* ACCGET */ stack.push(machine.accumulator); break;
      default: { const b = stack.pop(); this.executeOnTwo(number, stack.pop(), b); }
    }
  }

  // biome-ignore format: a line per instruction
  private executeOnTwo(number: number, a: number, b: number): void {
    const { stack, arrays } = this;
    switch (number) {
      case 2: /* ALOAD */ stack.push(arrays.get(a, b)); break;
      case 4: /* ASTORE */ arrays.set(stack.pop(), a, b); break;
      case 7: /* DUPx1 */ stack.push(b); stack.push(a); stack.push(b); break;
      case 8: /* DUPx2 */ { const z = stack.pop(); stack.push(b); stack.push(z); stack.push(a); stack.push(b); break; }
      case 9: /* SWAP */ stack.push(b); stack.push(a); break;
      case 10: /* ADD */ stack.push((a + b) | 0); break;
      case 11: /* SUB */ stack.push((a - b) | 0); break;
      case 12: /* MUL */ stack.push(Math.imul(a, b)); break;
      case 13: /* DIV */ stack.push((a / nonZero(b)) | 0); break;
      case 14: /* REM */ stack.push(Math.abs(a % nonZero(b)) | 0); break;
      case 16: /* SHL */ stack.push(a << b); break;
      case 17: /* SHR */ stack.push(a >> b); break;
      case 18: /* USHR */ stack.push((a >>> b) | 0); break;
      case 19: /* AND */ stack.push(a & b); break;
      case 20: /* OR */ stack.push(a | b); break;
      case 21: /* XOR */ stack.push(a ^ b); break;
      case 22: /* IFEQ */ this.jumpIf(a === b); break;
      case 23: /* IFNE */ this.jumpIf(a !== b); break;
      case 24: /* IFLT */ this.jumpIf(a < b); break;
      case 25: /* IFLE */ this.jumpIf(a <= b); break;
      case 26: /* IFGT */ this.jumpIf(a > b); break;
      case 27: /* IFGE */ this.jumpIf(a >= b); break;
    }
  }

  private jumpIf(condition: boolean): void {
    if (condition) this.machine.jump(this.machine.target(0));
  }
}
