// Follows a machine at the level of its program, whatever is being emulated beneath: which instruction of the program
// is under way, and which calls are open. Tracing, profiling and debugging all stand on this.
//
// This folder holds what those tools share. locations.ts says what an address is, bindings.ts what a machine bound,
// state.ts where it stores things, and faults.ts why it stopped. They need no Node, so the playground uses them too.

import type { Machine, Observer } from '../../interpreters/machine.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import type { Locations } from './locations.ts';

const [CALL, RETURN, CATCH, UNCATCH, THROW, CHECK, ELEMENT] = [
  ...['call', 'return', 'catch', 'uncatch', 'throw', 'check'].map((name) => `flow:${name}`),
  'mem:element',
].map(opcodeNamed);

export interface OpenCall {
  /** The instruction that made the call. */
  readonly site: number;
  readonly entry: number;
  readonly callerCatches: boolean;
}

export class Follower implements Observer {
  /** The program's current instruction, or -1 while the binding sequence runs. */
  address = -1;
  opcode = -1;
  readonly calls: OpenCall[] = [];
  private next = -1;
  private catches = false;

  constructor(protected readonly locations: Locations) {}

  native(machine: Machine, address: number, opcode: number): void {
    if (this.locations.isProgramCode(address)) this.arrive(machine, address, opcode);
  }

  emulated(machine: Machine, address: number, opcode: number): void {
    if (this.locations.isProgramCode(address)) this.arrive(machine, address, opcode);
  }

  /** Control is at an instruction of the program, so the one before it has had its effect. Once is enough. */
  settle(address: number): void {
    const { calls, opcode } = this;
    if (opcode === CALL || ((opcode === CHECK || opcode === ELEMENT) && address !== this.next)) {
      calls.push({ site: this.address, entry: address, callerCatches: this.catches });
      this.catches = false;
    } else if (opcode === RETURN) {
      this.catches = calls.pop()?.callerCatches ?? false;
    } else if (opcode === THROW) {
      while (!this.catches && calls.length > 0) this.catches = calls.pop()?.callerCatches ?? false;
      this.catches = false;
    } else if (opcode === CATCH || opcode === UNCATCH) {
      this.catches = opcode === CATCH;
    }
    this.opcode = -1;
    this.address = address;
  }

  protected arrive(machine: Machine, address: number, opcode: number): void {
    this.settle(address);
    this.opcode = opcode;
    this.next = machine.next;
  }
}
