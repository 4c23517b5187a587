// Whether a choice among many can be one jump through a table. Otherwise it reads its argument for each comparison.

import type { Ending } from './nodes.ts';

export const FEWEST_FOR_TABLE = 4;
/** An entry of a table is a quarter of the size of a comparison. */
const ENTRIES_PER_CASE = 4;
const LONGEST_TABLE = 0xffff;

export function isDense(cases: number, first: number, last: number): boolean {
  return cases >= FEWEST_FOR_TABLE && last - first < Math.min(cases * ENTRIES_PER_CASE, LONGEST_TABLE);
}

/** A `switch` whose keys count up from zero is a table as it stands. */
export function isTable({ op, keys }: Ending): boolean {
  return op === 'switch' && isDense(keys.length, 0, keys.length - 1) && keys.every((key, index) => key === index);
}

export const rereadsArgument = (ending: Ending): boolean =>
  ending.op === 'ranges' || (ending.op === 'switch' && !isTable(ending));
