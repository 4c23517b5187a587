// The fast engine: the plain interpreter, with a quicker one for code that is cold, and a compiler for the code that is
// hot. Start reading here.
//
// The compiler works on a *region*: the code that has been seen to run from one hot place on. A region becomes one
// function in WebAssembly or JavaScript, the languages of the *host*, which is the JavaScript engine that we run on.
// Compiled code does only the usual case of each instruction. For anything else it takes an *exit*, back to the
// interpreter, which is therefore the only definition of what is rare or goes wrong.
//
// There is a folder for each stage, whose index.ts explains it:
//
//   profile/    watches the interpreter, and says where to compile and whether that can be afforded
//   build/      follows the machine's code from there, and makes a graph of blocks
//   optimise/   gives the graph the form that a host wants
//   emit/       writes it as a host function
//   run/        keeps those functions, calls them, and takes over when they exit
//   cold/       interprets the usual case of the rest, in WebAssembly
//
// A stage imports only from those above it, and from two files that all share: tuning.ts, and protocol.ts, which says
// how compiled code and the interpreter pass control. docs/fast-engine.md has an example, and what is promised.
//
// This file is the interpreter's side: it tells the profile what runs, and notices when compiled code goes out of date.

import { FamilyNumber } from '../../src/opcodes.ts';
import { Machine, type MachineOptions } from '../machine.ts';
import type { Memory } from '../memory.ts';
import { attachExecutors } from '../plain/executors.ts';
import { ColdInterpreter, suitsColdInterpreter } from './cold/index.ts';
import { chooseEmitter, type EmitOptions } from './emit/index.ts';
import { Budget } from './profile/budget.ts';
import { Effort } from './profile/effort.ts';
import { Recorder } from './profile/index.ts';
import { Flag } from './profile/profile.ts';
import type { Entry } from './protocol.ts';
import { Driver } from './run/index.ts';

export type { TierHint } from './emit/wasm-emitter.ts';

export interface FastOptions extends MachineOptions, EmitOptions {
  /** Keeps `steps` exact, as a step limit does. */
  readonly countSteps?: boolean;
  /** Makes compiled code stop when the time of a slice is up. */
  readonly suspends?: boolean;
  /** If it is given, compiled code keeps to it too, at some cost in speed. */
  readonly maxMemory?: number;
  /** Compile whatever has run at all, however much that costs. For tests. */
  readonly eager?: boolean;
  /** Do without the opening, in which nothing is compiled. For tests. */
  readonly impatient?: boolean;
}

export class FastMachine extends Machine {
  readonly effort = new Effort(this);
  readonly budget: Budget;
  private readonly recorder: Recorder;
  private readonly driver: Driver;
  private readonly cold: ColdInterpreter | undefined;

  constructor(memory: Memory, options: FastOptions) {
    super(memory, options);
    const executors = attachExecutors(this);
    const { eager = false, suspends = false } = options;
    const hasCold = options.emit !== 'js' && suitsColdInterpreter(this);
    const hasOpening = hasCold && !eager && !options.impatient;
    this.budget = new Budget(this.effort, options.maxMemory);
    this.recorder = new Recorder(this, executors.stk32, this.budget, eager, hasOpening);
    this.cold = hasCold ? new ColdInterpreter(this, executors.stk32, this.recorder, this.budget) : undefined;
    const setting = {
      machine: this,
      executors,
      profile: this.recorder.profile,
      effort: this.effort,
      countsSteps: options.countSteps === true || options.maxSteps !== undefined,
      guardsWrites: options.maxMemory !== undefined,
      suspends,
      hasExcursions: hasCold && !suspends,
      polls: suspends || this.deadline.isSet || (this.host.poll !== undefined && !this.host.expectNoPolls),
    };
    this.driver = new Driver(setting, this.recorder, this.budget, chooseEmitter(memory, options), eager, () =>
      this.runToEnd(),
    );
  }

  /** Without a cold interpreter all uncompiled code runs here, so what the profile needs of each step is in place. */
  protected override runToEnd(): void {
    const { code, budget, recorder, cold } = this;
    const { flags, visits } = recorder.profile;
    const { excursions } = this.driver;
    while (this.pc !== code.length && this.stop === undefined && !excursions.areCutShort) {
      if (cold !== undefined && budget.plainSteps >= cold.restsUntil) {
        const entry = cold.runStint(excursions.depth > 0);
        if (entry) this.crossAt(entry);
        if (entry || this.halted || this.stop !== undefined) continue;
      }
      const at = this.pc;
      const opcode = this.opcodeAt(at);
      flags[at] |= Flag.seen;
      if (excursions.endsAt(opcode)) return;
      visits[at]++;
      budget.plainSteps++;
      this.step();
      // A call or a return counts even if it leads to the next instruction. The start of a routine does not count.
      const mayHaveJumped = this.pc !== this.next || opcode >> 8 === FamilyNumber.FLOW;
      if (!this.provided[opcode] || !mayHaveJumped || this.stop !== undefined) continue;
      const entry = recorder.arrive(opcode);
      if (entry && !this.driver.runFrom(entry)) recorder.coolDown(entry);
    }
  }

  private crossAt(entry: Entry): void {
    if (this.driver.runFrom(entry)) this.budget.crossings++;
    else this.recorder.coolDown(entry);
  }

  /** Regions hold copies of the routines that were bound when they were compiled. */
  protected override bind(opcode: number, routine: number): void {
    if (this.bindings[opcode] !== routine) this.driver.discardRegions();
    super.bind(opcode, routine);
  }

  protected override prepareToPatch(address: number, count: number): void {
    super.prepareToPatch(address, count);
    const wasAssumed = this.recorder.notePatch(address, count);
    if (wasAssumed) this.driver.discardRegions();
  }
}
