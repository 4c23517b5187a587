// Finds the instructions that push an operand, by walking a method's code backwards from the one that uses it.

import type { Code } from '../classfile/model.ts';
import { effectOf, successorsOf } from '../classfile/stack-effects.ts';

export class OperandSources {
  /** By instruction, leaving exceptions aside. */
  private readonly predecessors: number[][];

  constructor(private readonly code: Code) {
    const { instructions } = code;
    this.predecessors = instructions.map(() => []);
    for (let index = 0; index < instructions.length; index++) {
      for (const next of successorsOf(instructions[index], index)) this.predecessors[next].push(index);
    }
  }

  /**
   * The instructions that may have pushed what lies `depth` slots below the top of the stack when `user` is reached.
   * Undefined unless nothing else can take that value, so that another may be put in its place.
   */
  pushersOf(user: number, depth: number): number[] | undefined {
    const { instructions, handlers } = this.code;
    const pushers = new Set<number>();
    /** The instructions before which the value is waiting, and how deep it lies there. */
    const waits = new Map([[user, depth]]);
    for (const [index, below] of waits) {
      if (index === 0 || handlers.some(({ target }) => target === index)) return undefined;
      for (const earlier of this.predecessors[index]) {
        const [taken, left] = effectOf(instructions[earlier]);
        if (left > below) pushers.add(earlier);
        else if (!waits.has(earlier)) waits.set(earlier, below - left + taken);
      }
    }
    const leadsOnlyToUser = (index: number): boolean =>
      index === user || successorsOf(instructions[index], index).every((next) => waits.has(next));
    return pushers.size > 0 && [...pushers, ...waits.keys()].every(leadsOnlyToUser) ? [...pushers] : undefined;
  }

  /** The one instruction that can have stored what a `load` finds in its local. */
  onlyStoreFor(load: number, slot: number): number | undefined {
    const { instructions, handlers } = this.code;
    const stores = new Set<number>();
    const passed = new Set([load]);
    for (const index of passed) {
      if (index === 0) return undefined;
      for (const { start, end, target } of handlers) {
        for (let failed = start; target === index && failed < end; failed++) passed.add(failed);
      }
      for (const earlier of this.predecessors[index]) {
        const each = instructions[earlier];
        const sets = (each.op === 'store' || each.op === 'increment') && each.slot === slot;
        (sets ? stores : passed).add(earlier);
      }
    }
    const [store] = stores;
    return stores.size === 1 && instructions[store].op === 'store' ? store : undefined;
  }
}
