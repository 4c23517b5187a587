// UNI and SYS.

import { Layout } from '../../memory.ts';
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
export function uni(block: BlockBuilder, number: number): void {
  const { site } = block;
  const isImplemented = (): boolean => block.environment.machine.isImplemented((site.operand(0, 1) << 8) | site.operand(1, 1));
  switch (number) {
    case 0: /* OUT */ callHost(block); break;
    case 1: /* IN */ block.leaveIf(callHost(block)); break;
    // BIND, and an OPCOPY or EPCCOPY that is not in a routine's prologue.
    case 2: case 5: case 6: block.leave(); break;
    case 3: /* JIMPL */ if (isImplemented()) block.jump(site.operand(2)); break;
    case 4: /* JNIMPL */ if (!isImplemented()) block.jump(site.operand(2)); break;
  }
}

export function sys(block: BlockBuilder, number: number): void {
  if (number === 0) block.leave();
  else callHost(block);
}
