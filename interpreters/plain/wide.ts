// The LONG, FLOAT and DOUBLE families.

import { Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { compareDoubles, doubleToInt, doubleToLong, longToFloat } from '../numbers.ts';
import type { Mem } from './mem.ts';
import type { Stack } from './stack.ts';
import type { Stk32 } from './stk32.ts';

/** Instructions 0 to 4 of LONG and of DOUBLE, which only move two words. */
export class WideMoves {
  private readonly machine: Machine;
  private readonly stk32: Stk32;
  private readonly mem: Mem;

  constructor(machine: Machine, stk32: Stk32, mem: Mem) {
    this.machine = machine;
    this.stk32 = stk32;
    this.mem = mem;
  }

  execute(number: number): void {
    const { machine } = this;
    const { stack, frames } = this.stk32;
    const { view } = machine.memory;
    const place = number === 3 ? this.mem.popSource(8) : number === 4 ? this.mem.popTarget(8) : 0;
    for (let half = 0; half < 2; half++) {
      // biome-ignore format: a line per instruction
      switch (number) {
        case 0: /* CONST */ stack.push(machine.word(4 * half)); break;
        case 1: /* LOAD */ stack.push(frames.slots[frames.placeOf(machine.byte(half))]); break;
        case 2: /* STORE */ frames.slots[frames.placeOf(machine.byte(1 - half))] = stack.pop(); break;
        case 3: /* READ */ stack.push(view.getInt32(place + 4 * half, true)); break;
        case 4: /* WRITE */ view.setInt32(place + 4 * (1 - half), stack.pop(), true); break;
      }
    }
  }
}

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new Trap('division by zero');
  return divisor;
}

export function longExecutor(stack: Stack, moves: WideMoves): Executor {
  const popCount = (): bigint => BigInt(stack.pop() & 63);
  // biome-ignore format: a line per instruction
  const executeOnTwo = (number: number, b: bigint, a: bigint): void => {
    switch (number) {
      case 5: /* ADD */ stack.pushLong(a + b); break;
      case 6: /* SUB */ stack.pushLong(a - b); break;
      case 7: /* MUL */ stack.pushLong(a * b); break;
      case 8: /* DIV */ stack.pushLong(a / nonZero(b)); break;
      case 9: /* REM */ stack.pushLong(a % nonZero(b)); break;
      case 14: /* AND */ stack.pushLong(a & b); break;
      case 15: /* OR */ stack.pushLong(a | b); break;
      case 16: /* XOR */ stack.pushLong(a ^ b); break;
      case 17: /* CMP */ stack.push(a < b ? -1 : a > b ? 1 : 0); break;
    }
  };
  // biome-ignore format: a line per instruction
  const execute = (number: number): void => {
    switch (number) {
      case 0: case 1: case 2: case 3: case 4: moves.execute(number); break;
      case 10: /* NEG */ stack.pushLong(-stack.popLong()); break;
      case 11: /* SHL */ { const count = popCount(); stack.pushLong(stack.popLong() << count); break; }
      case 12: /* SHR */ { const count = popCount(); stack.pushLong(stack.popLong() >> count); break; }
      case 13: /* USHR */ { const count = popCount(); stack.pushLong(BigInt.asUintN(64, stack.popLong()) >> count); break; }
      case 18: /* FROMINT */ { const a = stack.pop(); stack.push(a); stack.push(a >> 31); break; }
      default: executeOnTwo(number, stack.popLong(), stack.popLong());
    }
  };
  return { execute };
}

export function floatExecutor(stack: Stack): Executor {
  // A double holds the exact result to more than twice a float's precision, so rounding twice is harmless.
  // biome-ignore format: a line per instruction
  const execute = (number: number): void => {
    switch (number) {
      case 0: /* ADD */ stack.pushFloat(stack.popFloat() + stack.popFloat()); break;
      case 1: /* SUB */ { const b = stack.popFloat(); stack.pushFloat(stack.popFloat() - b); break; }
      case 2: /* MUL */ stack.pushFloat(stack.popFloat() * stack.popFloat()); break;
      case 3: /* DIV */ { const b = stack.popFloat(); stack.pushFloat(stack.popFloat() / b); break; }
      case 4: /* FROMLONG */ stack.pushFloat(longToFloat(stack.popLong())); break;
      case 5: /* FROMDOUBLE */ stack.pushFloat(stack.popDouble()); break;
      case 6: /* TODOUBLE */ stack.pushDouble(stack.popFloat()); break;
    }
  };
  return { execute };
}

export function doubleExecutor(stack: Stack, moves: WideMoves): Executor {
  // biome-ignore format: a line per instruction
  const executeOnTwo = (number: number, b: number, a: number): void => {
    switch (number) {
      case 5: /* ADD */ stack.pushDouble(a + b); break;
      case 6: /* SUB */ stack.pushDouble(a - b); break;
      case 7: /* MUL */ stack.pushDouble(a * b); break;
      case 8: /* DIV */ stack.pushDouble(a / b); break;
      case 11: /* CMPL */ stack.push(compareDoubles(a, b, -1)); break;
      case 12: /* CMPG */ stack.push(compareDoubles(a, b, 1)); break;
    }
  };
  // biome-ignore format: a line per instruction
  const execute = (number: number): void => {
    switch (number) {
      case 0: case 1: case 2: case 3: case 4: moves.execute(number); break;
      case 9: /* NEG */ { const high = stack.pop(); stack.push(stack.pop()); stack.push(high ^ (1 << 31)); break; }
      case 10: /* SQRT */ stack.pushDouble(Math.sqrt(stack.popDouble())); break;
      case 13: /* FROMINT */ stack.pushDouble(stack.pop()); break;
      case 14: /* FROMLONG */ stack.pushDouble(Number(stack.popLong())); break;
      case 15: /* TOINT */ stack.push(doubleToInt(stack.popDouble())); break;
      case 16: /* TOLONG */ stack.pushLong(doubleToLong(stack.popDouble())); break;
      default: executeOnTwo(number, stack.popDouble(), stack.popDouble());
    }
  };
  return { execute };
}
