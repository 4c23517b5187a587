import type { Executor, Machine } from '../machine.ts';
import { Layout } from '../memory.ts';

// Each register is the low half of a word.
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
  execute(number: number): void {
    const { machine, registers: r, cells } = this;
    switch (number) {
      case 0: /* LDA */ r[A] = machine.half(0); break;
      case 1: /* LDB */ r[B] = machine.half(0); break;
      case 2: /* LDC */ r[C] = machine.half(0); break;
      case 3: /* LDI */ r[A] = cells[r[B]]; break;
      case 4: /* STI */ cells[r[B]] = r[A]; break;
      case 5: /* TAB */ r[B] = r[A]; break;
      case 6: /* TAC */ r[C] = r[A]; break;
      case 7: /* TBA */ r[A] = r[B]; break;
      case 8: /* TBC */ r[C] = r[B]; break;
      case 9: /* TCA */ r[A] = r[C]; break;
      case 10: /* TCB */ r[B] = r[C]; break;
      case 11: /* BZE */ if (r[A] === 0) machine.jump(machine.target(0)); break;
      case 12: /* ADD */ r[A] += r[C]; break;
      case 13: /* SUB */ r[A] -= r[C]; break;
      case 14: /* AND */ r[A] &= r[C]; break;
      case 15: /* OR */ r[A] |= r[C]; break;
      case 16: /* XOR */ r[A] ^= r[C]; break;
      case 17: /* SHL */ r[A] <<= 1; break;
      case 18: /* SHR */ r[A] >>= 1; break;
      case 19: /* ACCSET */ machine.accumulator = r[A]; break;
      case 20: /* ACCGET */ r[A] = machine.accumulator; break;
    }
  }
}
