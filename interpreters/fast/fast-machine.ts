// The fast engine: the plain interpreter, which keeps a profile and hands hot code to compiled regions.
// docs/fast-engine.md explains the whole.

import { FamilyNumber, FLOW, Opcode } from '../../src/opcodes.ts';
import { Machine, type MachineOptions } from '../machine.ts';
import { Layout, MAX_FRAMES, type Memory } from '../memory.ts';
import { attachExecutors, type Executors } from '../plain/executors.ts';
import type { Callbacks, RegionEmitter, RegionFunction } from './emit/emitter.ts';
import { Budget } from './profile/budget.ts';
import { Effort } from './profile/effort.ts';
import { Flag, MOST_VISITS, Profile } from './profile/profile.ts';
import { type Entry, type Hazard, MAX_WORDS, NEVER_RETURNS, Status, Word } from './protocol.ts';
import { createCallbacks, OutsideFlatMemory } from './run/callbacks.ts';
import { Compiler, type Region } from './run/compiler.ts';
import { resume } from './run/resume.ts';

export interface FastOptions extends MachineOptions {
  readonly countSteps?: boolean;
  /** If it is given, compiled code keeps to it too, at some cost in speed. */
  readonly maxMemory?: number;
  /** Compile whatever has run at all, however much that costs. For tests. */
  readonly eager?: boolean;
}

/** Each arrival adds to a place's heat, and this much makes it worth compiling. */
const HOT = 1200;
/** A loop should be compiled before the functions it calls, which it may then inline, and from its head. */
const Warmth = { loop: 4, call: 2, return: 1 } as const;
/** In visits by the interpreter, to a place where a region had no more room. */
const WORTH_CONTINUING = 200;
/** Leaving compiled code is dear, so a few misses are enough to compile what was missed. */
const COLD_CALLS_ALLOWED = 2;
const UNSEEN_EXITS_ALLOWED = 12;
/** Compiling again may only leave out others instead, so this counts as a small part of a miss. */
const LEFT_OUT_MISS = 1 / 16;
/** About what leaving compiled code and entering it again costs, in steps. */
const CROSSING_STEPS = 100;
const MAX_FUEL = 2 ** 30;
/** Compiled code does not check the limit on frames, so it is not used near it. */
const FRAME_MARGIN = 8192;

export class FastMachine extends Machine {
  readonly effort = new Effort(this);
  readonly budget: Budget;
  private readonly parts: Executors;
  private readonly profile: Profile;
  private readonly countsSteps: boolean;
  private readonly guardsWrites: boolean;
  /** Whether compiled code polls, which slows it. */
  private readonly polls: boolean;
  private readonly callbacks: Callbacks;
  private readonly eager: boolean;
  private compiler: Compiler | undefined;
  /** No region is entered until that many steps have been interpreted. */
  private interpretsUntil = 0;
  /** By level: the function that was called there, or 0 if that is not known, and the height of the stack then. */
  private readonly callTargets: Int32Array;
  private readonly callHeights: Int32Array;

  constructor(
    memory: Memory,
    options: FastOptions,
    private readonly createEmitter: (callbacks: Callbacks) => RegionEmitter,
  ) {
    super(memory, options);
    this.parts = attachExecutors(this);
    this.profile = new Profile(memory.code.length);
    this.countsSteps = options.countSteps === true || options.maxSteps !== undefined;
    this.budget = new Budget(this.effort, options.maxMemory);
    this.guardsWrites = options.maxMemory !== undefined;
    this.polls = this.deadline.isSet || (this.host.poll !== undefined && !this.host.expectNoPolls);
    this.callbacks = createCallbacks(this, this.parts.sys, this.polls);
    this.eager = options.eager ?? false;
    this.callTargets = new Int32Array(memory.bytes.buffer, Layout.calls, MAX_FRAMES);
    this.callHeights = new Int32Array(memory.bytes.buffer, Layout.calls + 4 * MAX_FRAMES, MAX_FRAMES);
  }

  protected override runToEnd(): void {
    const { code, budget } = this;
    const { flags, visits } = this.profile;
    while (this.pc !== code.length && !this.waiting) {
      const at = this.pc;
      const opcode = this.opcodeAt(at);
      flags[at] |= Flag.seen;
      visits[at]++;
      budget.interpreted++;
      this.step();
      if (this.provided[opcode] && (this.pc !== this.next || opcode >> 8 === FamilyNumber.FLOW) && !this.waiting)
        this.arrive(opcode);
    }
  }

  protected override bind(opcode: number, routine: number): void {
    if (this.bindings[opcode] !== routine) this.discardRegions();
    super.bind(opcode, routine);
  }

  protected override prepareToPatch(address: number, count: number): void {
    super.prepareToPatch(address, count);
    const { flags, origins } = this.profile;
    const marks = Flag.volatile | (this.opcodeAt(this.at) === Opcode.UNI_EPCCOPY ? Flag.returnAddress : 0);
    for (let at = address; at < address + count; at++) {
      if (flags[at] & Flag.assumed) this.discardRegions();
      flags[at] = (flags[at] & ~Flag.returnAddress) | marks;
    }
    if (marks & Flag.returnAddress || this.byte(0) + count !== this.savedCount) return;
    origins.set(address + count - 1, (flags[this.epc - 1] & Flag.volatile && origins.get(this.epc - 1)) || this.epc);
  }

  /** After an instruction that may have jumped. */
  private arrive(opcode: number): void {
    const { profile, pc } = this;
    const { frames, stack } = this.parts.stk32;
    const lastByte = profile.flags[this.next - 1];
    if (opcode === Opcode.FLOW_CALL) {
      this.noteCall(frames.level - 1, pc, stack.height);
      if (this.isHot(Warmth.call)) this.runFrom(this.functionEntry());
    } else if (opcode === Opcode.FLOW_RETURN) {
      const target = this.callTargets[frames.level];
      if (target !== 0) profile.growth.set(target, stack.height - this.callHeights[frames.level]);
      if (this.isHot(Warmth.return)) this.runFrom(this.frameEntry());
    } else if (pc !== this.next && !(lastByte & Flag.returnAddress)) {
      // An emulated jump goes backwards if it does from the instruction that gave its target.
      const origin = lastByte & Flag.volatile ? profile.origins.get(this.next - 1) : undefined;
      // Where calls are provided, a jump to an ENTER is a dispatcher's, wherever that lies.
      const isDispatch = this.opcodeAt(pc) === Opcode.FLOW_ENTER && this.provided[Opcode.FLOW_ENTER];
      const isHeader = opcode !== Opcode.FLOW_THROW && !isDispatch && pc < (origin ?? this.next);
      profile.flags[pc] |= isHeader ? Flag.header : Flag.joined;
      // If the next such entry comes soon, compiled code would not repay the crossing. A hot one should be missed, though.
      if (profile.flags[pc] & Flag.leftOut && profile.visits[pc] < MOST_VISITS)
        this.interpretsUntil = this.budget.interpreted + CROSSING_STEPS;
      if (this.isHot(isHeader || opcode === Opcode.FLOW_THROW ? Warmth.loop : 0)) this.runFrom(this.frameEntry());
    }
  }

  private noteCall(level: number, target: number, height: number): void {
    this.callTargets[level] = target;
    this.callHeights[level] = height;
  }

  private isHot(warmth: number): boolean {
    const { heat } = this.profile;
    if (heat[this.pc] < HOT) heat[this.pc] += this.eager && warmth > 0 ? HOT / 2 : warmth;
    return heat[this.pc] >= HOT && this.budget.interpreted >= this.interpretsUntil;
  }

  private functionEntry(): Entry {
    const takes = Math.min(this.parts.stk32.stack.height, MAX_WORDS);
    const gives = Math.max(takes + (this.profile.growth.get(this.pc) ?? Number.NEGATIVE_INFINITY), NEVER_RETURNS);
    return { address: this.pc, takes, gives: gives > MAX_WORDS ? NEVER_RETURNS : gives };
  }

  private frameEntry(): Entry {
    const { frames, stack } = this.parts.stk32;
    const { size, roots, handler, level } = frames;
    return {
      address: this.pc,
      takes: Math.min(stack.height, MAX_WORDS),
      frame: { size, roots, handler, isFirst: level === 0 },
    };
  }

  /** Runs compiled code for as long as one region leads to another. */
  private runFrom(first: Entry): void {
    this.compiler ??= new Compiler(this, this.parts, this.profile, this.createEmitter(this.callbacks), {
      effort: this.effort,
      countsSteps: this.countsSteps,
      guardsWrites: this.guardsWrites,
      polls: this.polls,
    });
    const { compiler, memory } = this;
    if (this.budget.hasCredit && this.budget.isFull) this.discardRegions();
    memory.words[Word.saveArea >> 2] = 0;
    let fault: Hazard | undefined;
    try {
      for (let entry: Entry | undefined = first; entry && !this.halted; ) {
        if (this.parts.stk32.frames.level > MAX_FRAMES - FRAME_MARGIN) return;
        this.at = entry.address;
        const region = compiler.regionFor(entry);
        this.compileIfDue(compiler, region, region.run ? Number.POSITIVE_INFINITY : 0);
        entry = region.run && this.runRegion(compiler, region, region.run);
      }
    } catch (error) {
      if (error instanceof OutsideFlatMemory) fault = compiler.hazards[error.hazard];
      this.at = fault?.address ?? this.at;
      throw error;
    } finally {
      compiler.catchUp(fault);
    }
  }

  private compileIfDue(compiler: Compiler, region: Region, missesAllowed: number): void {
    const { budget } = this;
    if (region.misses >= missesAllowed && (budget.hasCredit || this.eager) && !budget.isFull)
      budget.payFor(() => compiler.compile(region));
  }

  private discardRegions(): void {
    this.compiler?.discardAll();
    this.budget.noteDiscard();
  }

  /** Gives the entry of the region that should run next, if one should. */
  private runRegion(compiler: Compiler, first: Region, run: RegionFunction): Entry | undefined {
    let region = first;
    let { entry } = region;
    const { words } = this.memory;
    const { frames, stack } = this.parts.stk32;
    if (this.polls) this.callbacks.poll(entry.address);
    else this.host.expectNoPolls?.();
    const fuel = Math.min(this.maxSteps - this.steps, MAX_FUEL);
    words[Word.status >> 2] = Status.returned;
    words[Word.transferTop >> 2] = 0;
    words[Word.fuel >> 2] = fuel;
    words[Word.entryLevel >> 2] = frames.level;
    words[Word.entrySlots >> 2] = Layout.slots + 4 * frames.base;
    words[Word.patience >> 2] = region.patience;
    const args = [frames.level];
    stack.height -= entry.takes;
    for (let index = 0; index < entry.takes; index++) args.push(stack.words[stack.height + index]);

    let result: number;
    try {
      result = run(...args);
      for (let next = compiler.handedTo(); next?.run; next = compiler.handedTo()) {
        region = next;
        entry = next.entry;
        if (this.polls) this.callbacks.poll(entry.address);
        words[Word.status >> 2] = Status.returned;
        words[Word.transferTop >> 2] = 0;
        words[Word.patience >> 2] = next.patience;
        result = next.run(frames.level);
      }
    } catch (error) {
      const hazard = compiler.emitter.hazardOf(error);
      throw hazard === undefined ? error : new OutsideFlatMemory(hazard);
    }
    const status = words[Word.status >> 2];
    const onCall = (target: number, count: number): void => this.noteCall(frames.level, target, stack.height + count);
    const { exit, coldCall, surprised } = resume(this, this.parts, compiler.exits, onCall);
    if (this.countsSteps) this.steps += fuel - words[Word.fuel >> 2] + (exit?.steps ?? 0);

    if (status === Status.returned) {
      for (let index = 0; index < (entry.gives ?? 0); index++)
        stack.push(index ? words[(Word.results >> 2) + index] : result);
      this.parts.flow.execute(FLOW.RETURN);
      return this.isHot(Warmth.return) ? this.frameEntry() : undefined;
    }
    if (status === Status.thrown) {
      stack.push(result);
      this.at = words[Word.throwSite >> 2];
      this.parts.flow.unwind();
      this.profile.flags[this.pc] |= Flag.joined;
      return this.isHot(Warmth.loop) ? this.frameEntry() : undefined;
    }
    if (exit?.reason === 'pause') {
      region.patience = Math.min(2 * region.patience, MAX_FUEL);
      return entry;
    }
    const isMiss = exit?.reason === 'unseen' || exit?.reason === 'leftOut';
    for (const each of isMiss ? [exit, ...surprised] : surprised) {
      const missed = compiler.regionFor(each.entry);
      missed.misses += each.reason === 'leftOut' ? LEFT_OUT_MISS : 1;
      this.compileIfDue(
        compiler,
        missed,
        this.eager ? 2 : (UNSEEN_EXITS_ALLOWED + missed.size / 32) * missed.generation,
      );
    }
    if (coldCall) {
      for (const region of compiler.uncompiledCallees(coldCall.target, coldCall.words)) {
        region.misses++;
        this.compileIfDue(compiler, region, COLD_CALLS_ALLOWED);
      }
    }
    if (exit?.reason !== 'full') return undefined;
    // What did not fit has been interpreted all along, so it need not start cold.
    return this.isHot(this.profile.visits[this.pc] < WORTH_CONTINUING ? 0 : HOT) ? this.frameEntry() : undefined;
  }
}
