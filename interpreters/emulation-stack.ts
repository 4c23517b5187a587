// The machine keeps no stack of routines, so tools that want one work it out from what they observe.

import { instructionWithOpcode } from '../src/instructions.ts';
import type { Machine } from './machine.ts';

export interface EmulatedSite {
  readonly address: number;
  readonly opcode: number;
  /** Where the instruction can continue: after itself, and at its code address if it has one. */
  readonly next: number;
  readonly target: number | undefined;
}

export class EmulationStack {
  /** The instructions being emulated, outermost first. */
  readonly sites: EmulatedSite[] = [];
  private readonly isProgramCode: (address: number) => boolean;

  /** `isProgramCode` ends the routines that leave for a computed address, which no operand shows. */
  constructor(isProgramCode: (address: number) => boolean = () => false) {
    this.isProgramCode = isProgramCode;
  }

  /** Ends the routines that have finished if control is now at this instruction. */
  arrive(address: number, opcode: number): void {
    const { sites } = this;
    if (sites.length === 0) return;
    // Routines are not re-entrant, so an instruction that is met again is no longer being emulated.
    const ended = this.isProgramCode(address)
      ? 0
      : sites.findIndex((site) => site.next === address || site.target === address || site.opcode === opcode);
    if (ended >= 0) sites.length = ended;
  }

  /** The machine's current instruction is about to be emulated. */
  enter(machine: Machine, address: number, opcode: number): void {
    const operands = instructionWithOpcode(opcode)?.operands ?? [];
    const offset = operands.reduce((bytes, { width }) => bytes + (width === 'x' ? 0 : width), 0);
    const target = operands.at(-1)?.width === 'x' ? machine.target(offset) : undefined;
    this.sites.push({ address, opcode, next: machine.next, target });
  }
}
