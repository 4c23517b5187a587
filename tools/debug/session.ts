// A program under the debugger: runs it until something should stop it.

import { setImmediate as pause } from 'node:timers/promises';
import { MachineFault, Trap } from '../../interpreters/fault.ts';
import type { Machine } from '../../interpreters/machine.ts';
import { UsageError } from '../../src/errors.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { Follower } from '../observe/follower.ts';
import type { Locations } from '../observe/locations.ts';
import { standardLibrary } from '../pipeline/library.ts';
import { State } from './state.ts';
import { Values } from './values.ts';

export interface Breakpoint {
  readonly number: number;
  readonly text: string;
  readonly addresses: readonly number[];
  /** For a watchpoint: its last value, and for a local's, the depth of its frame. */
  readonly watch?: { shown: string | undefined; readonly depth: number | undefined };
}

export type Stop =
  | { readonly reason: 'arrived' | 'halted' | 'interrupted' | 'break' }
  | { readonly reason: 'breakpoint'; readonly breakpoint: Breakpoint; readonly old?: string }
  | { readonly reason: 'fault'; readonly fault: MachineFault };

const BREAK = opcodeNamed('uni:break');
const STEPS_BETWEEN_PAUSES = 200_000;

export class Session {
  readonly follower: Follower;
  readonly machine: Machine;
  readonly state: State;
  isInterrupted = false;
  isOver = false;

  constructor(
    private readonly locations: Locations,
    createMachine: (follower: Follower) => Machine,
    private readonly breakpoints: readonly Breakpoint[],
    private readonly awaitInput: () => Promise<void>,
  ) {
    this.follower = new Follower(locations);
    this.machine = createMachine(this.follower);
    this.state = new State(this.machine, standardLibrary());
  }

  get depth(): number {
    return this.follower.calls.length;
  }

  get isInProgram(): boolean {
    return this.locations.isProgramCode(this.machine.pc);
  }

  /** Inside a routine, names mean what they do at the instruction being emulated. */
  values(): Values {
    return new Values(this.state, this.locations.symbols, this.isInProgram ? this.machine.pc : this.follower.address);
  }

  /** Nothing while the expression means nothing. */
  peek(expression: string): string | undefined {
    try {
      const values = this.values();
      return values.show(values.evaluate(expression));
    } catch (error) {
      if (error instanceof UsageError || error instanceof Trap) return undefined;
      throw error;
    }
  }

  /** Executes at least one instruction. `hasArrived` is asked in the program only, unless `goesInside`. */
  async resume(hasArrived: () => boolean, goesInside = false): Promise<Stop> {
    const { machine, follower } = this;
    const stops = new Map(
      this.breakpoints.flatMap((each) => each.addresses.map((address) => [address, each] as const)),
    );
    const watches = this.breakpoints.filter(({ watch }) => watch);
    this.isInterrupted = false;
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
        machine.pc = error.address;
        return { reason: 'fault', fault: error };
      }
      if (count % STEPS_BETWEEN_PAUSES === 0) await pause();
      const { isInProgram } = this;
      const passedBreak = isInProgram && follower.opcode === BREAK;
      if (isInProgram) follower.settle(machine.pc);
      if (machine.halted) break;
      const changed = isInProgram ? this.changedWatch(watches) : undefined;
      const breakpoint = stops.get(machine.pc);
      if (changed) return changed;
      if (breakpoint) return { reason: 'breakpoint', breakpoint };
      if (passedBreak) return { reason: 'break' };
      if ((isInProgram || goesInside) && hasArrived()) return { reason: 'arrived' };
      if (this.isInterrupted && (isInProgram || count % STEPS_BETWEEN_PAUSES === STEPS_BETWEEN_PAUSES / 2))
        return { reason: 'interrupted' };
    }
    this.isOver = true;
    return { reason: 'halted' };
  }

  private changedWatch(watches: readonly Breakpoint[]): Stop | undefined {
    for (const breakpoint of watches) {
      const { watch, text } = breakpoint;
      const shown = watch && (watch.depth ?? this.depth) === this.depth ? this.peek(text) : undefined;
      if (!watch || shown === undefined || shown === watch.shown) continue;
      const old = watch.shown;
      watch.shown = shown;
      if (old !== undefined) return { reason: 'breakpoint', breakpoint, old };
    }
    return undefined;
  }
}
