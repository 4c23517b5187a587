// Looks ahead in a function's code, without compiling it: for how large it is, and which slots it may still read.

import { instructionWithOpcode, opcodeNamed, STOP_OPCODE } from '../../src/instructions.ts';
import { hasValidOperands, type Machine } from '../machine.ts';
import { Context, Site } from './emulation.ts';
import { Flag, type Profile } from './profile.ts';
import type { Prologues } from './prologues.ts';

const named = (...names: string[]): number[] => names.map(opcodeNamed);
const LOADS = named('stk32:load', 'long:load', 'double:load');
const STORES = named('stk32:store', 'long:store', 'double:store');
/** Their code address is not a place in the same frame. */
const CALLS = named('flow:call', 'flow:check', 'mem:element', 'flow:address');
const UNPREDICTABLE = named('flow:jump', 'uni:bind', 'uni:jimpl', 'uni:jnimpl', 'uni:opcopy', 'uni:epccopy');
const [TABLE, CALL, JIMPL] = named('flow:table', 'flow:call', 'uni:jimpl');
const LONGEST_ROUTINE = 100;

export const EVERY_SLOT = (1n << 256n) - 1n;

/** What one instruction does, itself or through its routine. */
interface Node {
  readonly successors: readonly number[];
  readonly size: number;
  readonly call?: Site;
  /** A bit for each slot: those that it reads before writing them, reads at all, and leaves alone. */
  readonly needs: bigint;
  readonly reads: bigint;
  readonly kept: bigint;
  /** Once it has been worked out. */
  live?: bigint;
}

export class Survey {
  private readonly nodes = new Map<number, Node>();

  constructor(
    private readonly machine: Machine,
    private readonly profile: Profile,
    private readonly prologues: Prologues,
  ) {}

  /**
   * How many instructions of a function have been seen to run, and `extra` for each call in it. It stops counting past
   * `limit`.
   */
  size(address: number, limit: number, extra: (call: Site) => number): number {
    const found = new Set([address]);
    let size = 0;
    for (const at of found) {
      const node = this.nodeAt(at);
      size += node.size + (node.call ? extra(node.call) : 0);
      if (size > limit) break;
      for (const next of node.successors) if (this.profile.has(next, Flag.seen)) found.add(next);
    }
    return size;
  }

  /** A bit for each slot that may be read before it is written. */
  liveSlots(address: number): bigint {
    const added: [number, Node][] = [];
    for (const waiting = [address]; waiting.length > 0; ) {
      const at = waiting.pop() as number;
      const node = this.nodeAt(at);
      if (node.live !== undefined) continue;
      node.live = node.needs;
      added.push([at, node]);
      for (const next of node.successors) waiting.push(next);
    }
    added.sort(([a], [b]) => b - a);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [, node] of added) {
        const live = (this.liveAfter(node) & node.kept) | node.needs;
        changed ||= live !== node.live;
        node.live = live;
      }
    }
    return this.nodeAt(address).live as bigint;
  }

  /** The same, for anywhere inside the routine of the instruction at an address. */
  liveWithin(address: number): bigint {
    const node = this.nodeAt(address);
    return this.liveSlots(address) | node.reads | this.liveAfter(node);
  }

  private liveAfter({ successors }: Node): bigint {
    return successors.reduce((live, next) => live | (this.nodeAt(next).live as bigint), 0n);
  }

  private nodeAt(address: number): Node {
    const node = this.nodes.get(address) ?? this.describe(address);
    this.nodes.set(address, node);
    return node;
  }

  private describe(address: number): Node {
    const site = Site.read(this.machine.code, this.profile, address);
    const isEmulated = site && !this.machine.provided[site.opcode] && site.opcode !== STOP_OPCODE;
    const parts = site && (isEmulated ? this.partsOf(site) : this.isPlain(site) && [site]);
    // It could do anything: it is patched or malformed, or its jump is computed, or its routine is intricate.
    if (!parts)
      return { successors: [], size: Number.POSITIVE_INFINITY, needs: EVERY_SLOT, reads: EVERY_SLOT, kept: 0n };
    let [needs, reads, kept] = [0n, 0n, -1n];
    for (const { opcode, operands } of parts) {
      const slots = (): bigint => operands.reduce((bits, slot) => bits | (1n << BigInt(slot)), 0n);
      if (STORES.includes(opcode)) kept &= ~slots();
      if (LOADS.includes(opcode)) [needs, reads] = [needs | (slots() & kept), reads | slots()];
    }
    const last = parts[parts.length - 1];
    const successors = successorsOf(last).map((next) => (next === last.next ? site.next : next));
    return { successors, size: parts.length, call: site.opcode === CALL ? site : undefined, needs, reads, kept };
  }

  private isPlain({ opcode, operandCount }: Site): boolean {
    return (
      opcode === STOP_OPCODE ||
      (this.machine.provided[opcode] === 1 && hasValidOperands(opcode, operandCount) && !UNPREDICTABLE.includes(opcode))
    );
  }

  /** The body of a routine that is a straight line of provided instructions, of which only the last may jump. */
  private partsOf(site: Site): Site[] | undefined {
    const prologue = this.prologues.of(site);
    const context = prologue && Context.none().enter(prologue.routine, site, prologue.patches, () => 0);
    const parts: Site[] = [];
    for (
      let at = prologue?.end;
      at !== undefined && parts.length < LONGEST_ROUTINE;
      at = parts[parts.length - 1].next
    ) {
      const part = Site.read(this.machine.code, this.profile, at, context);
      const isReturn = part?.opcode === JIMPL && part.operand(0, 2) === JIMPL << 8 && part.operand(2) === site.next;
      if (isReturn) return parts.length > 0 ? parts : undefined;
      const hasJumped = parts.length > 0 && successorsOf(parts[parts.length - 1]).length > 1;
      if (!part || hasJumped || !this.isPlain(part) || part.opcode === TABLE) return undefined;
      parts.push(part);
      if (!instructionWithOpcode(part.opcode)?.fallsThrough) return parts;
    }
    return undefined;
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
