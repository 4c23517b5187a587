// Decides where a procedure's variables live: nowhere but on the stack, in slots, or in slots and memory.

import { type Liveness, livenessOf } from '../analysis/liveness.ts';
import type { Procedure } from '../ir/nodes.ts';
import type { OverflowStore } from '../ir/program.ts';
import { assignSlots, FRAME_SLOTS, type Slots } from './assign.ts';
import { type Taken, takenIfFrameless } from './frameless.ts';
import { keepOverflowInMemory } from './overflow.ts';

export interface FrameLayout extends Slots {
  /** Only for a frameless procedure. */
  readonly taken?: Taken;
}

const NO_SLOTS: Slots = { first: new Int32Array(), count: 0, roots: 0, uncleared: [] };

/** `legalise` is for the code that this adds. */
export function layOutFrame(
  procedure: Procedure,
  liveness: Liveness,
  overflow: OverflowStore,
  legalise: () => void,
): FrameLayout {
  const taken = takenIfFrameless(procedure);
  if (taken) return { ...NO_SLOTS, taken };

  const named = procedure.source?.names?.map(({ variable }) => variable) ?? [];
  for (const pinned of named.length > 0 ? [named, []] : [[]]) {
    const slots = assignSlots(procedure, liveness, pinned);
    if (slots.count <= FRAME_SLOTS) return slots;
  }
  keepOverflowInMemory(procedure, overflow);
  legalise();
  return assignSlots(procedure, livenessOf(procedure.blocks), []);
}
