// Gives each variable its *slots*: the words of a frame. Variables of one type share a slot if their lives do not
// overlap. Types never share, so that the `ref`s can come first, as the frame's *roots*, and so that an engine sees one
// type in each slot. Lives are intervals, which take slots in one pass, as in Poletto and Sarkar's linear scan.

import { FIRST_LIBRARY_SLOT } from '../../../src/instructions.ts';
import type { Liveness } from '../analysis/liveness.ts';
import type { Procedure, Variable } from '../ir/nodes.ts';
import { type Type, wordsOf } from '../ir/operators.ts';
import { followersOf, forEachVariable } from '../ir/walk.ts';

export const FRAME_SLOTS = FIRST_LIBRARY_SLOT;
const TYPES: readonly Type[] = ['ref', 'i32', 'f32', 'i64', 'f64'];

export interface Slots {
  /** By variable id: its first slot, or -1 if it is never used. */
  readonly first: Int32Array;
  readonly count: number;
  readonly roots: number;
  /** What may be read before it is assigned, and is no root, so that the procedure has to clear it. */
  readonly uncleared: readonly Variable[];
}

/** `pinned` variables keep a slot to themselves throughout, so that a debugger can show them. */
export function assignSlots(procedure: Procedure, liveness: Liveness, pinned: readonly Variable[]): Slots {
  const { blocks, variables, parameters } = procedure;
  const starts = new Int32Array(variables.length).fill(-1);
  const ends = new Int32Array(variables.length);
  let position = 0;
  const touch = ({ id }: Variable): void => {
    if (starts[id] < 0) starts[id] = position;
    ends[id] = position;
  };

  for (const block of blocks) {
    liveness.get(block)?.forEach(touch);
    for (const { target, value } of block.statements) {
      position++;
      forEachVariable(value, touch);
      position++;
      if (target) touch(target);
    }
    position++;
    for (const value of block.ending.args) forEachVariable(value, touch);
    for (const next of followersOf(block)) liveness.get(next)?.forEach(touch);
    position++;
  }
  pinned.forEach(touch);
  for (const { id } of [...pinned, ...parameters]) if (starts[id] >= 0) starts[id] = 0;

  const first = new Int32Array(variables.length).fill(-1);
  const used = variables.filter(({ id }) => starts[id] >= 0).sort((a, b) => starts[a.id] - starts[b.id]);
  let count = 0;
  let roots = 0;
  for (const type of TYPES) {
    const busyUntil: number[] = [];
    for (const { id, type: own } of used) {
      if (own !== type) continue;
      const free = busyUntil.findIndex((end) => end < starts[id]);
      const place = free < 0 ? busyUntil.length : free;
      busyUntil[place] = ends[id];
      first[id] = count + place * wordsOf(type);
    }
    count += busyUntil.length * wordsOf(type);
    if (type === 'ref') roots = count;
  }
  const atStart = [...(liveness.get(blocks[0]) ?? [])];
  return {
    first,
    count,
    roots,
    uncleared: atStart.filter((each) => each.type !== 'ref' && !parameters.includes(each)),
  };
}
