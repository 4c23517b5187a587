// Writes the code of an exit: the stores that append its record to the transfer area. protocol.ts describes the
// records.
//
// An exit is rarely taken, but there is one for nearly every check, and it keeps alive whatever it writes out. So it
// writes only the slots that the interpreter may still read, and all that is constant goes in its Exit instead.

import type { Work } from '../../machine.ts';
import { NO_HANDLER } from '../../plain/frames.ts';
import type { Allowance } from '../profile/effort.ts';
import { type Exit, type SavedFrame, Word } from '../protocol.ts';
import { Cost } from '../tuning.ts';
import type { Environment } from './environment.ts';
import type { SlotVariable, VirtualFrame } from './frame.ts';
import { assign, constant, load, read, type Statement, store, Value, type Variable, ZERO } from './ir.ts';
import { accessFor } from './operations.ts';
import { EVERY_SLOT } from './summaries.ts';

/** An exit whose place in a block is fixed, and whose code is still to be written. */
export interface PendingExit {
  readonly exit: Exit;
  readonly frame: VirtualFrame;
  /** Present if the frame is suspended in a call. */
  readonly call: SavedFrame['call'];
  /** If the place is inside a routine: the address of the program's instruction that is being emulated. */
  readonly within: number | undefined;
  readonly stack: readonly Value[];
  /** The statements of a group, to be filled. */
  readonly body: Statement[];
}

/** Every slot's variable must be known, so this runs when the rest of the region is built. `top` is for its own use. */
export function* writeExit(pending: PendingExit, environment: Environment, allowance: Allowance, top: Variable): Work {
  const { exit, body } = pending;
  const { survey, exits, effort } = environment;
  const saved: Value[] = [constant(exits.push(exit) - 1)];
  const chain = pending.frame.chain;
  const frames: SavedFrame[] = [];
  for (const [index, { slots, handler }] of chain.entries()) {
    const call = chain[index + 1]?.call ?? pending.call;
    // The first frame's slots are STK32's, which nothing may clear.
    const isExact = index === 0 && exit.entry.frame?.isFirst;
    const within = index === chain.length - 1 ? pending.within : undefined;
    let live = EVERY_SLOT;
    if (slots && !isExact) {
      live = yield* within === undefined
        ? survey.liveSlots(call?.next ?? exit.address, allowance)
        : survey.liveWithin(within, allowance);
      // A THROW could go to the handler from anywhere.
      if (handler !== NO_HANDLER) live |= yield* survey.liveSlots(handler, allowance);
    }
    const all = slots?.all ?? [];
    const isLive = ({ numbers }: SlotVariable): boolean => numbers.some((slot) => (live >> BigInt(slot)) & 1n);
    const kept = all.filter(isLive);
    for (const { variable } of kept) saved.push(read(variable));
    frames.push({
      enter: slots?.isNew ? [slots.size, slots.roots] : undefined,
      handler,
      slots: kept,
      // A frame that the interpreter is yet to make will start as zeros anyway.
      dead: slots?.isNew ? [] : all.filter((each) => !isLive(each)).flatMap(({ numbers }) => numbers),
      call: call && { target: call.target, words: call.words, next: call.next },
    });
  }
  exit.frames = frames;
  effort.spend(Cost.savedValue * saved.length);
  body.push(assign(top, load('Int32', ZERO, Word.transferTop)));
  let offset = 0;
  for (const value of [...saved, ...pending.stack]) {
    body.push(store(accessFor(value.type), read(top), Word.transfer + offset, value));
    offset += value.type === 'i32' ? 4 : 8;
  }
  body.push(store('Int32', ZERO, Word.transferTop, new Value('add', 'i32', [read(top), constant(offset)])));
  if (allowance.isSuspended) yield;
}
