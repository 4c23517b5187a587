// A *survey* looks ahead in a function's code without compiling it. It answers two questions: how large some code is,
// which decides what is inlined, and which slots are *live* (may be read before they are written), which decides what
// an exit must write out. It walks from summary to summary (summaries.ts), and when its allowance is used up it gives
// the safe answer: too large, or all of them.

import type { Machine, Work } from '../../machine.ts';
import type { Allowance } from '../profile/effort.ts';
import { Flag, type Profile } from '../profile/profile.ts';
import { Cost, LONGEST_CASE } from '../tuning.ts';
import type { Prologues } from './prologues.ts';
import type { Site } from './site.ts';
import { EVERY_SLOT, Summariser, type Summary } from './summaries.ts';

export class Survey {
  /** By address. */
  private readonly nodes = new Map<number, Summary>();
  private readonly summariser: Summariser;

  constructor(
    machine: Machine,
    private readonly profile: Profile,
    prologues: Prologues,
  ) {
    this.summariser = new Summariser(machine, profile, prologues);
  }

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

  /** How many instructions one of a TABLE's GOTOs leads to, up to where other code joins them or they divide. */
  caseSize(address: number, allowance: Allowance): number {
    let size = 0;
    for (let at = address, count = 0; !allowance.isUsedUp && size < LONGEST_CASE; count++) {
      // The GOTO jumps to the case's own start, so that is marked as joined too.
      if (count > 1 && this.profile.has(at, Flag.joined | Flag.header)) return size;
      const node = this.visit(at, allowance);
      size += node.size;
      if (node.successors.length === 0 && size < LONGEST_CASE) return size;
      if (node.successors.length !== 1) break;
      [at] = node.successors;
    }
    return LONGEST_CASE;
  }

  /** What `liveSlots` would give, if that takes no walk. */
  knownLiveSlots(address: number): bigint | undefined {
    return this.nodes.get(address)?.live;
  }

  /** A bit for each slot that is live at an address. It follows unseen code too, since the interpreter may go there. */
  *liveSlots(address: number, allowance: Allowance): Work<bigint> {
    // First find the code whose answer is not known yet. Then spread what each run needs until nothing changes.
    const added: { at: number; summary: Summary }[] = [];
    for (const waiting = [address]; waiting.length > 0 && !allowance.isUsedUp; ) {
      const at = waiting.pop() as number;
      if (this.nodes.get(at)?.live !== undefined) continue;
      const node = this.visit(at, allowance);
      node.live = node.needs;
      added.push({ at, summary: node });
      for (const next of node.successors) waiting.push(next);
      if (allowance.isSuspended) yield;
    }
    // Liveness flows backwards, so with the highest address first, most of it settles in one round.
    added.sort((a, b) => b.at - a.at);
    for (let changed = true; changed; ) {
      changed = false;
      for (const { summary: node } of added) {
        const live = allowance.isUsedUp ? EVERY_SLOT : (this.liveAfter(node, allowance) & node.kept) | node.needs;
        changed ||= live !== node.live;
        node.live = live;
        if (allowance.isSuspended) yield;
      }
    }
    return this.liveAt(address);
  }

  /** The same, for anywhere inside the routine of the instruction at an address. */
  *liveWithin(address: number, allowance: Allowance): Work<bigint> {
    const live = yield* this.liveSlots(address, allowance);
    const node = this.nodes.get(address);
    return node && !allowance.isUsedUp ? live | node.reads | this.liveAfter(node, allowance) : EVERY_SLOT;
  }

  private liveAt(address: number): bigint {
    return this.nodes.get(address)?.live ?? EVERY_SLOT;
  }

  private liveAfter({ successors }: Summary, allowance: Allowance): bigint {
    allowance.spend(Cost.visit * successors.length);
    let live = 0n;
    for (const next of successors) live |= this.liveAt(next);
    return live;
  }

  private visit(address: number, allowance: Allowance): Summary {
    let node = this.nodes.get(address);
    if (!node) {
      node = this.summariser.summarise(address, allowance);
      this.nodes.set(address, node);
    }
    allowance.spend(Cost.visit * (1 + node.successors.length));
    return node;
  }
}
