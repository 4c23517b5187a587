// Decides where a procedure's variables live: nowhere but on the stack, in slots, or in slots and memory.

import { Liveness } from '../analysis/liveness.ts';
import type { Procedure } from '../ir/nodes.ts';
import { numberBlocks } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import { assignSlots, FRAME_SLOTS, type Slots } from './assign.ts';
import { type Taken, takenIfFrameless } from './frameless.ts';
import { keepOverflowElsewhere } from './overflow.ts';

export interface FrameLayout extends Slots {
  /** Only for a frameless procedure. */
  readonly taken?: Taken;
  /** Only for one whose variables do not all fit in slots. */
  readonly wordsWithOverflow?: number;
}

/** `legalise` is for the code that this adds. */
export function layOutFrame(
  procedure: Procedure,
  liveness: Liveness,
  overflow: OverflowStore,
  legalise: (procedure: Procedure) => void,
): FrameLayout {
  const taken = takenIfFrameless(procedure);
  if (taken) return { first: [], count: 0, roots: 0, uncleared: [], taken };

  const named = procedure.source?.names?.map(({ variable }) => variable) ?? [];
  let slots = assignSlots(procedure, liveness, named);
  if (slots.count > FRAME_SLOTS && named.length > 0) {
    // A scope would lead a debugger through a slot that by then holds something else.
    if (procedure.source?.scopeAt) procedure.source = { ...procedure.source, names: [] };
    slots = assignSlots(procedure, liveness, []);
  }
  if (slots.count <= FRAME_SLOTS) return slots;
  keepOverflowElsewhere(procedure, slots, overflow);
  numberBlocks(procedure.blocks);
  legalise(procedure);
  return { ...assignSlots(procedure, new Liveness(procedure), []), wordsWithOverflow: slots.count };
}
