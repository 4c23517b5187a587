// The functions that compiled code calls in the engine. emit/emitter.ts says what each is for.
//
// Compiled code keeps no program counter, so those that may fault are told the instruction's address, and set it first.

import { Opcode } from '../../../src/opcodes.ts';
import { BYTES_PER_STEP } from '../../bulk.ts';
import { Trap } from '../../fault.ts';
import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import { OUTSIDE_FLAT_MEMORY } from '../../plain/mem.ts';
import type { Callbacks } from '../emit/emitter.ts';
import { COLD_CALL, Status, Word } from '../protocol.ts';

/** Those of `system`'s instructions that take a host's time. Suspending code can leave each of them. */
const SLOW: ReadonlySet<number> = new Set([Opcode.UNI_IN, Opcode.UNI_OUT, Opcode.SYS_ERR, Opcode.SYS_ASK]);

/** Ends compiled code, and says which hazard it was. */
export class OutsideFlatMemory extends Trap {
  constructor(readonly hazard: number) {
    super(OUTSIDE_FLAT_MEMORY);
  }
}

/** `polls` says whether compiled code does. */
export function createCallbacks(machine: Machine, { sys, mem }: Executors, polls: boolean): Callbacks {
  const { host } = machine;
  const { words } = machine.memory;
  return {
    system(opcode, operand, address) {
      machine.at = address;
      if (machine.stop !== undefined && SLOW.has(opcode)) return 1;
      if (opcode === Opcode.UNI_IN) return Number(!machine.readByte());
      if (opcode === Opcode.UNI_OUT) host.write(machine.accumulator);
      else if (!sys.perform(opcode & 0xff, operand)) return 1;
      // There may be output waiting now, and no poll will come to send it.
      if (!polls) host.expectNoPolls?.();
      return 0;
    },
    send(start, count, address) {
      machine.at = address;
      mem.send(start, count);
    },
    receive(start, count, address) {
      machine.at = address;
      mem.receive(start, count);
    },
    poll(address) {
      machine.at = address;
      machine.poll();
      return Number(machine.stop !== undefined);
    },
    spendOnRange(count, address) {
      machine.at = address;
      if (polls) machine.spend(Math.floor(count / BYTES_PER_STEP));
      if (machine.stop !== undefined) words[Word.suspended >> 2] = -1;
    },
    outside(hazard) {
      throw new OutsideFlatMemory(hazard);
    },
    coldCall(_level, ...args) {
      // It acts as a region that exits at once, so its record is the first.
      words.set([COLD_CALL, args.length, ...args], Word.transfer >> 2);
      words[Word.transferTop >> 2] = 4 * (2 + args.length);
      words[Word.status >> 2] = Status.leaving;
      return 0;
    },
  };
}
