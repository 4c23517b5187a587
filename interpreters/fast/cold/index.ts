// The cold interpreter: the usual case of the common instructions, in WebAssembly, for code that is not compiled.
//
//   in    the machine, between two instructions
//   out   the machine and its Profile, further on, and as the plain interpreter would have left them
//
// JavaScript takes tens of milliseconds to become quick, and the plain interpreter and the compiler are both
// JavaScript. WebAssembly is quick from its first instruction, so a short program is over before either would be.
//
// Terms:
//
//   stint         One call of it. It ends at a hot place, with its fuel, or at an instruction that it leaves.
//   case          The code for one instruction (case.ts). arithmetic.ts, control.ts and moves.ts have them all, and
//                 module.ts has the loop around them.
//   decode        To check an instruction when it is first met, and note the number of its case at its address.
//
// It neither emulates, patches, charges for memory nor faults. Like compiled code, it leaves all of that to the plain
// interpreter, which then executes the one instruction.

import { INSTRUCTIONS } from '../../../src/instructions.ts';
import { FamilyNumber } from '../../../src/opcodes.ts';
import type { Machine } from '../../machine.ts';
import { LARGEST_PROFILED_IMAGE } from '../../memory.ts';
import type { Stk32 } from '../../plain/stk32.ts';
import type { Budget } from '../profile/budget.ts';
import type { Recorder } from '../profile/index.ts';
import { type Entry, Word } from '../protocol.ts';
import { LONGEST_STINT, SHORT_STINT, STEPS_AFTER_SHORT_STINT } from '../tuning.ts';
import { coldModule } from './module.ts';
import { Ending, STACK_BIAS, State } from './state.ts';

/** It has no case for any instruction of these. */
const OTHER_FAMILIES = [FamilyNumber.DMM32, FamilyNumber.REG16, FamilyNumber.SYS];

/** All machines share it, and so what the host has optimised. */
let module: WebAssembly.Module | undefined;

/** A page's policy may allow WebAssembly's memory but forbid its code. A program that needs no compiler still runs. */
function hasModule(): boolean {
  try {
    module ??= new WebAssembly.Module(coldModule());
    return true;
  } catch {
    return false;
  }
}

/** A machine that emulates any of its instructions would keep crossing from one interpreter to the other. */
export function suitsColdInterpreter({ memory, code, provided }: Machine): boolean {
  if (memory.wasm === undefined || code.length > LARGEST_PROFILED_IMAGE) return false;
  const lacksAny = INSTRUCTIONS.some(({ family, opcode }) => !provided[opcode] && !OTHER_FAMILIES.includes(family));
  return !lacksAny && hasModule();
}

export class ColdInterpreter {
  /** The count of the plain interpreter's steps at which the next stint may start. */
  restsUntil = 0;
  private readonly state: Int32Array;
  private readonly run: () => number;
  /** The fuel when the machine's steps were last brought up to date. */
  private fuel = 0;

  constructor(
    private readonly machine: Machine,
    private readonly stk32: Stk32,
    private readonly recorder: Recorder,
    private readonly budget: Budget,
  ) {
    const { memory, code } = machine;
    const state = memory.words.subarray(Word.cold >> 2);
    this.state = state;
    state[State.stackBottom] = memory.stackStart - STACK_BIAS;
    state[State.codeSize] = code.length;
    state[State.flatStart] = memory.flatStart;
    state[State.flatSize] = memory.flatSize;
    state[State.loopWarmth] = recorder.warmth.loop;
    state[State.callWarmth] = recorder.warmth.call;
    const e = { memory: memory.wasm as WebAssembly.Memory, write: this.write.bind(this) };
    this.run = new WebAssembly.Instance(module as WebAssembly.Module, { e }).exports.run as () => number;
  }

  /** Gives an entry if it ends at a place to compile. Otherwise the next instruction is for the plain interpreter. */
  runStint(isInExcursion: boolean): Entry | undefined {
    const { machine, state, recorder, budget } = this;
    const { stack, frames } = this.stk32;
    const before = machine.steps;
    this.fuel = Math.min(machine.lastStep - before, LONGEST_STINT);
    state[State.pc] = machine.pc;
    state[State.top] = state[State.stackBottom] + 4 * stack.height;
    state[State.fuel] = this.fuel;
    state[State.level] = frames.level;
    state[State.base] = frames.base;
    state[State.size] = frames.size;
    state[State.roots] = frames.roots;
    state[State.handler] = frames.handler;
    state[State.stackPaid] = state[State.stackBottom] + 4 * stack.capacity;
    state[State.recordsPaid] = frames.recordsCharged;
    state[State.slotsPaid] = frames.slotsCharged;
    state[State.countsVisits] = recorder.opening.isOver ? 1 : 0;
    state[State.isInExcursion] = Number(isInExcursion);
    state[State.hot] = recorder.opening.hot;
    let ending: number;
    try {
      ending = this.run();
    } finally {
      // The report of a fault in `write` lists the calls.
      frames.level = state[State.level];
    }
    machine.pc = state[State.pc];
    machine.steps += this.fuel - state[State.fuel];
    stack.height = (state[State.top] - state[State.stackBottom]) >> 2;
    frames.base = state[State.base];
    frames.size = state[State.size];
    frames.roots = state[State.roots];
    frames.handler = state[State.handler];

    const steps = machine.steps - before;
    budget.coldSteps += steps;
    if (machine.halted) return undefined;
    machine.at = machine.pc;
    machine.spend(steps);
    if (ending !== Ending.left && recorder.admitsHotPlace())
      return ending === Ending.hotFunction ? recorder.functionEntry() : recorder.continuation();
    if (steps < SHORT_STINT) this.restsUntil = budget.plainSteps + STEPS_AFTER_SHORT_STINT;
    return undefined;
  }

  /** Executes an OUT, and gives the fuel to go on with. The host may take any time over a byte, or end the slice. */
  private write(address: number, fuel: number): number {
    const { machine } = this;
    machine.at = address;
    machine.steps += this.fuel - fuel;
    machine.host.write(machine.accumulator);
    machine.spend(1);
    this.fuel = machine.stop === undefined ? fuel : 0;
    return this.fuel;
  }
}
