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

  constructor(
    readonly address: number,
    private readonly bytes: readonly number[],
  ) {
    this.opcode = opcodeOf(bytes[0], bytes[1]);
    this.next = address + bytes.length;
  }

  /** Nothing if it runs past the end, or depends on a patch that is not known. */
  static read(code: Uint8Array, profile: Profile, address: number, patches?: Patches): Site | undefined {
    const { flags } = profile;
    const bytes: number[] = [];
    for (let at = address; bytes.length < INSTRUCTION_HEADER_BYTES + (bytes[2] ?? 0); at++) {
      const byte = flags[at] & Flag.volatile ? patches?.byteAt(at) : code[at];
      if (byte === undefined) return undefined;
      if (!(flags[at] & (Flag.volatile | Flag.assumed))) profile.assume(at);
      bytes.push(byte);
    }
    return new Site(address, bytes);
  }

  get operands(): number[] {
    return this.bytes.slice(INSTRUCTION_HEADER_BYTES);
  }

  get operandCount(): number {
    return this.bytes[2];
  }

  /** The instruction that a JIMPL or a JNIMPL asks about. */
  get opcodeOperand(): number {
    return opcodeOf(this.operand(0, 1), this.operand(1, 1));
  }

  /** Unsigned. By default it takes the remaining bytes, as a code address does. */
  operand(offset: number, width: number = this.bytes[2] - offset): number {
    let value = 0;
    for (let index = width - 1; index >= 0; index--)
      value = value * 256 + this.bytes[INSTRUCTION_HEADER_BYTES + offset + index];
    return value;
  }
}

/** Where one of the GOTOs after a TABLE is. Each has a code address as wide as the TABLE's own, and no count. */
export const tableGoto = (table: Site, index: number): number => table.next + index * (table.operandCount + 1);
