// Writes the code with which a region leaves its work to the interpreter. protocol.ts describes the records.

import { NO_HANDLER } from '../../plain/frames.ts';
import { type Allowance, Cost } from '../profile/effort.ts';
import { type Exit, type SavedFrame, Word } from '../protocol.ts';
import type { SlotVariable, VirtualFrame } from './frame.ts';
import { assign, constant, load, read, type Statement, store, Value, type Variable, ZERO } from './ir.ts';
import { accessFor } from './operations.ts';
import type { Environment } from './region-builder.ts';
import { EVERY_SLOT } from './survey.ts';

export interface PendingExit {
  readonly exit: Exit;
  readonly frame: VirtualFrame;
  /** Present if the frame is suspended in a call. */
  readonly call: SavedFrame['call'];
  /** The instruction that is being emulated, if the place is inside a routine. */
  readonly within: number | undefined;
  readonly stack: readonly Value[];
  /** To be filled. */
  readonly body: Statement[];
}

/** Every slot's variable must be known, so this runs when the rest of the region is built. */
export function writeExit(pending: PendingExit, environment: Environment, allowance: Allowance, top: Variable): void {
  const { exit, body } = pending;
  const { survey, exits, effort } = environment;
  const saved: Value[] = [constant(exits.push(exit) - 1)];
  const chain = pending.frame.chain;
  exit.frames = chain.map(({ slots, handler }, index): SavedFrame => {
    const call = chain[index + 1]?.call ?? pending.call;
    // The first frame's slots are STK32's, which nothing may clear.
    const isExact = index === 0 && exit.entry.frame?.isFirst;
    const within = index === chain.length - 1 ? pending.within : undefined;
    let live = EVERY_SLOT;
    if (slots && !isExact) {
      live =
        within === undefined
          ? survey.liveSlots(call?.next ?? exit.address, allowance)
          : survey.liveWithin(within, allowance);
      if (handler !== NO_HANDLER) live |= survey.liveSlots(handler, allowance);
    }
    const all = slots?.all ?? [];
    const isLive = ({ numbers }: SlotVariable): boolean => numbers.some((slot) => (live >> BigInt(slot)) & 1n);
    const kept = all.filter(isLive);
    for (const { variable } of kept) saved.push(read(variable));
    return {
      enter: slots?.isNew ? [slots.size, slots.roots] : undefined,
      handler,
      slots: kept,
      dead: slots?.isNew ? [] : all.filter((each) => !isLive(each)).flatMap(({ numbers }) => numbers),
      call: call && { target: call.target, words: call.words, next: call.next },
    };
  });
  effort.spend(Cost.savedValue * saved.length);
  body.push(assign(top, load('Int32', ZERO, Word.transferTop)));
  let offset = 0;
  for (const value of [...saved, ...pending.stack]) {
    body.push(store(accessFor(value.type), read(top), Word.transfer + offset, value));
    offset += value.type === 'i32' ? 4 : 8;
  }
  body.push(store('Int32', ZERO, Word.transferTop, new Value('add', 'i32', [read(top), constant(offset)])));
}
