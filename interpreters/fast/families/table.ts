// TABLE. It may have 65,535 entries, so only those that have been taken get a block. The rest share one exit.

import type { BlockBuilder } from '../block-builder.ts';
import { intOf, type Value } from '../ir.ts';
import { Flag } from '../profile.ts';
import { tableEntry } from '../survey.ts';

/** Hosts limit their own tables, and optimise long ones slowly. */
const LONGEST_TABLE = 8192;
/** So many entries of the host's table cost as much as one instruction. */
const ENTRIES_PER_INSTRUCTION = 8;

export function table(block: BlockBuilder, index: Value): void {
  const { site, unit, environment } = block;
  const { machine, profile } = environment;
  const count = site.operand(0, 2);
  const targetOf = (entry: number): number => (entry < count ? tableEntry(site, entry) : site.operand(2));
  const known = intOf(index);
  if (known !== undefined) {
    block.jump(targetOf(known >>> 0));
    return;
  }

  // The last target takes every higher index. If the table is cut short, that is the exit.
  const isCut = count > LONGEST_TABLE;
  const targets = Array.from({ length: isCut ? LONGEST_TABLE : count + 1 }, (_, entry) => targetOf(entry));
  unit.grow(Math.floor(targets.length / ENTRIES_PER_INSTRUCTION));
  const taken = targets.filter((target) => target < machine.code.length && profile.has(target, Flag.seen));
  const room = unit.roomForBlocks;
  const kept = new Set(taken.sort((a, b) => profile.visits[b] - profile.visits[a]).slice(0, room));
  const chosen = targets.map((target) => (kept.has(target) ? target : undefined));
  // Compiling again would find no more room.
  block.choose(index, isCut ? [...chosen, undefined] : chosen, isCut || taken.length > room ? 'other' : 'unseen');
}
