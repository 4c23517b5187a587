// Decodes the code for the compiler. Code can change, so every byte is read here, in one of two ways. A byte that has
// never been patched is taken as it is and marked as assumed, so that a later patch discards the regions. One that has
// been patched is known only if the builder has followed the patch itself.

import { INSTRUCTION_HEADER_BYTES } from '../../../src/image.ts';
import { opcodeOf } from '../../../src/instructions.ts';
import { Flag, type Profile } from '../profile/profile.ts';

/** The patched bytes that are known. */
export interface Patches {
  byteAt(address: number): number | undefined;
}

/** An instruction, as it will be whenever compiled code comes to it. */
export class Site {
  readonly opcode: number;
  /** The address of the instruction after it. */
  readonly next: number;
  readonly operandCount: number;

  /** Its bytes are those from `start` on. */
  constructor(
    readonly address: number,
    private readonly bytes: Uint8Array,
    private readonly start = 0,
  ) {
    this.opcode = opcodeOf(bytes[start], bytes[start + 1]);
    this.operandCount = bytes[start + 2];
    this.next = address + INSTRUCTION_HEADER_BYTES + this.operandCount;
  }

  /** Nothing if it runs past the end, or depends on a patch that is not known. */
  static read(code: Uint8Array, profile: Profile, address: number, patches?: Patches): Site | undefined {
    const byteAt = (at: number): number | undefined =>
      profile.has(at, Flag.volatile) ? patches?.byteAt(at) : code[at];
    const count = byteAt(address + INSTRUCTION_HEADER_BYTES - 1);
    if (count === undefined) return undefined;
    const end = address + INSTRUCTION_HEADER_BYTES + count;
    if (end > code.length) return undefined;
    if (profile.assume(address, end)) return new Site(address, code, address);
    const bytes = new Uint8Array(end - address);
    for (let at = address; at < end; at++) {
      const byte = byteAt(at);
      if (byte === undefined) return undefined;
      bytes[at - address] = byte;
    }
    return new Site(address, bytes);
  }

  get operands(): number[] {
    const operands: number[] = [];
    for (let index = 0; index < this.operandCount; index++) operands.push(this.operand(index, 1));
    return operands;
  }

  /** The instruction that a JIMPL or a JNIMPL asks about. */
  get opcodeOperand(): number {
    return opcodeOf(this.operand(0, 1), this.operand(1, 1));
  }

  /** Unsigned. By default it takes the remaining bytes, as a code address does. */
  operand(offset: number, width: number = this.operandCount - offset): number {
    let value = 0;
    for (let index = width - 1; index >= 0; index--)
      value = value * 256 + this.bytes[this.start + INSTRUCTION_HEADER_BYTES + offset + index];
    return value;
  }
}

/** Where one of the GOTOs after a TABLE is. Each has a code address as wide as the TABLE's own, and no count. */
export const tableGoto = (table: Site, index: number): number => table.next + index * (table.operandCount + 1);
