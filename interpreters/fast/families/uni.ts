// UNI and SYS.

import { Layout } from '../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, Value } from '../ir.ts';
import { Flag } from '../profile.ts';

export const accumulator = (block: BlockBuilder): Value => block.memory.register('Uint8', Layout.accumulator);

export function setAccumulator(block: BlockBuilder, value: Value): void {
  block.memory.setRegister('Uint8', Layout.accumulator, block.values.op('and', value, 0xff));
}

/** The host executes the instruction, and says whether it could not yet. */
function callHost(block: BlockBuilder): Value {
  const { site } = block;
  const result = new Value('result', 'i32');
  block.memory.flushAndForget();
  block.emit({ kind: 'helper', name: 'system', args: [constant(site.opcode), constant(site.operand(0))], result });
  return result;
}

// biome-ignore format: a line per instruction
export function uni(block: BlockBuilder, number: number): void {
  const { site, saveArea } = block;
  const isImplemented = (): boolean => block.environment.machine.isImplemented((site.operand(0, 1) << 8) | site.operand(1, 1));
  switch (number) {
    case 0: /* OUT */ callHost(block); break;
    case 1: /* IN */ block.leaveIf(callHost(block)); break;
    case 2: /* BIND */ block.leave(); break;
    case 3: /* JIMPL */ if (isImplemented()) block.jump(site.operand(2)); break;
    case 4: /* JNIMPL */ if (!isImplemented()) block.jump(site.operand(2)); break;
    case 5: /* OPCOPY */ patch(block, site.operand(2), site.operand(1, 1), saveArea?.operands.slice(site.operand(0, 1))); break;
    case 6: /* EPCCOPY */ patch(block, site.operand(1), site.operand(0, 1), saveArea && epcBytes(saveArea.epc, site.operand(0, 1))); break;
  }
}

export function sys(block: BlockBuilder, number: number): void {
  if (number === 0) block.leave();
  else callHost(block);
}

function epcBytes(epc: number, count: number): number[] {
  return count <= 4 && epc < 256 ** count ? [0, 8, 16, 24].map((shift) => (epc >>> shift) & 0xff) : [];
}

function patch(block: BlockBuilder, target: number, count: number, source: readonly number[] | undefined): void {
  const bytes = source?.slice(0, count) ?? [];
  // Compiled code assumes every byte that is not marked, so only the interpreter may be the first to patch one.
  const isKnown =
    count > 0 &&
    bytes.length === count &&
    bytes.every((_, index) => block.environment.profile.has(target + index, Flag.volatile));
  const context = isKnown ? block.context.patch(target, bytes) : undefined;
  if (!context) {
    block.leave();
    return;
  }
  block.context = context;
  for (const [index, byte] of bytes.entries())
    block.memory.setRegister('Uint8', Layout.code + target + index, constant(byte));
}
