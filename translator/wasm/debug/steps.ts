// What holds at an offset, where each of a list of *steps* holds from its own offset up to the next one's.

import type { Range } from '../../../src/symbols.ts';

export interface Step {
  readonly offset: number;
}

/** The index of that step, or -1. */
export function lastAtOrBefore(steps: readonly Step[], offset: number): number {
  let low = 0;
  let high = steps.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (steps[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function stepAt<Found extends Step>(steps: readonly Found[], offset: number): Found | undefined {
  const index = lastAtOrBefore(steps, offset);
  return index < 0 ? undefined : steps[index];
}

/** Gives the value of the innermost range at an offset. Of two equal ranges, the later is inside the earlier. */
export function innermostOf<Value>(
  ranges: readonly (Range & { readonly value: Value })[],
): (offset: number) => Value | undefined {
  const steps: { offset: number; value: Value | undefined }[] = [];
  const open: { end: number; value: Value }[] = [];
  const closeUpTo = (offset: number): void => {
    while (open.length > 0 && open[open.length - 1].end <= offset)
      steps.push({ offset: (open.pop() as { end: number }).end, value: open.at(-1)?.value });
  };
  for (const { start, end, value } of ranges.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    closeUpTo(start);
    open.push({ end: Math.min(end, open.at(-1)?.end ?? end), value });
    steps.push({ offset: start, value });
  }
  closeUpTo(Number.POSITIVE_INFINITY);
  return (offset) => stepAt(steps, offset)?.value;
}
