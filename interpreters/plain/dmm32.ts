import { Trap } from '../fault.ts';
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
  execute(number: number): void {
    const { machine, cells } = this;
    switch (number) {
      case 0: /* ADD */ this.set(2, this.get(0) + this.get(1)); break;
      case 1: /* SUB */ this.set(2, this.get(0) - this.get(1)); break;
      case 2: /* MUL */ this.set(2, Math.imul(this.get(0), this.get(1))); break;
      case 3: /* DIV */ this.divide(this.get(0) >>> 0, this.get(1) >>> 0); break;
      case 4: /* JMPEQ */ if (this.get(0) === this.get(1)) machine.jump(machine.target(8)); break;
      case 5: /* JMPGR */ if (this.get(0) >>> 0 > this.get(1) >>> 0) machine.jump(machine.target(8)); break;
      case 6: /* SHL */ this.set(2, this.get(0) << this.get(1)); break;
      case 7: /* SHR */ this.set(2, this.get(0) >>> this.get(1)); break;
      case 8: /* REV */ this.set(1, reverseBits(this.get(0))); break;
      case 9: /* OR */ this.set(2, this.get(0) | this.get(1)); break;
      case 10: /* AND */ this.set(2, this.get(0) & this.get(1)); break;
      case 11: /* XOR */ this.set(2, this.get(0) ^ this.get(1)); break;
      case 12: /* NOT */ this.set(1, ~this.get(0)); break;
      case 13: /* COPY */ this.set(1, this.get(0)); break;
      case 14: /* LOAD */ this.set(1, cells.get(this.get(0))); break;
      case 15: /* STORE */ cells.set(this.get(1), this.get(0)); break;
      case 16: /* IMM */ this.set(1, machine.word(0)); break;
      case 17: /* ACCSET */ machine.accumulator = this.get(0); break;
      case 18: /* ACCGET */ this.set(0, machine.accumulator); break;
    }
  }

  private divide(dividend: number, divisor: number): void {
    if (divisor === 0) throw new Trap('division by zero');
    this.set(2, Math.floor(dividend / divisor));
    this.set(3, dividend % divisor);
  }
}
