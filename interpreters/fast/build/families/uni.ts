// UNI and SYS.

import { opcodeOf } from '../../../../src/instructions.ts';
import { SYS, UNI } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, helper, type Value } from '../ir.ts';

const HOST_TICKS = 32;

export const accumulator = (block: BlockBuilder): Value => block.memory.register('Uint8', Layout.accumulator);

export function setAccumulator(block: BlockBuilder, value: Value): void {
  block.memory.setRegister('Uint8', Layout.accumulator, block.values.op('and', value, 0xff));
}

/** The host executes the instruction, and says whether it could not yet. */
function callHost(block: BlockBuilder): Value {
  const { site } = block;
  const call = helper('system', constant(site.opcode), constant(site.operand(0)), constant(site.address));
  block.memory.flushAndForget();
  block.addTicks(HOST_TICKS);
  block.emit(call);
  return call.result;
}

// biome-ignore format: a line per instruction
export function uni(block: BlockBuilder, number: UNI): void {
  const { site } = block;
  const isImplemented = (): boolean => block.environment.machine.isImplemented(opcodeOf(site.operand(0, 1), site.operand(1, 1)));
  switch (number) {
    case UNI.OUT: callHost(block); break;
    case UNI.IN: block.leaveIf(callHost(block)); break;
    // BIND, and an OPCOPY or EPCCOPY that is not in a routine's prologue.
    case UNI.BIND: case UNI.OPCOPY: case UNI.EPCCOPY: block.leave(); break;
    case UNI.JIMPL: if (isImplemented()) block.jump(site.operand(2)); break;
    case UNI.JNIMPL: if (!isImplemented()) block.jump(site.operand(2)); break;
    case UNI.BREAK: break;
    default: noCaseFor(number);
  }
}

// biome-ignore format: a line per instruction
export function sys(block: BlockBuilder, number: SYS): void {
  switch (number) {
    case SYS.EXIT: block.leave(); break;
    case SYS.ERR: case SYS.EOF: case SYS.ARG: case SYS.CLOCK: case SYS.SLEEP: callHost(block); break;
    default: noCaseFor(number);
  }
}
