// Gives each variable its slots. Variables of one kind share a slot if their lives do not overlap; kinds never share,
// so that the references can come first, as the frame's roots, and so that an engine sees one type in each slot.
// Lives are intervals, which take slots in one pass, as in Poletto and Sarkar's linear scan.

import type { ValueKind } from '../../java/classfile/model.ts';
import { type Block, type Body, forEachVariable, type Variable, wordsOf } from '../ir/nodes.ts';

export interface Slots {
  /** By variable id: its first slot, or -1 if it is never used. */
  readonly first: Int32Array;
  readonly count: number;
  readonly roots: number;
}

/** The variables that each block needs on entry. Temporaries never outlive a block, so they are left out. */
function liveOnEntry(blocks: readonly Block[]): Map<Block, Set<number>> {
  const live = new Map(blocks.map((block) => [block, new Set<number>()]));
  const assigned = new Map(blocks.map((block) => [block, new Set<number>()]));
  const predecessors = new Map(blocks.map((block) => [block, [] as Block[]]));
  const waiting: [Block, number][] = [];
  for (const block of blocks) {
    const written = assigned.get(block) as Set<number>;
    const read = ({ id, isTemporary }: Variable): void => {
      if (!isTemporary && !written.has(id)) waiting.push([block, id]);
    };
    for (const { target, value } of block.statements) {
      forEachVariable(value, read);
      if (target) written.add(target.id);
    }
    for (const value of block.exit.args) forEachVariable(value, read);
    for (const next of followers(block)) predecessors.get(next)?.push(block);
  }
  for (const [block, id] of waiting) {
    if (live.get(block)?.has(id)) continue;
    live.get(block)?.add(id);
    for (const earlier of predecessors.get(block) ?? []) {
      if (earlier.handler === block || !assigned.get(earlier)?.has(id)) waiting.push([earlier, id]);
    }
  }
  return live;
}

const followers = ({ successors, handler }: Block): Block[] => (handler ? [...successors, handler] : successors);

/** `pinned` variables keep a slot to themselves throughout, so that a debugger can show them. */
export function assignSlots({ blocks, variables, parameters }: Body, pinned: readonly Variable[]): Slots {
  const starts = new Int32Array(variables.length).fill(-1);
  const ends = new Int32Array(variables.length).fill(-1);
  let position = 0;
  const touch = (id: number): void => {
    if (starts[id] < 0) starts[id] = position;
    ends[id] = position;
  };
  const touchVariable = ({ id }: Variable): void => touch(id);

  const live = liveOnEntry(blocks);
  for (const block of blocks) {
    live.get(block)?.forEach(touch);
    for (const { target, value } of block.statements) {
      position++;
      forEachVariable(value, touchVariable);
      position++;
      if (target) touch(target.id);
    }
    position++;
    for (const value of block.exit.args) forEachVariable(value, touchVariable);
    for (const next of followers(block)) live.get(next)?.forEach(touch);
    position++;
  }
  pinned.forEach(touchVariable);
  for (const { id } of [...pinned, ...parameters]) if (starts[id] >= 0) starts[id] = 0;

  const first = new Int32Array(variables.length).fill(-1);
  const used = variables.filter(({ id }) => starts[id] >= 0).sort((a, b) => starts[a.id] - starts[b.id]);
  let count = 0;
  let roots = 0;
  for (const kind of ['A', 'I', 'F', 'J', 'D'] as ValueKind[]) {
    const busyUntil: number[] = [];
    for (const { id, kind: own } of used) {
      if (own !== kind) continue;
      const free = busyUntil.findIndex((end) => end < starts[id]);
      const place = free < 0 ? busyUntil.length : free;
      busyUntil[place] = ends[id];
      first[id] = count + place * wordsOf(kind);
    }
    count += busyUntil.length * wordsOf(kind);
    if (kind === 'A') roots = count;
  }
  return { first, count, roots };
}
