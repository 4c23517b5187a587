// Builds the machine's frames and stack from the records that compiled code left. protocol.ts describes them.
// This is the deoptimisation of Hölzle, Chambers and Ungar.
//
// The records were written as the host's stack unwound, so the innermost is first. Frames must be made from the
// outermost in, so the records are found in one pass and then read backwards.

import type { Stk32 } from '../../plain/stk32.ts';
import type { Calls } from '../profile/calls.ts';
import { COLD_CALL, type Exit, LIFTED, Word } from '../protocol.ts';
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

const NONE: readonly Exit[] = [];

/** Where each record starts, as an index into the buffer's words. */
function recordStarts(words: Int32Array, { environment, regions }: Compiler): number[] {
  const starts: number[] = [];
  const end = (Word.transfer + words[Word.transferTop >> 2]) >> 2;
  for (let at = Word.transfer >> 2; at < end; ) {
    starts.push(at);
    if (words[at] === COLD_CALL) at += 2 + regions.callees[words[at + 1]].entry.takes;
    else at += words[at] === LIFTED ? 1 : environment.exits[words[at]].length;
  }
  return starts;
}

/** Builds the frames of an exit whose slots start at `start`, and gives where they end. */
function buildFrames({ frames: saved }: Exit, words: Int32Array, start: number, stk32: Stk32, calls: Calls): number {
  const { frames, stack } = stk32;
  let at = start;
  for (let index = 0; index < saved.length; index++) {
    const { enter, handler, dead, slots, call } = saved[index];
    if (enter) frames.enter(enter[0], enter[1]);
    frames.handler = handler;
    for (let each = 0; each < dead.length; each++) frames.slots[frames.base + dead[each]] = 0;
    for (let each = 0; each < slots.length; each++) frames.slots[frames.base + slots[each]] = words[at++];
    if (!call) continue;
    frames.suspend(call.next, true);
    // The interpreter will execute this call's RETURN, and can then learn what the callee gives.
    calls.noteCall(frames.level, call.target, stack.height + call.words);
  }
  return at;
}

export function resume(compiler: Compiler, calls: Calls, excursions: Excursions): Resumed {
  const { machine, executors, exits } = compiler.environment;
  const { words, view } = machine.memory;
  const { stack } = executors.stk32;
  const starts = recordStarts(words, compiler);
  let running: Exit | undefined;
  let coldCallee: Region | undefined;
  let surprised = NONE;
  while (starts.length > 0) {
    const start = starts.pop() as number;
    if (words[start] === LIFTED) {
      excursions.putBack();
    } else if (words[start] === COLD_CALL) {
      coldCallee = compiler.regions.callees[words[start + 1]];
      for (let index = 0; index < coldCallee.entry.takes; index++) stack.push(words[start + 2 + index]);
      machine.pc = coldCallee.entry.address;
    } else {
      const exit = exits[words[start]];
      const at = buildFrames(exit, words, start + 1, executors.stk32, calls);
      if (!exit.frames[exit.frames.length - 1].call) running = exit;
      else if (exit.reason === 'unseen' && !surprised.includes(exit)) surprised = [...surprised, exit];
      for (let index = 0; index < exit.words; index++) stack.push(words[at + index]);
      for (let index = 0; index < exit.writes.length; index++) {
        const [offset, bytes, value] = exit.writes[index];
        if (bytes === 1) view.setUint8(offset, value);
        else view.setInt32(offset, value, true);
      }
      machine.pc = exit.address;
    }
  }
  return { exit: running, coldCallee, surprised };
}
