// LOAD and STORE, for STK32, LONG and DOUBLE. A frame's slots are variables; the library's are shared by all frames,
// and so stay in memory.

import { FIRST_LIBRARY_SLOT } from '../../../../src/instructions.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { SlotVariable, SlotVariables } from '../frame.ts';
import { assign, read, type Value } from '../ir.ts';
import type { Type } from '../operations.ts';

/** Whether the instruction's first and last slots are in the frame or the library's. If not, the block has ended. */
function checkSlots(builder: BlockBuilder, low: number, high: number): boolean {
  const size = builder.frame.slots?.size ?? 0;
  const fits = (low < size || low >= FIRST_LIBRARY_SLOT) && (high < size || high >= FIRST_LIBRARY_SLOT);
  if (!fits) builder.leave();
  return fits;
}

/** Where a long or a double has a variable of its own. Otherwise it is moved a word at a time. */
function pairOf({ frame }: BlockBuilder, low: number, high: number, type: Type): SlotVariable | undefined {
  const isInFrame = low < FIRST_LIBRARY_SLOT && high < FIRST_LIBRARY_SLOT;
  return type !== 'i32' && isInFrame ? frame.slots?.pair(low, high, type) : undefined;
}

export function loadSlots(builder: BlockBuilder, type: Type): void {
  const low = builder.site.operand(0, 1);
  const high = type === 'i32' ? low : builder.site.operand(1, 1);
  if (!checkSlots(builder, low, high)) return;
  const pair = pairOf(builder, low, high, type);
  builder.push(pair ? readSlot(builder, pair) : loadWord(builder, low));
  if (!pair && type !== 'i32') builder.push(loadWord(builder, high));
}

export function storeSlots(builder: BlockBuilder, type: Type): void {
  const low = builder.site.operand(0, 1);
  const high = type === 'i32' ? low : builder.site.operand(1, 1);
  if (!checkSlots(builder, low, high)) return;
  const pair = pairOf(builder, low, high, type);
  if (pair) assignSlot(builder, pair, builder.popWide(pair.variable.type));
  else storeWord(builder, high, builder.pop());
  if (!pair && type !== 'i32') storeWord(builder, low, builder.pop());
}

/** Reads with no assignment between are one value, so that an idiom can tell that they are equal. */
function readSlot({ values }: BlockBuilder, slot: SlotVariable): Value {
  if (slot.lastRead?.values !== values) slot.lastRead = { values, value: values.define(read(slot.variable)) };
  return slot.lastRead.value;
}

function assignSlot(builder: BlockBuilder, slot: SlotVariable, value: Value): void {
  slot.lastRead = undefined;
  builder.emit(assign(slot.variable, value));
}

function loadWord(builder: BlockBuilder, slot: number): Value {
  const { frame, values, memory } = builder;
  if (slot >= FIRST_LIBRARY_SLOT) return memory.readDeferred('Int32', Layout.slots + 4 * slot);
  const holder = (frame.slots as SlotVariables).single(slot);
  const { numbers } = holder;
  const whole = readSlot(builder, holder);
  return numbers.length === 1 ? whole : values.split(whole)[numbers.indexOf(slot)];
}

/** If the slot is half of a pair, the other half is joined to it again. */
function storeWord(builder: BlockBuilder, slot: number, value: Value): void {
  const { frame, values, memory } = builder;
  if (slot >= FIRST_LIBRARY_SLOT) {
    memory.writeDeferred('Int32', Layout.slots + 4 * slot, value);
    return;
  }
  const holder = (frame.slots as SlotVariables).single(slot);
  if (holder.numbers.length === 1) {
    assignSlot(builder, holder, value);
    return;
  }
  const [low, high] = holder.numbers.map((each) => (each === slot ? value : loadWord(builder, each)));
  assignSlot(builder, holder, values.convert(values.op('join', low, high), holder.variable.type));
}
