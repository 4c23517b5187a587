// TABLE. A *case* is one of the GOTOs after it, and the code that this leads to. There may be 65,535, so only those
// that have been taken get a block, and only as many of the hottest as fit in the region. The rest share one exit.

import { Flag, MOST_VISITS } from '../../profile/profile.ts';
import { CASES_PER_INSTRUCTION, Cost, LONGEST_TABLE, ORDINARY_TABLE, SHARE_FOR_CASES } from '../../tuning.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { intOf, type Value } from '../ir.ts';
import { tableGoto } from '../site.ts';

export function table(builder: BlockBuilder, index: Value): void {
  const { site, region, environment } = builder;
  const { machine, profile, effort } = environment;
  const count = site.operand(0, 2);
  const targetOf = (number: number): number => (number < count ? tableGoto(site, number) : site.operand(2));
  const known = intOf(index);
  if (known !== undefined) {
    builder.jump(targetOf(known >>> 0));
    return;
  }

  // The TABLE's own target, for an index that is out of range, is treated as one more case.
  effort.spend(Cost.visit * count);
  const all = Array.from({ length: count + 1 }, (_, number) => targetOf(number));
  const targets = all.slice(0, LONGEST_TABLE);
  region.grow(Math.floor(targets.length / CASES_PER_INSTRUCTION));
  const isTaken = (target: number): boolean => target < machine.code.length && profile.has(target, Flag.seen);
  const kept = hottestThatFit(builder, targets.filter(isTaken));
  const leftOut = all.filter((target) => isTaken(target) && !kept.has(target));
  // Only the interpreter counts visits. These let a case that is left out overtake the others, if it becomes hot.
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

/**
 * Two things limit them: each needs a block, which weighs as an exit does, and in a large table its code needs room.
 */
function hottestThatFit({ region, environment }: BlockBuilder, taken: number[]): Set<number> {
  const { profile, survey, traits } = environment;
  const hottest = taken.sort((a, b) => profile.visits[b] - profile.visits[a]).slice(0, region.roomForBlocks);
  if (hottest.length <= ORDINARY_TABLE) return new Set(hottest);
  let room = SHARE_FOR_CASES * (traits.regionSize - region.size);
  const kept = new Set<number>();
  for (const target of hottest) {
    if (room < 0 && kept.size >= ORDINARY_TABLE) break;
    room -= survey.caseSize(target, region.allowance);
    kept.add(target);
  }
  return kept;
}
