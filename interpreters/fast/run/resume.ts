// Builds the machine's frames and stack from the records that compiled code left. protocol.ts describes them.
// This is the deoptimisation of Hölzle, Chambers and Ungar.
//
// The records were written as the host's stack unwound, so the innermost is first. Frames must be made from the
// outermost in, so the records are found in one pass and then read backwards.

import type { Recorder } from '../profile/index.ts';
import { COLD_CALL, type Exit, LIFTED, RECORD_STEP_WORDS, type SavedFrame, Word } from '../protocol.ts';
import type { Compiler } from './compiler.ts';
import type { Excursions } from './excursions.ts';
import type { Region } from './regions.ts';

export interface Resumed {
  /** The innermost region's way out. */
  readonly exit: Exit | undefined;
  /** The function that was being called, if it was not compiled. */
  readonly coldCallee: Region | undefined;
  /** The exits of those suspended regions that had never seen their callee return. Each counts as a miss. */
  readonly surprised: readonly Exit[];
}

/** Of its record, in words. */
function lengthOf({ frames, words }: Exit): number {
  let length = 1 + words;
  for (const { slots } of frames) length += slots.length;
  return Math.ceil(length / RECORD_STEP_WORDS) * RECORD_STEP_WORDS;
}

/** Where each record starts, as an index into the buffer's words. */
function recordStarts(words: Int32Array, { environment, regions }: Compiler): number[] {
  const starts: number[] = [];
  const end = (Word.transfer + words[Word.transferTop >> 2]) >> 2;
  for (let at = Word.transfer >> 2; at < end; ) {
    starts.push(at);
    if (words[at] === COLD_CALL) at += 2 + regions.callees[words[at + 1]].entry.takes;
    else at += words[at] === LIFTED ? 1 : lengthOf(environment.exits[words[at]]);
  }
  return starts;
}

export function resume(compiler: Compiler, recorder: Recorder, excursions: Excursions): Resumed {
  const { machine, executors, exits } = compiler.environment;
  const { words, view } = machine.memory;
  const { frames, stack } = executors.stk32;
  let exit: Exit | undefined;
  let call: SavedFrame['call'];
  const surprised: Exit[] = [];
  for (let at of recordStarts(words, compiler).reverse()) {
    if (words[at] === LIFTED) {
      excursions.putBack();
      return { exit: undefined, coldCallee: undefined, surprised };
    }
    if (words[at] === COLD_CALL) {
      const coldCallee = compiler.regions.callees[words[at + 1]];
      for (let index = 0; index < coldCallee.entry.takes; index++) stack.push(words[at + 2 + index]);
      machine.pc = coldCallee.entry.address;
      return { exit: undefined, coldCallee, surprised };
    }
    exit = exits[words[at++]];
    for (const frame of exit.frames) {
      if (frame.enter) frames.enter(...frame.enter);
      frames.handler = frame.handler;
      for (const slot of frame.dead) frames.slots[frames.base + slot] = 0;
      for (const slot of frame.slots) frames.slots[frames.base + slot] = words[at++];
      call = frame.call;
      if (!call) continue;
      // The interpreter will execute this call's RETURN, and can then learn what the callee gives.
      recorder.calls.noteCall(frames.level + 1, call.target, stack.height + call.words);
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
  return { exit: call ? undefined : exit, coldCallee: undefined, surprised };
}
