// A program under the debugger: runs it until something should stop it.

import { setImmediate as pause } from 'node:timers/promises';
import { MachineFault, Trap } from '../../interpreters/fault.ts';
import type { Machine } from '../../interpreters/machine.ts';
import { UsageError } from '../../src/errors.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { Follower } from '../observe/follower.ts';
import { isTranslatorsOwn, type Locations } from '../observe/locations.ts';
import { State } from '../observe/state.ts';
import { standardLibrary } from '../pipeline/library.ts';
import { CProgram, CValues } from './c/index.ts';
import { JavaValues } from './java-values.ts';
import { type Frame, ifMeaningful, type Values } from './values.ts';

export interface Watch {
  /** Its last value. */
  shown: string | undefined;
  /** For a local, the level of its frame. */
  readonly level: number | undefined;
  /** In C, where its names have their meaning: any callee may change a local, through a pointer. */
  readonly address: number | undefined;
}

export interface Breakpoint {
  readonly number: number;
  readonly text: string;
  readonly addresses: readonly number[];
  readonly condition?: string;
  readonly watch?: Watch;
}

export type Stop =
  | { readonly reason: 'arrived' | 'halted' | 'aborted' | 'interrupted' | 'break' }
  // It stops too if its condition cannot be tested, and that is the `problem`.
  | { readonly reason: 'breakpoint'; readonly breakpoint: Breakpoint; readonly old?: string; readonly problem?: string }
  // The frame of a watched local has returned.
  | { readonly reason: 'expired'; readonly breakpoint: Breakpoint }
  | { readonly reason: 'trap'; readonly cause: string }
  | { readonly reason: 'fault'; readonly fault: MachineFault };

/** The procedures that report a module's trap are named so. They write over its memory. */
const TRAP_NAME = /^<trap(?:: (.*))?>$/;
const BREAK = opcodeNamed('uni:break');
const STEPS_BETWEEN_PAUSES = 200_000;

export class Session {
  readonly follower: Follower;
  readonly machine: Machine;
  readonly state: State;
  isInterrupted = false;
  isOver = false;
  /** The index among the `frames` of the one in which names are looked up. */
  selected = 0;
  private readonly cProgram: CProgram | undefined;
  /** Their causes, by their first addresses. */
  private readonly traps = new Map<number, string>();
  /** Where the C library's `abort` starts. A failed `assert` and a panic of Rust's lead there. */
  private readonly abort: number | undefined;
  private isTrapped = false;
  /** It has just stopped for a trap or a fault. */
  private hasFailed = false;

  constructor(
    private readonly locations: Locations,
    createMachine: (follower: Follower) => Machine,
    private readonly breakpoints: readonly Breakpoint[],
    private readonly awaitInput: () => Promise<void>,
  ) {
    this.follower = new Follower(locations);
    this.machine = createMachine(this.follower);
    this.state = new State(this.machine, standardLibrary(), () => this.depth);
    const { data, symbols } = locations;
    this.cProgram = data && new CProgram(data, symbols?.functions ?? []);
    for (const { name, start } of this.cProgram?.functions ?? []) {
      const [isTrap, cause = 'the program cannot go on'] = TRAP_NAME.exec(name) ?? [];
      if (isTrap) this.traps.set(start, cause);
      if (name === 'abort' && locations.isLibrary(start)) this.abort = start;
    }
  }

  get depth(): number {
    return this.follower.calls.length;
  }

  get isInProgram(): boolean {
    return this.locations.isProgramCode(this.machine.pc);
  }

  /** Innermost first. What calls `main` is left out, and so is the translator's own, unless a step has led there. */
  frames(): Frame[] {
    const { locations, follower } = this;
    const callers = follower.calls.map(({ site }, level) => ({ address: site, level })).reverse();
    const frames = [this.innermost, ...callers].filter(({ address }, index) => {
      const name = locations.functionAt(address) ?? '';
      const isHidden = locations.data ? isTranslatorsOwn(name) : /<start>|<ready>/.test(name);
      return address >= 0 && (!isHidden || (index === 0 && !this.hasFailed));
    });
    const main = frames.findLastIndex(({ address }) => locations.isInMain(address));
    return main < 0 ? frames : frames.slice(0, main + 1);
  }

  get frame(): Frame {
    return (this.selected > 0 || this.hasFailed ? this.frames()[this.selected] : undefined) ?? this.innermost;
  }

  /** Unlike the frame's address, it may be inside a routine. */
  get here(): number {
    return this.isInProgram || this.selected > 0 ? this.frame.address : this.machine.pc;
  }

  values(frame = this.frame): Values {
    const { cProgram, state } = this;
    return cProgram ? new CValues(cProgram, state, frame) : new JavaValues(this.locations.symbols, state, frame);
  }

  peek(expression: string, frame = this.frame): string | undefined {
    return ifMeaningful(() => this.values(frame).show(expression));
  }

  /** Nothing while it is not to be seen. */
  watched(text: string, { level, address }: Watch): string | undefined {
    if (address !== undefined) return this.peek(text, { address, level: level ?? this.depth });
    return (level ?? this.depth) === this.depth ? this.peek(text, this.innermost) : undefined;
  }

  /** Executes at least one instruction. `hasArrived` is asked in the program only, unless `goesInside`. */
  async resume(hasArrived: () => boolean, goesInside = false): Promise<Stop> {
    const { machine, follower } = this;
    const stops = new Set(this.breakpoints.flatMap(({ addresses }) => addresses));
    // Once a trap is being reported, memory holds only its text.
    const watches = this.breakpoints.filter(({ watch }) => watch && !this.isTrapped);
    this.isInterrupted = this.hasFailed = false;
    this.selected = 0;
    // A time limit is for each command, and not for the time that a person takes.
    machine.deadline.start();
    for (let count = 1; !machine.halted; count++) {
      try {
        if (machine.stepOnce() === 'waiting') {
          await this.awaitInput();
          machine.deadline.start();
        }
      } catch (error) {
        if (!(error instanceof MachineFault)) throw error;
        this.isOver = true;
        this.hasFailed = this.cProgram !== undefined;
        machine.pc = error.address;
        return { reason: 'fault', fault: error };
      }
      if (count % STEPS_BETWEEN_PAUSES === 0) await pause();
      const { isInProgram } = this;
      const passedBreak = isInProgram && follower.opcode === BREAK;
      if (machine.halted) break;
      if (isInProgram) follower.settle(machine.pc);
      const stop =
        (isInProgram && (this.reachedTrap() ?? this.changedWatch(watches))) ||
        (stops.has(machine.pc) && this.reachedBreakpoint());
      if (stop) return stop;
      if (passedBreak) return { reason: 'break' };
      if ((isInProgram || goesInside) && hasArrived()) return { reason: 'arrived' };
      if (this.isInterrupted && (isInProgram || count % STEPS_BETWEEN_PAUSES === STEPS_BETWEEN_PAUSES / 2))
        return { reason: 'interrupted' };
    }
    this.isOver = true;
    return { reason: 'halted' };
  }

  /** Inside a routine, it is at the instruction being emulated. */
  private get innermost(): Frame {
    const { machine } = this;
    return { address: this.isInProgram && !machine.halted ? machine.pc : this.follower.address, level: this.depth };
  }

  private reachedTrap(): Stop | undefined {
    if (this.machine.pc === this.abort) return { reason: 'aborted' };
    const cause = this.isTrapped ? undefined : this.traps.get(this.machine.pc);
    if (cause === undefined) return undefined;
    this.isTrapped = this.hasFailed = true;
    return { reason: 'trap', cause };
  }

  private reachedBreakpoint(): Stop | undefined {
    for (const breakpoint of this.breakpoints) {
      const { addresses, condition } = breakpoint;
      try {
        if (addresses.includes(this.machine.pc) && (!condition || this.values().holds(condition)))
          return { reason: 'breakpoint', breakpoint };
      } catch (error) {
        if (!(error instanceof UsageError || error instanceof Trap)) throw error;
        return { reason: 'breakpoint', breakpoint, problem: error.message };
      }
    }
    return undefined;
  }

  private changedWatch(watches: readonly Breakpoint[]): Stop | undefined {
    for (const breakpoint of watches) {
      const watch = breakpoint.watch as Watch;
      if (watch.address !== undefined && (watch.level ?? 0) > this.depth) return { reason: 'expired', breakpoint };
      const shown = this.watched(breakpoint.text, watch);
      if (shown === undefined || shown === watch.shown) continue;
      const old = watch.shown;
      watch.shown = shown;
      if (old !== undefined) return { reason: 'breakpoint', breakpoint, old };
    }
    return undefined;
  }
}
