// Looks ahead in a function's code, without compiling it: for how large it is, and which slots it may still read.

import { instructionWithOpcode, STOP_OPCODE } from '../../../src/instructions.ts';
import { Opcode } from '../../../src/opcodes.ts';
import { hasValidOperands, type Machine } from '../../machine.ts';
import { type Allowance, Cost } from '../profile/effort.ts';
import { Flag, type Profile } from '../profile/profile.ts';
import { Context, Site } from './context.ts';
import { MOST_BYTES_COPIED, type Prologues } from './prologues.ts';

const LOADS = [Opcode.STK32_LOAD, Opcode.LONG_LOAD, Opcode.DOUBLE_LOAD];
const STORES = [Opcode.STK32_STORE, Opcode.LONG_STORE, Opcode.DOUBLE_STORE];
/** Their code address is not a place in the same frame. */
const CALLS = [Opcode.FLOW_CALL, Opcode.FLOW_CHECK, Opcode.MEM_ELEMENT, Opcode.FLOW_ADDRESS];
const UNPREDICTABLE = [
  Opcode.FLOW_JUMP,
  Opcode.UNI_BIND,
  Opcode.UNI_JIMPL,
  Opcode.UNI_JNIMPL,
  Opcode.UNI_OPCOPY,
  Opcode.UNI_EPCCOPY,
];
const LONGEST_ROUTINE = 100;
const LONGEST_CASE = 40;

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
   * `limit`, and gives infinity if the allowance is used up.
   */
  size(address: number, limit: number, extra: (call: Site) => number, allowance: Allowance): number {
    const found = new Set([address]);
    let size = 0;
    for (const at of found) {
      if (allowance.isUsedUp) return Number.POSITIVE_INFINITY;
      const node = this.visit(at, allowance);
      size += node.size + (node.call ? extra(node.call) : 0);
      if (size > limit) break;
      for (const next of node.successors) if (this.profile.has(next, Flag.seen)) found.add(next);
    }
    return size;
  }

  /** How many instructions a TABLE's entry leads to, up to where other code joins them or they divide. */
  caseSize(entry: number, allowance: Allowance): number {
    let size = 0;
    for (let at = entry, count = 0; !allowance.isUsedUp && size < LONGEST_CASE; count++) {
      // The entry is a jump, so the case's own start counts as joined.
      if (count > 1 && this.profile.has(at, Flag.joined | Flag.header)) return size;
      const node = this.visit(at, allowance);
      size += node.size;
      if (node.successors.length === 0 && size < LONGEST_CASE) return size;
      if (node.successors.length !== 1) break;
      [at] = node.successors;
    }
    return LONGEST_CASE;
  }

  /** A bit for each slot that may be read before it is written. Beyond what the allowance reaches, any may be. */
  liveSlots(address: number, allowance: Allowance): bigint {
    const added: [number, Node][] = [];
    for (const waiting = [address]; waiting.length > 0 && !allowance.isUsedUp; ) {
      const at = waiting.pop() as number;
      if (this.nodes.get(at)?.live !== undefined) continue;
      const node = this.visit(at, allowance);
      node.live = node.needs;
      added.push([at, node]);
      for (const next of node.successors) waiting.push(next);
    }
    added.sort(([a], [b]) => b - a);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [, node] of added) {
        const live = allowance.isUsedUp ? EVERY_SLOT : (this.liveAfter(node, allowance) & node.kept) | node.needs;
        changed ||= live !== node.live;
        node.live = live;
      }
    }
    return this.liveAt(address);
  }

  /** The same, for anywhere inside the routine of the instruction at an address. */
  liveWithin(address: number, allowance: Allowance): bigint {
    const live = this.liveSlots(address, allowance);
    const node = this.nodes.get(address);
    return node && !allowance.isUsedUp ? live | node.reads | this.liveAfter(node, allowance) : EVERY_SLOT;
  }

  private liveAt(address: number): bigint {
    return this.nodes.get(address)?.live ?? EVERY_SLOT;
  }

  private liveAfter({ successors }: Node, allowance: Allowance): bigint {
    allowance.spend(Cost.visit * successors.length);
    return successors.reduce((live, next) => live | this.liveAt(next), 0n);
  }

  private visit(address: number, allowance: Allowance): Node {
    const node = this.nodes.get(address) ?? this.describe(address, allowance);
    this.nodes.set(address, node);
    allowance.spend(Cost.visit * (1 + node.successors.length));
    return node;
  }

  private describe(address: number, allowance: Allowance): Node {
    allowance.spend(Cost.decoding);
    const site = Site.read(this.machine.code, this.profile, address);
    const isEmulated = site && !this.machine.provided[site.opcode] && site.opcode !== STOP_OPCODE;
    const parts = site && (isEmulated ? this.partsOf(site, allowance) : this.isPlain(site) && [site]);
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
    return {
      successors,
      size: parts.length,
      call: site.opcode === Opcode.FLOW_CALL ? site : undefined,
      needs,
      reads,
      kept,
    };
  }

  private isPlain({ opcode, operandCount }: Site): boolean {
    return (
      opcode === STOP_OPCODE ||
      (this.machine.provided[opcode] === 1 && hasValidOperands(opcode, operandCount) && !UNPREDICTABLE.includes(opcode))
    );
  }

  /** The body of a routine that is a straight line of provided instructions, of which only the last may jump. */
  private partsOf(site: Site, allowance: Allowance): Site[] | undefined {
    const prologue = this.prologues.of(site);
    allowance.spend(Cost.visit * (prologue?.work ?? MOST_BYTES_COPIED));
    const context = prologue && Context.none().enter(prologue.routine, site, prologue.patches, () => 0);
    const parts: Site[] = [];
    for (
      let at = prologue?.end;
      at !== undefined && parts.length < LONGEST_ROUTINE;
      at = parts[parts.length - 1].next
    ) {
      allowance.spend(Cost.decoding);
      const part = Site.read(this.machine.code, this.profile, at, context);
      const isReturn =
        part?.opcode === Opcode.UNI_JIMPL &&
        part.operand(0, 2) === Opcode.UNI_JIMPL << 8 &&
        part.operand(2) === site.next;
      if (isReturn) return parts.length > 0 ? parts : undefined;
      const hasJumped = parts.length > 0 && successorsOf(parts[parts.length - 1]).length > 1;
      if (!part || hasJumped || !this.isPlain(part) || part.opcode === Opcode.FLOW_TABLE) return undefined;
      parts.push(part);
      if (!instructionWithOpcode(part.opcode)?.fallsThrough) return parts;
    }
    return undefined;
  }
}

/** Where an entry of a TABLE is. */
export const tableGoto = (site: Site, index: number): number => site.next + index * (site.operandCount + 1);

/** A handler counts as following its CATCH. */
function successorsOf(site: Site): number[] {
  const instruction = instructionWithOpcode(site.opcode);
  if (site.opcode === Opcode.FLOW_TABLE)
    return [...Array.from({ length: site.operand(0, 2) }, (_, index) => tableGoto(site, index)), site.operand(2)];
  const successors = instruction?.fallsThrough ? [site.next] : [];
  if (instruction?.operands[0]?.width === 'x' && !CALLS.includes(site.opcode)) successors.push(site.operand(0));
  return successors;
}
