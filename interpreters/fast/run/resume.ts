// Builds the machine's frames and stack from the records that compiled code left. protocol.ts describes them.
// This is the deoptimisation of Hölzle, Chambers and Ungar.

import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import { COLD_CALL, type Exit, type SavedFrame, Word } from '../protocol.ts';

export interface Resumed {
  /** The innermost region's way out. */
  readonly exit: Exit | undefined;
  /** The call that was being made, if its callee was not compiled. */
  readonly coldCall: SavedFrame['call'];
  /** Those of the suspended regions that had never seen their callee return. */
  readonly surprised: readonly Exit[];
}

const lengthOf = ({ frames, words }: Exit): number =>
  frames.reduce((sum, { slots }) => slots.reduce((inner, { numbers }) => inner + numbers.length, sum), 1 + words);

/** `onCall` is told of each call just before its frame is suspended. */
export function resume(
  machine: Machine,
  { stk32 }: Executors,
  exits: readonly Exit[],
  onCall: (target: number, words: number) => void,
): Resumed {
  const { words, view } = machine.memory;
  const { frames, stack } = stk32;
  const starts: number[] = [];
  const end = (Word.transfer + words[Word.transferTop >> 2]) >> 2;
  for (
    let at = Word.transfer >> 2;
    at < end;
    at += words[at] === COLD_CALL ? 2 + words[at + 1] : lengthOf(exits[words[at]])
  ) {
    starts.push(at);
  }
  let exit: Exit | undefined;
  let call: SavedFrame['call'];
  const surprised: Exit[] = [];
  for (let at of starts.reverse()) {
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
      onCall(call.target, call.words);
      frames.suspend(call.next, true);
    }
    if (call && exit.reason === 'unseen') surprised.push(exit);
    for (let index = 0; index < exit.words; index++) stack.push(words[at++]);
    for (const [offset, size, value] of exit.writes) {
      if (size === 1) view.setUint8(offset, value);
      else view.setInt32(offset, value, true);
    }
    machine.pc = exit.address;
  }
  return { exit: call ? undefined : exit, coldCall: undefined, surprised };
}
