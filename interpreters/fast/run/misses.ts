// Says when a region has missed often enough to be compiled again, and a callee to be compiled for the first time.

import {
  COLD_CALL_IN_EXCURSION,
  COLD_CALLS_ALLOWED,
  EAGER_MISSES,
  HOT,
  INSTRUCTIONS_PER_MISS,
  LEFT_OUT_MISS,
  MISS_IN_EXCURSION,
  MISSES_ALLOWED,
} from '../tuning.ts';
import type { Compiler } from './compiler.ts';
import type { Region } from './regions.ts';
import type { Resumed } from './resume.ts';

/** Counts what went wrong, and gives the regions that are now due. */
export function countMisses(
  { regions, environment }: Compiler,
  resumed: Resumed,
  isInExcursion: boolean,
  eager: boolean,
): Region[] {
  const { exit, coldCallee, surprised } = resumed;
  const { heat } = environment.profile;
  const isCheap = isInExcursion && !eager;
  const due: Region[] = [];
  const isMiss = exit?.reason === 'unseen' || exit?.reason === 'leftOut';
  for (const { entry, reason } of isMiss ? [exit, ...surprised] : surprised) {
    const region = regions.for(entry);
    region.misses += reason === 'leftOut' ? LEFT_OUT_MISS : isCheap ? MISS_IN_EXCURSION : 1;
    const allowed = (MISSES_ALLOWED + region.size / INSTRUCTIONS_PER_MISS) * region.compilations;
    if (region.misses >= (eager ? EAGER_MISSES : allowed) && !due.includes(region)) due.push(region);
  }
  if (coldCallee) {
    coldCallee.misses += isCheap ? COLD_CALL_IN_EXCURSION : 1;
    if (coldCallee.misses >= COLD_CALLS_ALLOWED || heat[coldCallee.entry.address >> 1] >= HOT) due.push(coldCallee);
  }
  return due;
}
