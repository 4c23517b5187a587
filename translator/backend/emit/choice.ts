// Jumps to one of several labels by a number: through a table where they are dense, and otherwise by halving.

import type { Target } from '../../../src/assembler/packed.ts';
import type { Instruction } from '../../../src/instructions.ts';
import { FEWEST_FOR_TABLE, isDense } from '../ir/choices.ts';
import { instructionNamed } from '../ir/expressions.ts';
import { type Assembly, GOTO } from './assembly.ts';

const SUB = instructionNamed('stk32 sub');
const TABLE = instructionNamed('flow table');
const IFEQ = instructionNamed('stk32 ifeq');
const IFGE = instructionNamed('stk32 ifge');

/** From `first` on, up to the next range. */
export interface Range {
  readonly first: number;
  readonly label: Target;
}

/** Pushes the number, each time that it is needed. */
type Push = () => void;

export function table(
  assembly: Assembly,
  push: Push,
  first: number,
  labels: readonly Target[],
  otherwise: Target,
): void {
  push();
  if (first !== 0) {
    assembly.constant(first);
    assembly.add(SUB);
  }
  assembly.add(TABLE).short(labels.length).address(otherwise);
  for (const label of labels) {
    assembly.markDestination();
    assembly.jump(GOTO, label);
  }
}

function compare(assembly: Assembly, push: Push, jump: Instruction, value: number, label: Target): void {
  push();
  assembly.constant(value);
  assembly.jump(jump, label);
}

/** Each range here is a single key, and they ascend. */
export function chooseByKey(assembly: Assembly, push: Push, cases: readonly Range[], otherwise: Target): void {
  const first = cases[0]?.first;
  const last = cases[cases.length - 1]?.first;
  if (isDense(cases.length, first, last)) {
    const labels = new Array<Target>(last - first + 1).fill(otherwise);
    for (const each of cases) labels[each.first - first] = each.label;
    table(assembly, push, first, labels, otherwise);
  } else if (cases.length <= FEWEST_FOR_TABLE + 1) {
    for (const each of cases) compare(assembly, push, IFEQ, each.first, each.label);
    assembly.jump(GOTO, otherwise);
  } else {
    const middle = cases.length >> 1;
    const upper = assembly.labels.add('upper');
    compare(assembly, push, IFGE, cases[middle].first, upper);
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
    assembly.jump(GOTO, last.label);
  } else if (isDense(ranges.length, first, last.first)) {
    const labels = ranges
      .slice(0, -1)
      .flatMap((each, index) => new Array(ranges[index + 1].first - each.first).fill(each.label));
    table(assembly, push, first, labels, last.label);
  } else {
    const middle = (ranges.length + 1) >> 1;
    const upper = middle < ranges.length - 1 ? assembly.labels.add('upper') : undefined;
    compare(assembly, push, IFGE, ranges[middle].first, upper ?? last.label);
    chooseByRange(assembly, push, ranges.slice(0, middle));
    if (!upper) return;
    assembly.label(upper);
    chooseByRange(assembly, push, ranges.slice(middle));
  }
}
