import { EmulationStack } from './emulation-stack.ts';
import type { Machine, Observer } from './machine.ts';

export interface TraceOptions {
  readonly writeLine: (line: string) => void;
  /** The text of the instruction at an address. */
  readonly format: (code: Uint8Array, address: number) => string;
  readonly isProgramCode?: (address: number) => boolean;
}

/** Writes a line for each instruction, indented by how many routines deep it is. */
export class Trace implements Observer {
  private readonly options: TraceOptions;
  private readonly emulation: EmulationStack;

  constructor(options: TraceOptions) {
    this.options = options;
    this.emulation = new EmulationStack(options.isProgramCode);
  }

  native(machine: Machine, address: number, opcode: number): void {
    this.emulation.arrive(address, opcode);
    const indent = '  '.repeat(this.emulation.sites.length);
    this.options.writeLine(`${String(address).padStart(7)}  ${indent}${this.options.format(machine.code, address)}`);
  }

  emulated(machine: Machine, address: number, opcode: number): void {
    this.native(machine, address, opcode);
    this.emulation.enter(machine, address, opcode);
  }
}
