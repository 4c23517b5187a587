// UNI and SYS.

import { opcodeOf } from '../../../../src/instructions.ts';
import { SYS, UNI } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, helper, type Value } from '../ir.ts';

const HOST_TICKS = 32;

export const accumulator = (builder: BlockBuilder): Value => builder.memory.readDeferred('Uint8', Layout.accumulator);

export function setAccumulator(builder: BlockBuilder, value: Value): void {
  builder.memory.writeDeferred('Uint8', Layout.accumulator, builder.values.op('and', value, 0xff));
}

/** The host executes the instruction, and says whether it could not yet. */
function callHost(builder: BlockBuilder): Value {
  const { site } = builder;
  const call = helper('system', constant(site.opcode), constant(site.operand(0)), constant(site.address));
  builder.memory.flushAndForget();
  builder.addTicks(HOST_TICKS);
  builder.emit(call);
  return call.result;
}

// biome-ignore format: a line per instruction
export function uni(builder: BlockBuilder, number: UNI): void {
  const { site } = builder;
  const isImplemented = (): boolean => builder.environment.machine.isImplemented(opcodeOf(site.operand(0, 1), site.operand(1, 1)));
  switch (number) {
    case UNI.OUT: callHost(builder); break;
    case UNI.IN: builder.leaveIf(callHost(builder)); break;
    // BIND, and an OPCOPY or EPCCOPY that is not in a routine's prologue.
    case UNI.BIND: case UNI.OPCOPY: case UNI.EPCCOPY: builder.leave(); break;
    case UNI.JIMPL: if (isImplemented()) builder.jump(site.operand(2)); break;
    case UNI.JNIMPL: if (!isImplemented()) builder.jump(site.operand(2)); break;
    case UNI.BREAK: break;
    default: noCaseFor(number);
  }
}

// biome-ignore format: a line per instruction
export function sys(builder: BlockBuilder, number: SYS): void {
  switch (number) {
    case SYS.EXIT: builder.leave(); break;
    case SYS.ERR: case SYS.EOF: case SYS.ARG: case SYS.CLOCK: case SYS.SLEEP: callHost(builder); break;
    default: noCaseFor(number);
  }
}
