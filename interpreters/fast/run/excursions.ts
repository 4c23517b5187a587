// An *excursion* is the interpreter's finishing a call whose callers are compiled, while they wait on the host's stack.
//
// Without one, every cold call and every exit would send all of those callers back to the interpreter, and each would
// need a continuation of its own to get going again. In a large program, that is most of what would be compiled.
//
// The waiting callers have no frames in the machine, only levels and return addresses. So an excursion is *abandoned*
// before anything that could tell: a look at their slots, a THROW to one of them, or a change to the code that they
// assume. Its frames are then *lifted* out of the machine, the callers take their exits after all, and the frames are
// put back on top of theirs.

import { Opcode } from '../../../src/opcodes.ts';
import type { Machine } from '../../machine.ts';
import type { Frames } from '../../plain/frames.ts';
import type { Stack } from '../../plain/stack.ts';
import type { Stk32 } from '../../plain/stk32.ts';
import { LIFTED, Status, Word } from '../protocol.ts';
import { DEEPEST_EXCURSIONS } from '../tuning.ts';

const NEEDS_ALL_FRAMES = [Opcode.FLOW_ROOTS, Opcode.FLOW_PEEK, Opcode.FLOW_POKE];
const CHANGES_CODE = [Opcode.UNI_BIND, Opcode.UNI_OPCOPY, Opcode.UNI_EPCCOPY];
const ABANDONS: ReadonlySet<number> = new Set([...NEEDS_ALL_FRAMES, ...CHANGES_CODE]);

interface LiftedFrame {
  readonly slots: Int32Array;
  readonly roots: number;
  readonly handler: number;
  /** Absent for the running frame. */
  readonly call: readonly [returnAddress: number, isResumable: boolean] | undefined;
}

export class Excursions {
  /** How many are under way, one inside another. */
  depth = 0;
  /** Set when the host's stack is full, which all of them must end to relieve. */
  areCutShort = false;
  /** The level of the call that the innermost is to finish. */
  private floor = 0;
  /** What the last to be abandoned has left for `putBack`. */
  private lifted: { readonly frames: LiftedFrame[]; readonly words: Int32Array; readonly pc: number } | undefined;
  private readonly frames: Frames;
  private readonly stack: Stack;

  constructor(
    private readonly machine: Machine,
    { frames, stack }: Stk32,
  ) {
    this.frames = frames;
    this.stack = stack;
  }

  /** A region that the interpreter has entered itself has no compiled caller. */
  canStartAt(level: number): boolean {
    return level > this.frames.level && this.depth < DEEPEST_EXCURSIONS;
  }

  /**
   * Gives the call at this level a frame, in which `interpret` runs until `endsAt` says so. The result and the status
   * are then those of a region that has returned this many words, or else has taken an exit.
   */
  take(level: number, gives: number, interpret: () => void): number {
    const { machine, frames, stack, floor } = this;
    const { words } = machine.memory;
    const { level: outerLevel, base, size, roots, handler } = frames;
    const { height } = stack;
    frames.level = level - 1;
    // Even the cold interpreter stops at a RETURN to a frame that cannot be returned to.
    frames.suspend(frames.returnAddresses[level - 1], false);
    this.floor = level;
    this.depth++;
    interpret();
    const hasReturned = gives >= 0 && stack.height === height + gives && this.isAtLastReturn();
    if (hasReturned) {
      machine.steps++;
      for (let index = 1; index < gives; index++) words[(Word.results >> 2) + index] = stack.words[height + index];
    } else {
      this.lift(height);
    }
    words[Word.status >> 2] = hasReturned ? Status.returned : Status.leaving;
    words[Word.transferTop >> 2] = hasReturned ? 0 : 4;
    words[Word.transfer >> 2] = LIFTED;
    stack.height = Math.min(stack.height, height);
    Object.assign(frames, { level: outerLevel, base, size, roots, handler });
    this.floor = floor;
    if (--this.depth === 0) this.areCutShort = false;
    return stack.words[height];
  }

  /** Whether one is under way that must not execute this instruction. */
  endsAt(opcode: number): boolean {
    if (this.depth === 0) return false;
    if (opcode === Opcode.FLOW_RETURN) return this.frames.level === this.floor;
    if (opcode === Opcode.FLOW_THROW) return !this.frames.hasHandlerFrom(this.floor);
    return !this.machine.provided[opcode] || ABANDONS.has(opcode);
  }

  /** Once the frames of its callers have been built. */
  putBack(): void {
    const { frames, stack, lifted } = this;
    if (!lifted) return;
    for (const { slots, roots, handler, call } of lifted.frames) {
      frames.enter(slots.length, roots);
      frames.slots.set(slots, frames.base);
      frames.handler = handler;
      if (call) frames.suspend(...call);
    }
    for (const word of lifted.words) stack.push(word);
    this.machine.pc = lifted.pc;
    this.lifted = undefined;
  }

  /** Whether the next step is the call's own RETURN, and nothing stands in its way. */
  private isAtLastReturn(): boolean {
    const { machine } = this;
    const { pc, code } = machine;
    const isReturn = machine.opcodeAt(pc) === Opcode.FLOW_RETURN && code[pc + 2] === 0;
    return isReturn && this.frames.level === this.floor && machine.steps < machine.lastStep && !machine.stop;
  }

  private lift(height: number): void {
    const { frames, stack } = this;
    const lifted: LiftedFrame[] = [];
    for (let call: LiftedFrame['call']; ; ) {
      const { base, size, roots, handler } = frames;
      lifted.push({ slots: frames.slots.slice(base, base + size), roots, handler, call });
      if (frames.level === this.floor) break;
      const isResumable = frames.resume();
      call = [frames.returnAddresses[frames.level], isResumable];
    }
    this.lifted = { frames: lifted.reverse(), words: stack.words.slice(height, stack.height), pc: this.machine.pc };
  }
}
