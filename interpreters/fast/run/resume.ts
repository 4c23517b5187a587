// Builds the machine's frames and stack from the records that compiled code left. protocol.ts describes them.
// This is the deoptimisation of Hölzle, Chambers and Ungar.
//
// The records were written as the host's stack unwound, so the innermost is first. Frames must be made from the
// outermost in, so the records are found in one pass and then read backwards.

import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import type { Recorder } from '../profile/index.ts';
import { COLD_CALL, type Exit, type SavedFrame, Word } from '../protocol.ts';

export interface Resumed {
  /** The innermost region's way out. */
  readonly exit: Exit | undefined;
  /** The call that was being made, if its callee was not compiled. */
  readonly coldCall: SavedFrame['call'];
  /** The exits of those suspended regions that had never seen their callee return. Each counts as a miss. */
  readonly surprised: readonly Exit[];
}

/** Of its record, in words. */
const lengthOf = ({ frames, words }: Exit): number =>
  frames.reduce((sum, { slots }) => slots.reduce((inner, { numbers }) => inner + numbers.length, sum), 1 + words);

/** Where each record starts, as an index into the buffer's words. */
function recordStarts(words: Int32Array, exits: readonly Exit[]): number[] {
  const starts: number[] = [];
  const end = (Word.transfer + words[Word.transferTop >> 2]) >> 2;
  for (let at = Word.transfer >> 2; at < end; ) {
    starts.push(at);
    at += words[at] === COLD_CALL ? 2 + words[at + 1] : lengthOf(exits[words[at]]);
  }
  return starts;
}

export function resume(machine: Machine, { stk32 }: Executors, exits: readonly Exit[], recorder: Recorder): Resumed {
  const { words, view } = machine.memory;
  const { frames, stack } = stk32;
  let exit: Exit | undefined;
  let call: SavedFrame['call'];
  const surprised: Exit[] = [];
  for (let at of recordStarts(words, exits).reverse()) {
    if (words[at] === COLD_CALL) {
      for (let index = 0; index < words[at + 1]; index++) stack.push(words[at + 2 + index]);
      machine.pc = call?.target as number;
      return { exit: undefined, coldCall: call, surprised };
    }
    exit = exits[words[at++]];
    for (const frame of exit.frames) {
      if (frame.enter) frames.enter(...frame.enter);
      frames.handler = frame.handler;
      for (const slot of frame.dead) frames.slots[frames.base + slot] = 0;
      for (const { numbers } of frame.slots) for (const slot of numbers) frames.slots[frames.base + slot] = words[at++];
      call = frame.call;
      if (!call) continue;
      // The interpreter will execute this call's RETURN, and can then learn what the callee gives.
      recorder.noteCall(frames.level, call.target, stack.height + call.words);
      frames.suspend(call.next, true);
    }
    if (call && exit.reason === 'unseen') surprised.push(exit);
    for (let index = 0; index < exit.words; index++) stack.push(words[at++]);
    for (const [offset, bytes, value] of exit.writes) {
      if (bytes === 1) view.setUint8(offset, value);
      else view.setInt32(offset, value, true);
    }
    machine.pc = exit.address;
  }
  return { exit: call ? undefined : exit, coldCall: undefined, surprised };
}
