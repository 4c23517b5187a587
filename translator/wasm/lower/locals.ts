// A function's parameters and locals. Each gets a variable when it is first named, since a few bytes can declare
// thousands.

import type { Variable } from '../../backend/ir/nodes.ts';
import type { Builder } from '../../backend/ir/procedures.ts';
import type { Body, ValueType } from '../module/model.ts';
import { typeOf } from './values.ts';

export class Locals {
  private readonly variables: (Variable | undefined)[];
  /** For each run of locals: the index after its last. */
  private readonly ends: number[] = [];

  constructor(
    private readonly builder: Builder,
    parameters: readonly Variable[],
    private readonly runs: Body['locals'],
  ) {
    this.variables = [...parameters];
    for (const { count } of runs) this.ends.push((this.ends.at(-1) ?? parameters.length) + count);
  }

  at(index: number): Variable {
    let variable = this.variables[index];
    if (!variable) {
      variable = this.builder.variable(typeOf(this.typeAt(index)));
      this.variables[index] = variable;
    }
    return variable;
  }

  private typeAt(index: number): ValueType {
    let [low, high] = [0, this.ends.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends[middle] <= index) low = middle + 1;
      else high = middle;
    }
    return this.runs[low].type;
  }
}
