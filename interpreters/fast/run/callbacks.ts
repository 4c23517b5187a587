// The functions that compiled code calls in the engine. emitter.ts describes them.

import { Opcode } from '../../../src/opcodes.ts';
import { BYTES_PER_STEP } from '../../bulk.ts';
import { Trap } from '../../fault.ts';
import type { Machine } from '../../machine.ts';
import { OUTSIDE_FLAT_MEMORY } from '../../plain/mem.ts';
import type { Sys } from '../../plain/sys.ts';
import type { Callbacks } from '../emit/emitter.ts';
import { COLD_CALL, Status, Word } from '../protocol.ts';

/** Ends compiled code, and says which of its accesses failed. */
export class OutsideFlatMemory extends Trap {
  constructor(readonly hazard: number) {
    super(OUTSIDE_FLAT_MEMORY);
  }
}

/** `polls` says whether compiled code does. */
export function createCallbacks(machine: Machine, sys: Sys, polls: boolean): Callbacks {
  const { host } = machine;
  const { words } = machine.memory;
  return {
    system(opcode, operand, address) {
      machine.at = address;
      if (opcode === Opcode.UNI_IN) return Number(!machine.readByte());
      if (opcode === Opcode.UNI_OUT) host.write(machine.accumulator);
      else sys.perform(opcode & 0xff, operand);
      if (!polls) host.expectNoPolls?.();
      return 0;
    },
    poll(address) {
      machine.at = address;
      machine.poll();
    },
    spendOnRange(count, address) {
      machine.at = address;
      if (polls) machine.spend(Math.floor(count / BYTES_PER_STEP));
    },
    outside(hazard) {
      throw new OutsideFlatMemory(hazard);
    },
    coldCall(_level, ...args) {
      words.set([COLD_CALL, args.length, ...args], Word.transfer >> 2);
      words[Word.transferTop >> 2] = 4 * (2 + args.length);
      words[Word.status >> 2] = Status.leaving;
      return 0;
    },
  };
}
