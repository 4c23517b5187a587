// Stage 1, profile: where to compile, and when.
//
//   in    each instruction that the interpreter executes, and each write to the code
//   out   the Profile, which the build stage reads; and an Entry, whenever the program comes to a hot place
//
// Terms:
//
//   seen          An instruction is seen once it has been interpreted. Nothing else is ever compiled, which keeps
//                 regions small, and means that the compiler never has to tell code from data.
//   patch         A write to the code, by OPCOPY or EPCCOPY. That is how a routine gets its operands and its way back.
//   volatile      A byte of code that has ever been patched.
//   assumed       A byte of code that compiled code depends on. Patching one discards all the regions.
//   arrival       The program's coming to an address by a jump, a call or a return. Only then is compiled code entered.
//   header        The target of a jump backwards, and so the start of a loop.
//   heat          A count for each address. An arrival adds its *warmth*, and at HOT the place is worth compiling.
//   visits        How often an instruction has been interpreted. It chooses between the paths inside a region.
//   long          A call is long once it has been interpreted for long enough to repay a continuation (calls.ts).
//   opening       The first part of a run, in which nothing is compiled (opening.ts).
//   effort        The compiler's work, in the time of an interpreted step (effort.ts).
//   budget        The rule that effort must be earned by interpreting (budget.ts).
//
// A wrong guess about heat, headers or a function's results costs only speed, since compiled code checks what it relies
// on. Which bytes are volatile and which are assumed must be exact, though.

import { Opcode } from '../../../src/opcodes.ts';
import type { Machine } from '../../machine.ts';
import type { Stk32 } from '../../plain/stk32.ts';
import { type Entry, MAX_WORDS, NEVER_RETURNS } from '../protocol.ts';
import { CROSSING_STEPS, EAGER_ARRIVALS, HEAT_AFTER_REFUSAL, HOT, VISITS_TO_CONTINUE, Warmth } from '../tuning.ts';
import type { Budget } from './budget.ts';
import { Calls } from './calls.ts';
import { Opening } from './opening.ts';
import { Flag, MOST_VISITS, Profile } from './profile.ts';

const EAGER = HOT / EAGER_ARRIVALS;

/** Keeps the profile. The methods that give an entry do so only if the machine is now at a hot place. */
export class Recorder {
  readonly profile: Profile;
  readonly opening: Opening;
  readonly calls: Calls;
  readonly warmth: Readonly<Record<keyof typeof Warmth, number>>;
  /** No region is entered until that many steps have been interpreted. */
  private interpretsUntil = 0;

  constructor(
    private readonly machine: Machine,
    private readonly stk32: Stk32,
    private readonly budget: Budget,
    eager: boolean,
    hasOpening: boolean,
  ) {
    this.profile = new Profile(machine.memory);
    this.opening = new Opening(!hasOpening);
    this.warmth = eager ? { loop: EAGER, call: EAGER } : Warmth;
    this.calls = new Calls(machine.memory, this.profile);
  }

  /** After the interpreter has executed an instruction that may have jumped. */
  arrive(opcode: number): Entry | undefined {
    const { pc, next } = this.machine;
    const { frames, stack } = this.stk32;
    if (opcode === Opcode.FLOW_CALL) {
      this.calls.noteCall(frames.level, pc, stack.height);
      return this.isHot(this.warmth.call) ? this.functionEntry() : undefined;
    }
    if (opcode === Opcode.FLOW_RETURN) {
      this.calls.noteReturn(frames.level + 1, stack.height);
      return this.afterReturn();
    }
    // A routine's return is no arrival: in compiled code, the emulated instruction simply goes on to the next.
    return pc === next || this.profile.has(next - 1, Flag.returnAddress) ? undefined : this.afterJump(opcode);
  }

  afterReturn(): Entry | undefined {
    return this.continuationIfHot(0);
  }

  /** After a THROW from compiled code. */
  afterThrow(): Entry | undefined {
    this.profile.flags[this.machine.pc] |= Flag.joined;
    return this.continuationIfHot(this.warmth.loop);
  }

  /** What did not fit in a region has been interpreted all along, so it need not start cold. */
  afterFullRegion(): Entry | undefined {
    this.calls.watch(this.stk32.frames.level, Number.NEGATIVE_INFINITY);
    return this.continuationIfHot(this.profile.visits[this.machine.pc] < VISITS_TO_CONTINUE ? 0 : HOT);
  }

  /** Before the current instruction writes to the code. Says whether compiled code depends on any of those bytes. */
  notePatch(address: number, count: number): boolean {
    const { machine } = this;
    const { flags, origins } = this.profile;
    const isReturnAddress = machine.opcodeAt(machine.at) === Opcode.UNI_EPCCOPY;
    const marks = Flag.volatile | (isReturnAddress ? Flag.returnAddress : 0);
    let before = 0;
    let common: number = Flag.volatile;
    for (let at = address; at < address + count; at++) {
      before |= flags[at];
      common &= flags[at];
      flags[at] = (flags[at] & ~Flag.returnAddress) | marks;
    }
    if (common === 0) this.profile.forgetCases(address, count);
    // A code address is the last operand, so only an OPCOPY that reaches the last saved byte can have copied one.
    if (!isReturnAddress && machine.byte(0) + count === machine.savedCount) {
      const { epc } = machine;
      origins.set(address + count - 1, (flags[epc - 1] & Flag.volatile && origins.get(epc - 1)) || epc);
    }
    return (before & Flag.assumed) !== 0;
  }

  private afterJump(opcode: number): Entry | undefined {
    const { machine, profile } = this;
    const { pc, next } = machine;
    // An emulated jump goes backwards if it does from the instruction that gave its target.
    const origin = profile.has(next - 1, Flag.volatile) ? profile.origins.get(next - 1) : undefined;
    // Where calls are provided, a jump to an ENTER has picked a function for a call. It is no loop, wherever that lies.
    const startsFunction = machine.opcodeAt(pc) === Opcode.FLOW_ENTER && machine.provided[Opcode.FLOW_ENTER];
    const isThrow = opcode === Opcode.FLOW_THROW;
    const isHeader = !isThrow && !startsFunction && pc < (origin ?? next);
    profile.flags[pc] |= isHeader ? Flag.header : Flag.joined;
    // This is a case that a region left out. If another comes soon, compiled code would not repay the crossing.
    // A hot one should be missed, though, so that the region is compiled again with it.
    if (profile.has(pc, Flag.leftOut) && profile.visits[pc] < MOST_VISITS)
      this.interpretsUntil = this.budget.interpreted + CROSSING_STEPS;
    return this.continuationIfHot(isHeader || isThrow ? this.warmth.loop : 0);
  }

  private isHot(warmth: number): boolean {
    const { heat } = this.profile;
    const index = this.machine.pc >> 1;
    const { hot } = this.opening;
    if (heat[index] < hot) heat[index] += warmth;
    return heat[index] >= hot && this.budget.interpreted >= this.interpretsUntil && this.admitsHotPlace();
  }

  /** In the opening, a hot place is left just warm enough to be counted. */
  admitsHotPlace(): boolean {
    const { opening, profile, machine } = this;
    if (opening.isOver) return true;
    profile.heat[machine.pc >> 1] = HOT;
    opening.review(profile.heat, this.budget.interpretedEarly);
    return false;
  }

  /** Nothing could be compiled here. The cold interpreter would otherwise stop at every arrival, to ask again. */
  coolDown({ address }: Entry): void {
    this.profile.heat[address >> 1] = HEAT_AFTER_REFUSAL;
  }

  functionEntry(): Entry {
    const address = this.machine.pc;
    const takes = Math.min(this.stk32.stack.height, MAX_WORDS);
    const gives = this.profile.wordsGiven(address, takes);
    return { address, takes, gives: gives > MAX_WORDS ? NEVER_RETURNS : gives };
  }

  private continuationIfHot(warmth: number): Entry | undefined {
    return this.isHot(warmth) ? this.continuation() : undefined;
  }

  continuation(): Entry {
    const { frames, stack } = this.stk32;
    const { size, roots, handler, level } = frames;
    return {
      address: this.machine.pc,
      takes: Math.min(stack.height, MAX_WORDS),
      frame: { size, roots, handler, isFirst: level === 0 },
    };
  }
}
