// UNI and SYS. Input and output go through a callback, so a loop that prints stays compiled. The bindings cannot change
// while a region exists, so JIMPL and JNIMPL are settled here and cost nothing.

import { SYS, UNI } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import { Ticks } from '../../tuning.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, helper, type Value } from '../ir.ts';

export const accumulator = (builder: BlockBuilder): Value => builder.memory.readDeferred('Uint8', Layout.accumulator);

export function setAccumulator(builder: BlockBuilder, value: Value): void {
  builder.memory.writeDeferred('Uint8', Layout.accumulator, builder.values.op('and', value, 0xff));
}

/** Has the engine execute the instruction, with the accumulator in memory. The result says whether it must wait. */
function callSystem(builder: BlockBuilder): Value {
  const { site } = builder;
  const call = helper('system', constant(site.opcode), constant(site.operand(0)), constant(site.address));
  builder.memory.flushAndForget();
  builder.addTicks(Ticks.system);
  builder.emit(call);
  return call.result;
}

/** A host may take any time over each byte. */
function write(builder: BlockBuilder): void {
  if (builder.environment.suspends) builder.leaveIf(callSystem(builder));
  else callSystem(builder);
}

// biome-ignore format: a line per instruction
export function uni(builder: BlockBuilder, number: UNI): void {
  const { site } = builder;
  const isImplemented = (): boolean => builder.environment.machine.isImplemented(site.opcodeOperand);
  switch (number) {
    case UNI.OUT: write(builder); break;
    case UNI.IN: builder.leaveIf(callSystem(builder)); break;
    // These may put regions out of date. The copies of a routine's prologue never get here.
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
    case SYS.ERR: write(builder); break;
    case SYS.EOF: case SYS.ARG: case SYS.CLOCK: case SYS.PUT: case SYS.GET: callSystem(builder); break;
    case SYS.SLEEP: case SYS.ASK: builder.leaveIf(callSystem(builder)); break;
    default: noCaseFor(number);
  }
}
