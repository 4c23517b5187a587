// TABLE. It may have 65,535 entries, so only those that have been taken get a block, and only as many of the hottest as
// fit in the region with their cases. The rest share one exit.

import { Cost } from '../../profile/effort.ts';
import { Flag, MOST_VISITS } from '../../profile/profile.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { intOf, type Value } from '../ir.ts';
import { tableGoto } from '../survey.ts';

/** Hosts limit their own tables, and optimise long ones slowly. */
const LONGEST_TABLE = 8192;
/** So many entries of the host's table cost as much as one instruction. */
const ENTRIES_PER_INSTRUCTION = 16;
/** However long its cases are, a table of ordinary size keeps them all. Those that do not fit go on in other regions. */
const ORDINARY_TABLE = 256;
/** Of the room that the region has left. The rest is for what follows the cases. */
const SHARE_FOR_CASES = 0.8;

export function table(builder: BlockBuilder, index: Value): void {
  const { site, region, environment } = builder;
  const { machine, profile, effort } = environment;
  const count = site.operand(0, 2);
  const targetOf = (entry: number): number => (entry < count ? tableGoto(site, entry) : site.operand(2));
  const known = intOf(index);
  if (known !== undefined) {
    builder.jump(targetOf(known >>> 0));
    return;
  }

  effort.spend(Cost.visit * count);
  const all = Array.from({ length: count + 1 }, (_, entry) => targetOf(entry));
  const targets = all.slice(0, LONGEST_TABLE);
  region.grow(Math.floor(targets.length / ENTRIES_PER_INSTRUCTION));
  const isTaken = (target: number): boolean => target < machine.code.length && profile.has(target, Flag.seen);
  const kept = hottestThatFit(builder, targets.filter(isTaken));
  const leftOut = all.filter((target) => isTaken(target) && !kept.has(target));
  // Only the interpreter counts visits. These let an entry that is left out overtake the others, if it becomes hot.
  for (const target of kept) {
    profile.flags[target] &= ~Flag.leftOut;
    if (leftOut.length > 0) profile.visits[target] = Math.min(profile.visits[target], MOST_VISITS - 1);
  }
  for (const target of leftOut) {
    profile.flags[target] |= Flag.leftOut;
    profile.visits[target] = 0;
  }

  // The last target takes every higher index. If the table is cut short, that is the exit.
  const chosen = targets.map((target) => (kept.has(target) ? target : undefined));
  if (targets.length < all.length) chosen.push(undefined);
  builder.choose(index, chosen, leftOut.length > 0 ? 'leftOut' : 'unseen');
}

function hottestThatFit({ region, environment }: BlockBuilder, taken: number[]): Set<number> {
  const { profile, survey, regionSize } = environment;
  const hottest = taken.sort((a, b) => profile.visits[b] - profile.visits[a]).slice(0, region.roomForBlocks);
  if (hottest.length <= ORDINARY_TABLE) return new Set(hottest);
  let room = SHARE_FOR_CASES * (regionSize - region.size);
  const kept = new Set<number>();
  for (const target of hottest) {
    if (room < 0 && kept.size >= ORDINARY_TABLE) break;
    room -= survey.caseSize(target, region.allowance);
    kept.add(target);
  }
  return kept;
}
