// The executor of DMM32, the memory machine. A cell is one of its 2^32 words, and most operands are a cell's address.

import { DMM32 } from '../../src/opcodes.ts';
import { noCaseFor, Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { Cells } from './cells.ts';

function reverseBits(value: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((value >>> bit) & 1);
  return reversed;
}

export class Dmm32 implements Executor {
  readonly cells: Cells;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.cells = new Cells(machine.memory);
  }

  /** The cell that an operand names. */
  private get(operand: number): number {
    return this.cells.get(this.machine.word(4 * operand));
  }

  private set(operand: number, value: number): void {
    this.cells.set(this.machine.word(4 * operand), value);
  }

  // biome-ignore format: a line per instruction
  execute(number: DMM32): void {
    const { machine, cells } = this;
    switch (number) {
      case DMM32.ADD: this.set(2, this.get(0) + this.get(1)); break;
      case DMM32.SUB: this.set(2, this.get(0) - this.get(1)); break;
      case DMM32.MUL: this.set(2, Math.imul(this.get(0), this.get(1))); break;
      case DMM32.DIV: this.divide(this.get(0) >>> 0, this.get(1) >>> 0); break;
      case DMM32.JMPEQ: if (this.get(0) === this.get(1)) machine.jump(machine.target(8)); break;
      case DMM32.JMPGR: if (this.get(0) >>> 0 > this.get(1) >>> 0) machine.jump(machine.target(8)); break;
      case DMM32.SHL: this.set(2, this.get(0) << this.get(1)); break;
      case DMM32.SHR: this.set(2, this.get(0) >>> this.get(1)); break;
      case DMM32.REV: this.set(1, reverseBits(this.get(0))); break;
      case DMM32.OR: this.set(2, this.get(0) | this.get(1)); break;
      case DMM32.AND: this.set(2, this.get(0) & this.get(1)); break;
      case DMM32.XOR: this.set(2, this.get(0) ^ this.get(1)); break;
      case DMM32.NOT: this.set(1, ~this.get(0)); break;
      case DMM32.COPY: this.set(1, this.get(0)); break;
      case DMM32.LOAD: this.set(1, cells.get(this.get(0))); break;
      case DMM32.STORE: cells.set(this.get(1), this.get(0)); break;
      case DMM32.IMM: this.set(1, machine.word(0)); break;
      case DMM32.ACCSET: machine.accumulator = this.get(0); break;
      case DMM32.ACCGET: this.set(0, machine.accumulator); break;
      default: noCaseFor(number);
    }
  }

  private divide(dividend: number, divisor: number): void {
    if (divisor === 0) throw new Trap('division by zero');
    this.set(2, Math.floor(dividend / divisor));
    this.set(3, dividend % divisor);
  }
}
