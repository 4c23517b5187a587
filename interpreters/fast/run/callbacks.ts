// The functions that compiled code calls in the engine. emit/emitter.ts says what each is for.
//
// Compiled code keeps no program counter, so those that may fault are told the instruction's address, and set it first.

import { Opcode } from '../../../src/opcodes.ts';
import { BYTES_PER_STEP } from '../../bulk.ts';
import { Trap } from '../../fault.ts';
import { OUTSIDE_FLAT_MEMORY } from '../../plain/mem.ts';
import type { Setting } from '../build/environment.ts';
import type { Callbacks } from '../emit/emitter.ts';
import { COLD_CALL, Word } from '../protocol.ts';

/** Those of `system`'s instructions that take a host's time. Suspending code can leave each of them. */
const SLOW: ReadonlySet<number> = new Set([Opcode.UNI_IN, Opcode.UNI_OUT, Opcode.SYS_ERR, Opcode.SYS_ASK]);

/** Ends compiled code, and says which hazard it was. */
export class OutsideFlatMemory extends Trap {
  constructor(readonly hazard: number) {
    super(OUTSIDE_FLAT_MEMORY);
  }
}

/** `givenBy` says how many words are expected of the function with a call index. */
export function createCallbacks(
  { machine, executors: { sys, mem }, polls }: Setting,
  finish: Callbacks['finish'],
  givenBy: (callIndex: number) => number,
): Callbacks {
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
    finish,
    coldCall(level, ...args) {
      // It acts as a region that exits at once, so its record is the first.
      const callIndex = words[Word.callee >> 2];
      let at = Word.transfer >> 2;
      words[at++] = COLD_CALL;
      words[at++] = callIndex;
      for (const word of args) words[at++] = word;
      words[Word.transferTop >> 2] = 4 * at - Word.transfer;
      return finish(level, givenBy(callIndex));
    },
  };
}
