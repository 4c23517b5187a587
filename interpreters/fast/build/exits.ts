// Writes the code of an exit: what appends its record to the transfer area. protocol.ts describes the records.
//
// An exit is rarely taken, but there is one for nearly every check, and it keeps alive whatever it writes out. So it
// writes only the slots that the interpreter may still read, and all that is constant goes in its Exit instead.
// The words are the arguments of one call, which is a small fraction of the code that storing each would take.

import type { Work } from '../../machine.ts';
import { NO_HANDLER } from '../../plain/frames.ts';
import type { Allowance } from '../profile/effort.ts';
import { type Exit, MOST_WORDS_SAVED, RECORD_STEP_WORDS, type SavedFrame } from '../protocol.ts';
import { Cost } from '../tuning.ts';
import type { Environment } from './environment.ts';
import { NOTHING_SAVED, type VirtualFrame } from './frame.ts';
import { constant, type Statement, type Value, ZERO } from './ir.ts';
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

/** Every slot's variable must be known, so this runs when the rest of the region is built. */
export function* writeExit(pending: PendingExit, environment: Environment, allowance: Allowance): Work {
  const { exit, body } = pending;
  const { survey, exits, effort } = environment;
  const words: Value[] = [constant(exits.push(exit) - 1)];
  const { chain } = pending.frame;
  const frames: SavedFrame[] = [];
  for (let index = 0; index < chain.length; index++) {
    const { slots, handler } = chain[index];
    const isInnermost = index === chain.length - 1;
    const call = isInnermost ? pending.call : chain[index + 1].call;
    // The first frame's slots are STK32's, which nothing may clear.
    const isExact = index === 0 && exit.entry.frame?.isFirst;
    let live = EVERY_SLOT;
    if (slots && !isExact) {
      const address = call?.next ?? exit.address;
      if (isInnermost && pending.within !== undefined) live = yield* survey.liveWithin(pending.within, allowance);
      else live = survey.knownLiveSlots(address) ?? (yield* survey.liveSlots(address, allowance));
      // A THROW could go to the handler from anywhere.
      if (handler !== NO_HANDLER) live |= yield* survey.liveSlots(handler, allowance);
    }
    const saved = slots?.saving(live) ?? NOTHING_SAVED;
    for (const word of saved.words) words.push(word);
    frames.push({
      enter: slots?.isNew ? [slots.size, slots.roots] : undefined,
      handler,
      slots: saved.numbers,
      dead: saved.dead,
      call: call && { target: call.target, words: call.words, next: call.next },
    });
  }
  exit.frames = frames;
  effort.spend(Cost.savedValue * words.length);
  for (const word of pending.stack) words.push(word);
  while (words.length % RECORD_STEP_WORDS !== 0) words.push(ZERO);
  exit.length = words.length;
  for (let start = 0; start < words.length; start += MOST_WORDS_SAVED)
    body.push({ kind: 'save', args: words.slice(start, start + MOST_WORDS_SAVED) });
  if (allowance.isSuspended) yield;
}
