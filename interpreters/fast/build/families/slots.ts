// LOAD and STORE, for STK32, LONG and DOUBLE. A frame's slots are variables; the library's are shared by all frames,
// and so stay in memory.

import { FIRST_LIBRARY_SLOT } from '../../../../src/instructions.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { SlotVariable, SlotVariables } from '../frame.ts';
import { assign, read, type Value } from '../ir.ts';
import type { Type } from '../operations.ts';

/** The instruction's slots, or nothing if one is outside the frame, in which case the block has ended. */
function slotsOf(builder: BlockBuilder): number[] | undefined {
  const numbers = builder.site.operands;
  if (numbers.every((slot) => slot >= FIRST_LIBRARY_SLOT || slot < (builder.frame.slots?.size ?? 0))) return numbers;
  builder.leave();
  return undefined;
}

/** Where a long or a double has a variable of its own. Otherwise it is moved a word at a time. */
function pairOf({ frame }: BlockBuilder, [low, high]: readonly number[], type: Type): SlotVariable | undefined {
  // STK32 has one operand, so `high` is undefined and fails this test.
  return low < FIRST_LIBRARY_SLOT && high < FIRST_LIBRARY_SLOT ? frame.slots?.pair(low, high, type) : undefined;
}

export function loadSlots(builder: BlockBuilder, type: Type): void {
  const numbers = slotsOf(builder);
  const pair = numbers && pairOf(builder, numbers, type);
  if (pair) builder.push(builder.values.define(read(pair.variable)));
  else for (const slot of numbers ?? []) builder.push(loadWord(builder, slot));
}

export function storeSlots(builder: BlockBuilder, type: Type): void {
  const numbers = slotsOf(builder);
  const pair = numbers && pairOf(builder, numbers, type);
  if (pair) builder.emit(assign(pair.variable, builder.popWide(pair.variable.type)));
  else for (const slot of numbers?.toReversed() ?? []) storeWord(builder, slot, builder.pop());
}

function loadWord({ frame, values, memory }: BlockBuilder, slot: number): Value {
  if (slot >= FIRST_LIBRARY_SLOT) return memory.readDeferred('Int32', Layout.slots + 4 * slot);
  const { variable, numbers } = (frame.slots as SlotVariables).single(slot);
  const whole = values.define(read(variable));
  return numbers.length === 1 ? whole : values.split(whole)[numbers.indexOf(slot)];
}

/** If the slot is half of a pair, the other half is joined to it again. */
function storeWord(builder: BlockBuilder, slot: number, value: Value): void {
  const { frame, values, memory } = builder;
  if (slot >= FIRST_LIBRARY_SLOT) {
    memory.writeDeferred('Int32', Layout.slots + 4 * slot, value);
    return;
  }
  const { variable, numbers } = (frame.slots as SlotVariables).single(slot);
  const words = numbers.map((each) => (each === slot ? value : loadWord(builder, each)));
  builder.emit(
    assign(variable, words.length === 1 ? value : values.convert(values.op('join', ...words), variable.type)),
  );
}
