// Gives each variable its *slots*: the words of a frame. Variables of one type share a slot if their lives do not
// overlap. Types never share, so that the `ref`s can come first, as the frame's *roots*, and so that an engine sees one
// type in each slot. Lives are intervals, which take slots in one pass, as in Poletto and Sarkar's linear scan.

import { FIRST_LIBRARY_SLOT } from '../../../src/instructions.ts';
import type { Liveness } from '../analysis/liveness.ts';
import type { Expression, Procedure, Variable } from '../ir/nodes.ts';
import { type Type, wordsOf } from '../ir/operators.ts';

export const FRAME_SLOTS = FIRST_LIBRARY_SLOT;
const TYPES: readonly Type[] = ['ref', 'i32', 'f32', 'i64', 'f64'];

export interface Slots {
  /** By variable id: its first slot, or -1 if it is never used. */
  readonly first: readonly number[];
  readonly count: number;
  readonly roots: number;
  /** What may be read before it is assigned, and is no root, so that the procedure has to clear it. */
  readonly uncleared: readonly Variable[];
}

/** The intervals of positions in which variables are in use. */
class Lives {
  readonly used: Variable[] = [];
  /** By variable id. */
  readonly starts: number[];
  readonly ends: number[];

  constructor(procedure: Procedure, liveness: Liveness, pinned: readonly Variable[]) {
    const { blocks, variables, parameters } = procedure;
    this.starts = new Array(variables.length);
    this.ends = new Array(variables.length);
    /** Where each block starts and ends. */
    const edges: number[] = [];
    let position = 0;
    for (let block = 0; block < blocks.length; block++) {
      const { statements, ending } = blocks[block];
      edges.push(position++);
      for (let index = 0; index < statements.length; index++, position += 2) {
        const { target, value } = statements[index];
        this.read(value, position);
        if (target) this.touch(target, position + 1);
      }
      for (let index = 0; index < ending.args.length; index++) this.read(ending.args[index], position);
      edges.push(position++);
    }
    liveness.forOutermostEdges((variable, edge) => this.touch(variable, edges[edge]));
    for (let index = 0; index < pinned.length; index++) {
      this.touch(pinned[index], 0);
      this.touch(pinned[index], position);
    }
    for (let index = 0; index < parameters.length; index++)
      if (this.starts[parameters[index].id] !== undefined) this.starts[parameters[index].id] = 0;
  }

  private read(node: Expression, position: number): void {
    if (node.op === 'variable') this.touch(node.variable, position);
    else for (let index = 0, { args } = node; index < args.length; index++) this.read(args[index], position);
  }

  private touch(variable: Variable, position: number): void {
    const { starts, ends } = this;
    const { id } = variable;
    if (starts[id] === undefined) {
      this.used.push(variable);
      starts[id] = ends[id] = position;
    } else if (position > ends[id]) ends[id] = position;
    else if (position < starts[id]) starts[id] = position;
  }
}

/** The slots of one type. Lives come to it in the order of their starts. */
class Row {
  count = 0;
  /** For each slot that a frame could hold. The lowest that is free is taken. */
  private readonly busyUntil: number[] = [];
  /** The others are not searched: they are listed by the position at which they come free, and then in `free`. */
  private readonly freedAt: (number[] | undefined)[] = [];
  private readonly free: number[] = [];
  private position = 0;

  take(start: number, end: number): number {
    const { busyUntil, freedAt, free } = this;
    let slot = 0;
    while (slot < busyUntil.length && busyUntil[slot] >= start) slot++;
    if (slot < FRAME_SLOTS) {
      busyUntil[slot] = end;
      if (slot === this.count) this.count++;
      return slot;
    }
    for (; this.position < start; this.position++) for (const each of freedAt[this.position] ?? []) free.push(each);
    slot = free.pop() ?? this.count++;
    freedAt[end] ??= [];
    freedAt[end].push(slot);
    return slot;
  }
}

/** `pinned` variables keep a slot to themselves throughout, so that a debugger can show them. */
export function assignSlots(procedure: Procedure, liveness: Liveness, pinned: readonly Variable[]): Slots {
  const { variables, parameters } = procedure;
  const { used, starts, ends } = new Lives(procedure, liveness, pinned);
  if (used.length > 1) used.sort((a, b) => starts[a.id] - starts[b.id] || a.id - b.id);
  const first = new Array<number>(variables.length).fill(-1);
  let count = 0;
  let roots = 0;
  for (let kind = 0, left = used.length; left > 0; kind++) {
    const type = TYPES[kind];
    const words = wordsOf(type);
    const row = new Row();
    for (let index = 0; index < used.length; index++) {
      const { id, type: own } = used[index];
      if (own !== type) continue;
      first[id] = count + row.take(starts[id], ends[id]) * words;
      left--;
    }
    count += row.count * words;
    if (type === 'ref') roots = count;
  }
  const uncleared = liveness.atStart().filter((each) => each.type !== 'ref' && !parameters.includes(each));
  return { first, count, roots, uncleared };
}
