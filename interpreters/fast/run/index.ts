// Stage 5, run: calls compiled code, and takes over when it stops.
//
//   in    an Entry: the machine is at a hot place
//   out   the machine, further on, and exactly as the interpreter would have left it
//
// Terms, beside those of protocol.ts:
//
//   miss          An exit that compiling again would avoid. After enough of them, the region is compiled again from the
//                 profile as it is by then. So a region starts with the known paths, and grows as others appear.
//   hand-over     An exit that holds nothing but an address, from which another region goes on at once (regions.ts).
//   resume        To build the machine's frames and stack from the records of an exit (resume.ts).
//   excursion     The interpreter's finishing a call, while its compiled callers wait (excursions.ts).
//   catch up      To write the patches that compiled code has only noted (catch-up.ts).
//   discard       To forget every region, when something that one of them assumed has changed.
//   callback      A function of the engine that compiled code calls (callbacks.ts).
//
// This stage also sets off the three before it (compiler.ts), since it is here that a region turns out to be needed.

import { FLOW, Opcode } from '../../../src/opcodes.ts';
import { Layout, MAX_FRAMES } from '../../memory.ts';
import type { Setting } from '../build/environment.ts';
import type { Callbacks, EmitterFactory, RegionFunction } from '../emit/emitter.ts';
import type { Budget } from '../profile/budget.ts';
import type { Recorder } from '../profile/index.ts';
import { type Entry, type Hazard, MAX_COUNT, Status, Word } from '../protocol.ts';
import { FRAME_MARGIN, HOST_STACK_BYTES, LONGEST_PATIENCE, PATIENCE_GROWTH } from '../tuning.ts';
import { createCallbacks, OutsideFlatMemory } from './callbacks.ts';
import { catchUp } from './catch-up.ts';
import { Compiler } from './compiler.ts';
import { Excursions } from './excursions.ts';
import { countMisses } from './misses.ts';
import type { Region } from './regions.ts';
import { type Resumed, resume } from './resume.ts';

export class Driver {
  readonly excursions: Excursions;
  private readonly callbacks: Callbacks;
  /** The fuel that compiled code was last given. */
  private fuel = 0;
  /** What the host's stack has left. In an excursion, it still holds the frames of the callers. */
  private room = HOST_STACK_BYTES;
  /** Made when it is first needed, since an emitter takes time to start and a short program needs none. */
  private compiler: Compiler | undefined;

  constructor(
    private readonly setting: Setting,
    private readonly recorder: Recorder,
    private readonly budget: Budget,
    private readonly createEmitter: EmitterFactory,
    private readonly eager: boolean,
    /** Runs the machine until it stops, or its excursion ends. */
    private readonly interpret: () => void,
  ) {
    this.excursions = new Excursions(setting.machine, setting.executors.stk32);
    const givenBy = (callIndex: number): number => this.compiler?.regions.callees[callIndex].entry.gives as number;
    this.callbacks = createCallbacks(setting, this.finish.bind(this), givenBy);
  }

  /** Runs compiled code for as long as one region leads to another. Says whether even the first could be had. */
  runFrom(first: Entry): boolean {
    this.compiler ??= new Compiler(this.setting, this.createEmitter(this.callbacks));
    const { compiler, budget } = this;
    const { machine, executors } = this.setting;
    // The regions have filled their room and served their time, so what is hot now gets its turn.
    if (budget.hasCredit && budget.isFull && this.excursions.depth === 0) this.discardRegions();
    machine.memory.words[Word.saveArea >> 2] = 0;
    let fault: Hazard | undefined;
    let hasRun = false;
    try {
      for (let entry: Entry | undefined = first; entry && !machine.halted && !machine.stop; ) {
        if (executors.stk32.frames.level > MAX_FRAMES - FRAME_MARGIN) break;
        machine.at = entry.address;
        const region = compiler.regions.for(entry);
        if (!region.run && this.isWanted(entry)) this.compileIfAffordable(compiler, region);
        hasRun ||= region.run !== undefined;
        entry = region.run && !machine.stop ? this.runRegion(compiler, region, region.run) : undefined;
      }
    } catch (error) {
      if (error instanceof OutsideFlatMemory) fault = compiler.environment.hazards[error.hazard];
      machine.at = fault?.address ?? machine.at;
      throw error;
    } finally {
      catchUp(compiler.environment, fault);
    }
    return hasRun;
  }

  /** No compiled code is running, since only the interpreter binds or makes a first patch, and not in an excursion. */
  discardRegions(): void {
    this.compiler?.discardAll();
    this.budget.noteDiscard();
  }

  private isWanted({ frame }: Entry): boolean {
    const { level } = this.setting.executors.stk32.frames;
    return !frame || this.eager || this.recorder.calls.isLong(level, this.budget.interpreted);
  }

  /** Gives the entry of the region that should run next, if one should. */
  private runRegion(compiler: Compiler, first: Region, run: RegionFunction): Entry | undefined {
    const { machine, executors, polls } = this.setting;
    const { words } = machine.memory;
    const { frames, stack } = executors.stk32;
    const { takes } = first.entry;
    if (!polls) machine.host.expectNoPolls?.();
    this.prepareFor(first);
    this.refuel();
    words[Word.room >> 2] = this.room;
    words[Word.entrySlots >> 2] = Layout.slots + 4 * frames.base;
    const args = [frames.level];
    stack.height -= takes;
    for (let index = 0; index < takes; index++) args.push(stack.words[stack.height + index]);

    const { regions } = compiler;
    let last = first;
    let result: number;
    try {
      result = run(...args);
      for (let next = regions.handedTo(words); next?.run && !machine.stop; next = regions.handedTo(words)) {
        last = next;
        this.prepareFor(next);
        result = next.run(frames.level);
      }
    } catch (error) {
      const hazard = compiler.emitter.hazardOf(error);
      throw hazard === undefined ? error : new OutsideFlatMemory(hazard);
    }

    const status = words[Word.status >> 2];
    if (status === Status.returned) return this.completeReturn(last.entry, result);
    // After a THROW there is a record for each compiled caller that did not catch it.
    const resumed = this.takeOver(compiler);
    if (status === Status.thrown) return this.completeThrow(words[Word.results >> 2]);
    if (resumed.exit?.reason === 'pause') {
      last.patience = Math.min(PATIENCE_GROWTH * last.patience, LONGEST_PATIENCE);
      return last.entry;
    }
    if (resumed.exit?.reason === 'deep' && this.excursions.depth > 0) this.excursions.areCutShort = true;
    this.compileMissed(compiler, resumed, false);
    return resumed.exit?.reason === 'full' ? this.recorder.afterFullRegion() : undefined;
  }

  private refuel(): void {
    const { machine } = this.setting;
    this.fuel = Math.min(machine.lastStep - machine.steps, MAX_COUNT);
    machine.memory.words[Word.fuel >> 2] = this.fuel;
  }

  private takeOver(compiler: Compiler): Resumed {
    this.recorder.calls.watch(this.setting.executors.stk32.frames.level, this.budget.interpreted);
    const resumed = resume(compiler, this.recorder.calls, this.excursions);
    this.countSteps(resumed.exit?.steps ?? 0);
    return resumed;
  }

  /** `more` are those that had not been taken from the fuel. */
  private countSteps(more: number): void {
    const { machine, countsSteps } = this.setting;
    if (countsSteps) machine.steps += this.fuel - machine.memory.words[Word.fuel >> 2] + more;
  }

  /** See Callbacks. The patches of a region that has followed a routine may be only noted, so then it just leaves. */
  private finish(level: number, gives: number): number {
    const { excursions, setting } = this;
    const compiler = this.compiler as Compiler;
    if (!setting.hasExcursions || compiler.environment.saveAreas.length > 0 || !excursions.canStartAt(level)) {
      setting.machine.memory.words[Word.status >> 2] = Status.leaving;
      return 0;
    }
    this.budget.crossings++;
    const { room } = this;
    this.room = Math.min(room, setting.machine.memory.words[Word.room >> 2]);
    const result = excursions.take(level, gives, () => {
      const { height } = setting.executors.stk32.stack;
      const resumed = this.takeOver(compiler);
      const entry = resumed.coldCallee?.entry;
      if (entry) this.recorder.calls.noteCall(level, entry.address, height + entry.takes);
      const next = resumed.exit?.reason === 'full' ? this.recorder.afterFullRegion() : undefined;
      this.compileMissed(compiler, resumed, true);
      if (next) this.runFrom(next);
      this.interpret();
    });
    this.room = room;
    this.refuel();
    return result;
  }

  /** A region with no loop or call may never poll, and a chain of them may go on for ever, so each start does. */
  private prepareFor({ entry, patience }: Region): void {
    const { words } = this.setting.machine.memory;
    if (this.setting.polls) this.callbacks.poll(entry.address);
    words[Word.status >> 2] = Status.returned;
    words[Word.transferTop >> 2] = 0;
    words[Word.patience >> 2] = patience;
    words[Word.suspended >> 2] = 0;
  }

  /** The interpreter made the call, so it still has the frame to end. */
  private completeReturn({ gives = 0 }: Entry, result: number): Entry | undefined {
    const { machine, executors } = this.setting;
    this.countSteps(0);
    for (let index = 0; index < gives; index++)
      executors.stk32.stack.push(index === 0 ? result : machine.memory.words[(Word.results >> 2) + index]);
    executors.flow.execute(FLOW.RETURN);
    return this.recorder.afterReturn();
  }

  /** No compiled frame had a handler, so the search goes on among the interpreter's. */
  private completeThrow(thrown: number): Entry | undefined {
    const { machine, executors } = this.setting;
    executors.stk32.stack.push(thrown);
    machine.at = machine.memory.words[Word.throwAddress >> 2];
    if (this.excursions.endsAt(Opcode.FLOW_THROW)) {
      // No frame that it has ended had a handler, so the THROW can be executed again from this one.
      machine.pc = machine.at;
      if (this.setting.countsSteps) machine.steps--;
      return undefined;
    }
    executors.flow.unwind();
    return this.recorder.afterThrow();
  }

  private compileMissed(compiler: Compiler, resumed: Resumed, isInExcursion: boolean): void {
    for (const region of countMisses(compiler, resumed, isInExcursion, this.eager))
      this.compileIfAffordable(compiler, region);
  }

  /** If the machine is suspended meanwhile, nothing that the compiler reads can change before it has finished. */
  private compileIfAffordable(compiler: Compiler, region: Region): void {
    const { budget } = this;
    const { machine } = this.setting;
    if ((budget.hasCredit || this.eager) && !budget.isFull && !machine.stop)
      machine.work(budget.payFor(compiler.compile(region)));
  }
}
