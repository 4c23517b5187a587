// What a method's variables hold. One that is assigned once is simply its value. For any other the analysis remembers
// the last assignment, and what tests have shown since, for as long as there is one way through the code. Where ways
// join, the variable holds all that it is ever given.

import type { Variable } from '../../backend/ir/nodes.ts';
import { ANYTHING, type Flow, type Graph, type Source } from './flow.ts';

/** A list, newest first. Each block goes on from its predecessor's. */
export interface Known {
  readonly variable: Variable;
  readonly source: Source;
  readonly older: Known | undefined;
}

/** To forget is always safe, and keeps a long method from taking quadratic time. */
const MAX_REMEMBERED = 24;

export const isFollowed = ({ type }: { type: string }): boolean => type === 'ref' || type === 'i32' || type === 'f32';

export class Variables {
  known: Known | undefined = undefined;
  /** By id: its only value, or else a flow of all. */
  private readonly overall: Source[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly isAssignedOnce: (variable: Variable) => boolean,
  ) {}

  read(variable: Variable): Source {
    let { known } = this;
    for (let left = MAX_REMEMBERED; known && left > 0; left--, known = known.older) {
      if (known.variable === variable) return known.source;
    }
    return this.overall[variable.id] ?? ANYTHING;
  }

  assign(variable: Variable, source: Source): void {
    if (!isFollowed(variable)) return;
    if (this.isAssignedOnce(variable)) {
      this.overall[variable.id] = source;
      return;
    }
    this.overall[variable.id] ??= this.graph.newFlow();
    (this.overall[variable.id] as Flow).takeFrom(source);
    this.known = { variable, source, older: this.known };
  }
}
