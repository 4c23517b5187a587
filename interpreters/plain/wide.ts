// The executors of LONG, FLOAT and DOUBLE. They keep no state: their values are on STK32's stack.
// A wide value, a long or a double, is two words there, with the high one on top. A float is one word.

import { DOUBLE, FLOAT, LONG } from '../../src/opcodes.ts';
import { noCaseFor, Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import {
  compareDoubles,
  countOnes,
  doubleToInt,
  doubleToLong,
  floor,
  leadingZeros,
  longToFloat,
  trailingZeros,
} from '../numbers.ts';
import type { Frames } from './frames.ts';
import type { Mem } from './mem.ts';
import type { Stack } from './stack.ts';
import type { Stk32 } from './stk32.ts';

/** The instructions that LONG and DOUBLE both have, which move two words without looking at them. */
export class WideMoves {
  private readonly machine: Machine;
  private readonly stack: Stack;
  private readonly frames: Frames;
  private readonly mem: Mem;

  constructor(machine: Machine, { stack, frames }: Stk32, mem: Mem) {
    this.machine = machine;
    this.stack = stack;
    this.frames = frames;
    this.mem = mem;
  }

  constant(): void {
    this.stack.push(this.machine.word(0));
    this.stack.push(this.machine.word(4));
  }

  load(): void {
    const { machine, stack, frames } = this;
    stack.push(frames.slots[frames.placeOf(machine.byte(0))]);
    stack.push(frames.slots[frames.placeOf(machine.byte(1))]);
  }

  store(): void {
    const { machine, stack, frames } = this;
    frames.slots[frames.placeOf(machine.byte(1))] = stack.pop();
    frames.slots[frames.placeOf(machine.byte(0))] = stack.pop();
  }

  read(): void {
    const { view } = this.machine.memory;
    const position = this.mem.popSource(8);
    this.stack.push(view.getInt32(position, true));
    this.stack.push(view.getInt32(position + 4, true));
  }

  write(): void {
    const { view } = this.machine.memory;
    const position = this.mem.popDestination(8);
    view.setInt32(position + 4, this.stack.pop(), true);
    view.setInt32(position, this.stack.pop(), true);
  }

  select(): void {
    const { stack } = this;
    const [condition, b, a] = [stack.pop(), stack.popLong(), stack.popLong()];
    stack.pushLong(condition !== 0 ? a : b);
  }
}

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new Trap('division by zero');
  return divisor;
}

type Division = LONG.DIV | LONG.REM | LONG.DIVU | LONG.REMU;
type OnTwoLongs = LONG.ADD | LONG.SUB | LONG.MUL | Division | LONG.AND | LONG.OR | LONG.XOR | LONG.CMP;

export function longExecutor(stack: Stack, moves: WideMoves): Executor {
  const popCount = (): bigint => BigInt(stack.pop() & 63);
  const countBits = (count: (low: number, high: number) => number): void => {
    const high = stack.pop();
    stack.push(count(stack.pop(), high));
  };
  // biome-ignore format: a line per instruction
  const executeOnTwo = (number: OnTwoLongs, b: bigint, a: bigint): void => {
    switch (number) {
      case LONG.ADD: stack.pushLong(a + b); break;
      case LONG.SUB: stack.pushLong(a - b); break;
      case LONG.MUL: stack.pushLong(a * b); break;
      case LONG.DIV: stack.pushLong(a / nonZero(b)); break;
      case LONG.REM: stack.pushLong(a % nonZero(b)); break;
      case LONG.DIVU: stack.pushLong(unsigned(a) / nonZero(unsigned(b))); break;
      case LONG.REMU: stack.pushLong(unsigned(a) % nonZero(unsigned(b))); break;
      case LONG.AND: stack.pushLong(a & b); break;
      case LONG.OR: stack.pushLong(a | b); break;
      case LONG.XOR: stack.pushLong(a ^ b); break;
      case LONG.CMP: stack.push(a < b ? -1 : a > b ? 1 : 0); break;
      default: noCaseFor(number);
    }
  };
  // biome-ignore format: a line per instruction
  const execute = (number: LONG): void => {
    switch (number) {
      case LONG.CONST: moves.constant(); break;
      case LONG.LOAD: moves.load(); break;
      case LONG.STORE: moves.store(); break;
      case LONG.READ: case LONG.READANY: moves.read(); break;
      case LONG.WRITE: case LONG.WRITEANY: moves.write(); break;
      case LONG.NEG: stack.pushLong(-stack.popLong()); break;
      case LONG.SHL: { const count = popCount(); stack.pushLong(stack.popLong() << count); break; }
      case LONG.SHR: { const count = popCount(); stack.pushLong(stack.popLong() >> count); break; }
      case LONG.USHR: { const count = popCount(); stack.pushLong(unsigned(stack.popLong()) >> count); break; }
      case LONG.FROMINT: { const a = stack.pop(); stack.push(a); stack.push(a >> 31); break; }
      case LONG.CLZ: countBits(leadingZeros); break;
      case LONG.CTZ: countBits(trailingZeros); break;
      case LONG.POPCNT: countBits(countOnes); break;
      case LONG.SELECT: moves.select(); break;
      default: executeOnTwo(number, stack.popLong(), stack.popLong());
    }
  };
  return { execute };
}

export function floatExecutor(stack: Stack): Executor {
  // A double holds the exact result to more than twice a float's precision, so rounding twice is harmless.
  // biome-ignore format: a line per instruction
  const execute = (number: FLOAT): void => {
    switch (number) {
      case FLOAT.ADD: stack.pushFloat(stack.popFloat() + stack.popFloat()); break;
      case FLOAT.SUB: { const b = stack.popFloat(); stack.pushFloat(stack.popFloat() - b); break; }
      case FLOAT.MUL: stack.pushFloat(stack.popFloat() * stack.popFloat()); break;
      case FLOAT.DIV: { const b = stack.popFloat(); stack.pushFloat(stack.popFloat() / b); break; }
      case FLOAT.FROMLONG: stack.pushFloat(longToFloat(stack.popLong())); break;
      case FLOAT.FROMDOUBLE: stack.pushFloat(stack.popDouble()); break;
      case FLOAT.TODOUBLE: stack.pushDouble(stack.popFloat()); break;
      default: noCaseFor(number);
    }
  };
  return { execute };
}

type OnTwoDoubles = DOUBLE.ADD | DOUBLE.SUB | DOUBLE.MUL | DOUBLE.DIV | DOUBLE.CMPL | DOUBLE.CMPG;

export function doubleExecutor(stack: Stack, moves: WideMoves): Executor {
  // biome-ignore format: a line per instruction
  const executeOnTwo = (number: OnTwoDoubles, b: number, a: number): void => {
    switch (number) {
      case DOUBLE.ADD: stack.pushDouble(a + b); break;
      case DOUBLE.SUB: stack.pushDouble(a - b); break;
      case DOUBLE.MUL: stack.pushDouble(a * b); break;
      case DOUBLE.DIV: stack.pushDouble(a / b); break;
      case DOUBLE.CMPL: stack.push(compareDoubles(a, b, -1)); break;
      case DOUBLE.CMPG: stack.push(compareDoubles(a, b, 1)); break;
      default: noCaseFor(number);
    }
  };
  // biome-ignore format: a line per instruction
  const execute = (number: DOUBLE): void => {
    switch (number) {
      case DOUBLE.CONST: moves.constant(); break;
      case DOUBLE.LOAD: moves.load(); break;
      case DOUBLE.STORE: moves.store(); break;
      case DOUBLE.READ: case DOUBLE.READANY: moves.read(); break;
      case DOUBLE.WRITE: case DOUBLE.WRITEANY: moves.write(); break;
      case DOUBLE.NEG: { const high = stack.pop(); stack.push(stack.pop()); stack.push(high ^ (1 << 31)); break; }
      case DOUBLE.SQRT: stack.pushDouble(Math.sqrt(stack.popDouble())); break;
      case DOUBLE.FROMINT: stack.pushDouble(stack.pop()); break;
      case DOUBLE.FROMLONG: stack.pushDouble(Number(stack.popLong())); break;
      case DOUBLE.TOINT: stack.push(doubleToInt(stack.popDouble())); break;
      case DOUBLE.TOLONG: stack.pushLong(doubleToLong(stack.popDouble())); break;
      case DOUBLE.FLOOR: stack.pushDouble(floor(stack.popDouble())); break;
      case DOUBLE.SELECT: moves.select(); break;
      default: executeOnTwo(number, stack.popDouble(), stack.popDouble());
    }
  };
  return { execute };
}
