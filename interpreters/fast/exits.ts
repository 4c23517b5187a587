// Writes the code with which a unit leaves its work to the interpreter. protocol.ts describes the records.

import { NO_HANDLER } from '../plain/frames.ts';
import type { Frame } from './frame.ts';
import { assign, constant, load, read, type Statement, store, Value, type Variable, ZERO } from './ir.ts';
import { accessFor } from './operations.ts';
import { type Exit, type FrameRecord, Word } from './protocol.ts';
import { EVERY_SLOT, type Survey } from './survey.ts';

export interface Departure {
  readonly exit: Exit;
  readonly frame: Frame;
  /** Present if the frame is suspended in a call. */
  readonly call: FrameRecord['call'];
  /** The instruction that is being emulated, if the place is inside a routine. */
  readonly within: number | undefined;
  readonly stack: readonly Value[];
  /** To be filled. */
  readonly body: Statement[];
}

/** Every slot's variable must be known, so this runs when the rest of the unit is built. */
export function writeDeparture(departure: Departure, number: number, survey: Survey, top: Variable): void {
  const { exit, body } = departure;
  const saved: Value[] = [constant(number)];
  const chain = departure.frame.chain;
  exit.frames = chain.map(({ slots, handler }, index): FrameRecord => {
    const call = chain[index + 1]?.call ?? departure.call;
    // The first frame's slots are STK32's, which nothing may clear.
    const isExact = index === 0 && exit.entry.frame?.isFirst;
    const within = index === chain.length - 1 ? departure.within : undefined;
    let live = EVERY_SLOT;
    if (slots && !isExact) {
      live = within === undefined ? survey.liveSlots(call?.next ?? exit.address) : survey.liveWithin(within);
      if (handler !== NO_HANDLER) live |= survey.liveSlots(handler);
    }
    const all = slots?.all ?? [];
    const kept = all.filter(({ numbers }) => numbers.some((slot) => (live >> BigInt(slot)) & 1n));
    for (const { variable } of kept) saved.push(read(variable));
    return {
      enter: slots?.isNew ? [slots.size, slots.roots] : undefined,
      handler,
      slots: kept.map(({ variable, numbers }) => ({ type: variable.type, numbers })),
      dead: slots?.isNew ? [] : all.filter((each) => !kept.includes(each)).flatMap(({ numbers }) => numbers),
      call: call && { target: call.target, words: call.words, next: call.next },
    };
  });
  body.push(assign(top, load('Int32', ZERO, Word.transferTop)));
  let offset = 0;
  for (const value of [...saved, ...departure.stack]) {
    body.push(store(accessFor(value.type), read(top), Word.transfer + offset, value));
    offset += value.type === 'i32' ? 4 : 8;
  }
  body.push(store('Int32', ZERO, Word.transferTop, new Value('add', 'i32', [read(top), constant(offset)])));
}
