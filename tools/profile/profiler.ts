// The profiler. It counts natively executed instructions, and charges each to the instruction of the program that
// caused it, so a routine's work shows as the cost of what it emulates. Counts, unlike times, repeat exactly.
// reports.ts presents them.

import type { Machine } from '../../interpreters/machine.ts';
import { Follower } from '../observe/follower.ts';
import type { Locations } from '../observe/locations.ts';

/** A function, as reached by one chain of calls. */
export interface CallNode {
  readonly name: string;
  readonly address: number;
  readonly callees: Map<string, CallNode>;
  cost: number;
}

/** Deeper calls are charged to the deepest node, so that recursion does not make the tree huge. */
const DEEPEST_NODE = 200;

export class Profiler extends Follower {
  /** By address: how often the instruction began, and how many native instructions that took. */
  readonly executions: Float64Array;
  readonly costs: Float64Array;
  bindingCost = 0;
  readonly root: CallNode = { name: '(root)', address: -1, callees: new Map(), cost: 0 };
  private readonly path: CallNode[] = [];
  private readonly names = new Map<number, string>();
  private node = this.root;

  constructor(locations: Locations) {
    super(locations);
    this.executions = new Float64Array(locations.code.length);
    this.costs = new Float64Array(locations.code.length);
  }

  override native(machine: Machine, address: number, opcode: number): void {
    super.native(machine, address, opcode);
    if (this.address < 0) this.bindingCost++;
    else this.costs[this.address]++;
    this.node.cost++;
  }

  /** A bare image's functions are named by where they were called. */
  nameAt(address: number): string {
    const name = this.names.get(address) ?? this.locations.functionAt(address);
    if (name !== undefined) this.names.set(address, name);
    return name ?? `address ${this.calls.at(-1)?.entry ?? 0}`;
  }

  protected override arrive(machine: Machine, address: number, opcode: number): void {
    super.arrive(machine, address, opcode);
    this.executions[address]++;
    const depth = Math.min(this.calls.length, DEEPEST_NODE);
    const name = this.nameAt(address);
    const caller = this.path[depth - 1] ?? this.root;
    if (this.node.name !== name || this.path.length !== depth + 1) {
      this.node = caller.callees.get(name) ?? { name, address, callees: new Map(), cost: 0 };
      caller.callees.set(name, this.node);
      this.path.length = depth;
      this.path.push(this.node);
    }
  }
}
