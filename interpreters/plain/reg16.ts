// The executor of REG16, the register machine: the registers A, B and C, and 65,536 cells, all of 16 bits.

import { REG16 } from '../../src/opcodes.ts';
import { noCaseFor } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import { Layout } from '../memory.ts';

// Indexes into `registers`. Each register is the low half of a 32-bit word, which is how compiled code keeps it.
const A = 0;
const B = 2;
const C = 4;

export class Reg16 implements Executor {
  readonly registers: Uint16Array;
  readonly cells: Uint16Array;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.registers = new Uint16Array(machine.memory.bytes.buffer, Layout.registers, 6);
    this.cells = new Uint16Array(machine.memory.bytes.buffer, Layout.reg16Cells, 65536);
  }

  // biome-ignore format: a line per instruction
  execute(number: REG16): void {
    const { machine, registers: r, cells } = this;
    switch (number) {
      case REG16.LDA: r[A] = machine.half(0); break;
      case REG16.LDB: r[B] = machine.half(0); break;
      case REG16.LDC: r[C] = machine.half(0); break;
      case REG16.LDI: r[A] = cells[r[B]]; break;
      case REG16.STI: cells[r[B]] = r[A]; break;
      case REG16.TAB: r[B] = r[A]; break;
      case REG16.TAC: r[C] = r[A]; break;
      case REG16.TBA: r[A] = r[B]; break;
      case REG16.TBC: r[C] = r[B]; break;
      case REG16.TCA: r[A] = r[C]; break;
      case REG16.TCB: r[B] = r[C]; break;
      case REG16.BZE: if (r[A] === 0) machine.jump(machine.target(0)); break;
      case REG16.ADD: r[A] += r[C]; break;
      case REG16.SUB: r[A] -= r[C]; break;
      case REG16.AND: r[A] &= r[C]; break;
      case REG16.OR: r[A] |= r[C]; break;
      case REG16.XOR: r[A] ^= r[C]; break;
      case REG16.SHL: r[A] <<= 1; break;
      case REG16.SHR: r[A] >>= 1; break;
      case REG16.ACCSET: machine.accumulator = r[A]; break;
      case REG16.ACCGET: r[A] = machine.accumulator; break;
      default: noCaseFor(number);
    }
  }
}
