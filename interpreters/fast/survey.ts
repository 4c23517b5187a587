// Looks ahead in a function's code, without compiling it: for how large it is, and which slots it may still read.

import { instructionWithOpcode, opcodeNamed, STOP_OPCODE } from '../../src/instructions.ts';
import { hasValidOperands, type Machine } from '../machine.ts';
import { Site } from './emulation.ts';
import { Flag, type Profile } from './profile.ts';

const named = (...names: string[]): number[] => names.map(opcodeNamed);
const LOADS = named('stk32:load', 'long:load', 'double:load');
const STORES = named('stk32:store', 'long:store', 'double:store');
/** Their code address is not a place in the same frame. */
const CALLS = named('flow:call', 'flow:check', 'mem:element', 'flow:address');
const UNPREDICTABLE = named('flow:jump', 'uni:bind', 'uni:jimpl', 'uni:jnimpl', 'uni:opcopy', 'uni:epccopy');
const [TABLE, CALL] = named('flow:table', 'flow:call');

export const EVERY_SLOT = (1n << 256n) - 1n;

interface Node {
  readonly successors: readonly number[];
  readonly reads: bigint;
  readonly kept: bigint;
  live: bigint;
}

export class Survey {
  private readonly nodes = new Map<number, Node>();

  constructor(
    private readonly machine: Machine,
    private readonly profile: Profile,
  ) {}

  /**
   * How many instructions of a function have been seen to run, and `extra` for each call in it. It stops counting past
   * `limit`.
   */
  size(address: number, limit: number, extra: (call: Site) => number): number {
    const found = new Set([address]);
    let size = 0;
    for (const at of found) {
      const site = this.siteAt(at);
      size += !site ? Number.POSITIVE_INFINITY : site.opcode === CALL ? 1 + extra(site) : 1;
      if (!site || size > limit) break;
      for (const next of successorsOf(site)) if (this.profile.has(next, Flag.seen)) found.add(next);
    }
    return size;
  }

  /** A bit for each slot that may be read before it is written. */
  liveSlots(address: number): bigint {
    const added: [number, Node][] = [];
    for (const waiting = [address]; waiting.length > 0; ) {
      const at = waiting.pop() as number;
      if (this.nodes.has(at)) continue;
      const node = this.nodeAt(at);
      this.nodes.set(at, node);
      added.push([at, node]);
      for (const next of node.successors) waiting.push(next);
    }
    added.sort(([a], [b]) => b - a);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [, node] of added) {
        let live = 0n;
        for (const next of node.successors) live |= (this.nodes.get(next) as Node).live;
        live = (live & node.kept) | node.reads;
        changed ||= live !== node.live;
        node.live = live;
      }
    }
    return (this.nodes.get(address) as Node).live;
  }

  /** Nothing where the code could do anything: it is emulated, patched or malformed, or its jump is computed. */
  private siteAt(address: number): Site | undefined {
    const { machine } = this;
    const site = Site.read(machine.code, this.profile, address);
    const isPlain = site && machine.provided[site.opcode] && hasValidOperands(site.opcode, site.operandCount);
    return site?.opcode === STOP_OPCODE || (isPlain && !UNPREDICTABLE.includes(site.opcode)) ? site : undefined;
  }

  private nodeAt(address: number): Node {
    const site = this.siteAt(address);
    if (!site) return { successors: [], reads: EVERY_SLOT, kept: 0n, live: EVERY_SLOT };
    const slots = (): bigint => site.operands.reduce((bits, slot) => bits | (1n << BigInt(slot)), 0n);
    const reads = LOADS.includes(site.opcode) ? slots() : 0n;
    return { successors: successorsOf(site), reads, kept: STORES.includes(site.opcode) ? ~slots() : -1n, live: reads };
  }
}

/** Where the entries of a TABLE are. */
export function tableEntries(site: Site): number[] {
  return Array.from({ length: site.operand(0, 2) }, (_, index) => site.next + index * (site.operandCount + 1));
}

/** A handler counts as following its CATCH. */
function successorsOf(site: Site): number[] {
  const instruction = instructionWithOpcode(site.opcode);
  if (site.opcode === TABLE) return [...tableEntries(site), site.operand(2)];
  const successors = instruction?.fallsThrough ? [site.next] : [];
  if (instruction?.operands[0]?.width === 'x' && !CALLS.includes(site.opcode)) successors.push(site.operand(0));
  return successors;
}
