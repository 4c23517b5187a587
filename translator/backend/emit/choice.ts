// Jumps to one of several labels by a number: through a table where they are dense, and otherwise by halving.

import type { Assembly } from './assembly.ts';

/** From `first` on, up to the next range. */
export interface Range {
  readonly first: number;
  readonly label: string;
}

const FEWEST_FOR_TABLE = 4;
/** An entry of a table is a quarter of the size of a comparison. */
const ENTRIES_PER_CASE = 4;

function isDense(cases: number, first: number, last: number): boolean {
  return cases >= FEWEST_FOR_TABLE && last - first < Math.min(cases * ENTRIES_PER_CASE, 0xffff);
}

/** Pushes the number, each time that it is needed. */
type Push = () => void;

function table(assembly: Assembly, push: Push, first: number, labels: readonly string[], otherwise: string): void {
  push();
  if (first !== 0) {
    assembly.emit('stk32 const', first);
    assembly.emit('stk32 sub');
  }
  assembly.emit('flow table', labels.length, otherwise);
  for (const label of labels) assembly.emit('stk32 goto', label);
}

function compare(assembly: Assembly, push: Push, condition: string, value: number, label: string): void {
  push();
  assembly.emit('stk32 const', value);
  assembly.emit(`stk32 if${condition}`, label);
}

/** Each range here is a single key, and they ascend. */
export function chooseByKey(assembly: Assembly, push: Push, cases: readonly Range[], otherwise: string): void {
  const first = cases[0]?.first;
  const last = cases[cases.length - 1]?.first;
  if (isDense(cases.length, first, last)) {
    const labels = new Array<string>(last - first + 1).fill(otherwise);
    for (const each of cases) labels[each.first - first] = each.label;
    table(assembly, push, first, labels, otherwise);
  } else if (cases.length <= FEWEST_FOR_TABLE + 1) {
    for (const each of cases) compare(assembly, push, 'eq', each.first, each.label);
    assembly.emit('stk32 goto', otherwise);
  } else {
    const middle = cases.length >> 1;
    const upper = assembly.unique('upper');
    compare(assembly, push, 'ge', cases[middle].first, upper);
    chooseByKey(assembly, push, cases.slice(0, middle), otherwise);
    assembly.label(upper);
    chooseByKey(assembly, push, cases.slice(middle), otherwise);
  }
}

/** The number is known to lie in one of the ranges. */
export function chooseByRange(assembly: Assembly, push: Push, ranges: readonly Range[]): void {
  const { first } = ranges[0];
  const last = ranges[ranges.length - 1];
  if (ranges.length === 1) {
    assembly.emit('stk32 goto', last.label);
  } else if (isDense(ranges.length, first, last.first)) {
    const labels = ranges
      .slice(0, -1)
      .flatMap((each, index) => new Array(ranges[index + 1].first - each.first).fill(each.label));
    table(assembly, push, first, labels, last.label);
  } else {
    const middle = (ranges.length + 1) >> 1;
    const isLeaf = middle === ranges.length - 1;
    const upper = isLeaf ? last.label : assembly.unique('upper');
    compare(assembly, push, 'ge', ranges[middle].first, upper);
    chooseByRange(assembly, push, ranges.slice(0, middle));
    if (isLeaf) return;
    assembly.label(upper);
    chooseByRange(assembly, push, ranges.slice(middle));
  }
}
