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
//   catch up      To write the patches that compiled code has only noted (catch-up.ts).
//   discard       To forget every region, when something that one of them assumed has changed.
//   callback      A function of the engine that compiled code calls (callbacks.ts).
//
// This stage also sets off the three before it (compiler.ts), since it is here that a region turns out to be needed.

import { FLOW } from '../../../src/opcodes.ts';
import { Layout, MAX_FRAMES } from '../../memory.ts';
import type { Setting } from '../build/environment.ts';
import type { Callbacks, EmitterFactory, RegionFunction } from '../emit/emitter.ts';
import type { Budget } from '../profile/budget.ts';
import type { Recorder } from '../profile/index.ts';
import { type Entry, type Hazard, MAX_COUNT, Status, Word } from '../protocol.ts';
import {
  COLD_CALLS_ALLOWED,
  EAGER_MISSES,
  FRAME_MARGIN,
  INSTRUCTIONS_PER_MISS,
  LEFT_OUT_MISS,
  MISSES_ALLOWED,
  PATIENCE_GROWTH,
} from '../tuning.ts';
import { createCallbacks, OutsideFlatMemory } from './callbacks.ts';
import { catchUp } from './catch-up.ts';
import { Compiler } from './compiler.ts';
import type { Region } from './regions.ts';
import { type Resumed, resume } from './resume.ts';

export class Driver {
  private readonly callbacks: Callbacks;
  /** Made when it is first needed, since an emitter takes time to start and a short program needs none. */
  private compiler: Compiler | undefined;

  constructor(
    private readonly setting: Setting,
    private readonly recorder: Recorder,
    private readonly budget: Budget,
    private readonly createEmitter: EmitterFactory,
    private readonly eager: boolean,
  ) {
    this.callbacks = createCallbacks(setting.machine, setting.executors, setting.polls);
  }

  /** Runs compiled code for as long as one region leads to another. Says whether even the first could be had. */
  runFrom(first: Entry): boolean {
    this.compiler ??= new Compiler(this.setting, this.createEmitter(this.callbacks));
    const { compiler, budget } = this;
    const { machine, executors } = this.setting;
    // The regions have filled their room and served their time, so what is hot now gets its turn.
    if (budget.hasCredit && budget.isFull) this.discardRegions();
    machine.memory.words[Word.saveArea >> 2] = 0;
    let fault: Hazard | undefined;
    let hasRun = false;
    try {
      for (let entry: Entry | undefined = first; entry && !machine.halted && !machine.stop; ) {
        if (executors.stk32.frames.level > MAX_FRAMES - FRAME_MARGIN) break;
        machine.at = entry.address;
        const region = compiler.regions.for(entry);
        if (!region.run) this.compileIfAffordable(compiler, region);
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

  /** No compiled code is running, since only the interpreter binds or makes a first patch. */
  discardRegions(): void {
    this.compiler?.discardAll();
    this.budget.noteDiscard();
  }

  /** Gives the entry of the region that should run next, if one should. */
  private runRegion(compiler: Compiler, first: Region, run: RegionFunction): Entry | undefined {
    const { machine, executors, countsSteps, polls } = this.setting;
    const { words } = machine.memory;
    const { frames, stack } = executors.stk32;
    const { takes } = first.entry;
    if (!polls) machine.host.expectNoPolls?.();
    this.prepareFor(first);
    const fuel = Math.min(machine.lastStep - machine.steps, MAX_COUNT);
    words[Word.fuel >> 2] = fuel;
    words[Word.entryLevel >> 2] = frames.level;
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

    // After a return there are no records. After a THROW there is one for each compiled caller that did not catch it.
    const resumed = resume(machine, executors, compiler.environment.exits, this.recorder);
    if (countsSteps) machine.steps += fuel - words[Word.fuel >> 2] + (resumed.exit?.steps ?? 0);
    const status = words[Word.status >> 2];
    if (status === Status.returned) return this.completeReturn(last.entry, result);
    if (status === Status.thrown) return this.completeThrow(result);
    if (resumed.exit?.reason === 'pause') {
      last.patience = Math.min(PATIENCE_GROWTH * last.patience, MAX_COUNT);
      return last.entry;
    }
    this.countMisses(compiler, resumed);
    return resumed.exit?.reason === 'full' ? this.recorder.afterFullRegion() : undefined;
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
    executors.flow.unwind();
    return this.recorder.afterThrow();
  }

  /** Compiles again the regions that have missed too often, and for the first time a callee that has been missed. */
  private countMisses(compiler: Compiler, { exit, coldCall, surprised }: Resumed): void {
    const isMiss = exit?.reason === 'unseen' || exit?.reason === 'leftOut';
    for (const { entry, reason } of isMiss ? [exit, ...surprised] : surprised) {
      const region = compiler.regions.for(entry);
      region.misses += reason === 'leftOut' ? LEFT_OUT_MISS : 1;
      const allowed = (MISSES_ALLOWED + region.size / INSTRUCTIONS_PER_MISS) * region.compilations;
      if (region.misses >= (this.eager ? EAGER_MISSES : allowed)) this.compileIfAffordable(compiler, region);
    }
    if (!coldCall) return;
    for (const callee of compiler.regions.uncompiledCallees(coldCall.target, coldCall.words))
      if (++callee.misses >= COLD_CALLS_ALLOWED) this.compileIfAffordable(compiler, callee);
  }

  /** If the machine is suspended meanwhile, nothing that the compiler reads can change before it has finished. */
  private compileIfAffordable(compiler: Compiler, region: Region): void {
    const { budget } = this;
    const { machine } = this.setting;
    if ((budget.hasCredit || this.eager) && !budget.isFull && !machine.stop)
      machine.work(budget.payFor(compiler.compile(region)));
  }
}
