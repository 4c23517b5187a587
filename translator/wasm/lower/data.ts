// Data segments. The active ones become code that writes them, and leave out their zeros, which memory has already.
// A passive one lies in static memory, after a word with its length, which is zero once it is dropped.

import { call, compute, i32, instruction, load, store, WORD } from '../../backend/ir/expressions.ts';
import type { DataRun, Expression } from '../../backend/ir/nodes.ts';
import { type Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { DataSegment } from '../module/model.ts';
import type { Globals } from './globals.ts';
import type { LinearMemory } from './memory.ts';
import { failUnlessWithin, type Support } from './support.ts';

interface Placed {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** One instruction writes so many words, and skipping fewer zeros would save nothing. */
const GROUP_WORDS = 4;
/** The address of a word that stays zero, and so is the length of any segment that is dropped from the start. */
export const EMPTY_SEGMENT = 0;

export class DataSegments {
  private readonly addresses: number[];

  constructor(
    private readonly segments: readonly DataSegment[],
    statics: StaticMemory,
    private readonly support: Support,
  ) {
    this.addresses = segments.map(({ at, bytes }) => {
      if (at) return EMPTY_SEGMENT;
      const address = statics.table([bytes.length], 4);
      statics.table(bytes, 1);
      return address;
    });
  }

  writeActive(builder: Builder, memory: LinearMemory, globals: Globals): void {
    const placed = this.segments.flatMap(({ at, bytes }) => (at ? { start: globals.unsignedOf(at), bytes } : []));
    if (placed.some(({ start, bytes }) => start + bytes.length > memory.initialBytes)) {
      builder.perform(call(memory.outside));
      return;
    }
    const data = joinNeighbours(placed).flatMap(({ start, bytes }) => runsOf(memory.base + start, bytes));
    if (data.length > 0) builder.perform(call({ ...newProcedure('<data segments>', [], 'void'), isQuiet: true, data }));
  }

  drop(index: number): Expression {
    return store(WORD, i32(0), i32(this.addresses[index]));
  }

  init(index: number, args: readonly Expression[], memory: LinearMemory, line: number): Expression {
    const init = this.support.get('memory.init', ['i32', 'i32', 'i32', 'i32'], 'void', (builder, own) => {
      const [to, from, count, segment] = own;
      memory.checkRange(builder, to, count);
      failUnlessWithin(builder, [from, count, builder.keep(load(WORD, segment))], memory.outside);
      const source = compute('i32.add', compute('i32.add', segment, from), i32(4));
      builder.return(instruction('mem copy', 'void', [memory.flatAddress(to), source, count]));
    });
    return call(init, [...args, i32(this.addresses[index])], line);
  }
}

/** Gives whole words that ascend, and lie well apart. Where segments overlap, the later one counts. */
function joinNeighbours(placed: readonly Placed[]): Placed[] {
  const groups: { start: number; end: number; members: number[] }[] = [];
  for (const index of [...placed.keys()].sort((a, b) => placed[a].start - placed[b].start)) {
    const { start, bytes } = placed[index];
    let last = groups.at(-1);
    if (!last || start > last.end + 4 * GROUP_WORDS) {
      last = { start: start & -4, end: 0, members: [] };
      groups.push(last);
    }
    last.end = Math.max(last.end, (start + bytes.length + 3) & -4);
    last.members.push(index);
  }
  return groups.map(({ start, end, members }) => {
    const bytes = new Uint8Array(end - start);
    for (const index of members.sort((a, b) => a - b)) bytes.set(placed[index].bytes, placed[index].start - start);
    return { start, bytes };
  });
}

function runsOf(address: number, bytes: Uint8Array): DataRun[] {
  const view = new DataView(bytes.buffer);
  const words = new Int32Array(bytes.length / 4).map((_, index) => view.getInt32(4 * index, true));
  const isZeroGroup = (at: number): boolean => !(words[at] || words[at + 1] || words[at + 2] || words[at + 3]);
  const runs: DataRun[] = [];
  for (let first = 0; first < words.length; first++) {
    if (words[first] === 0) continue;
    let end = first + GROUP_WORDS;
    while (!isZeroGroup(end)) end += GROUP_WORDS;
    runs.push({ address: address + 4 * first, words: words.subarray(first, end) });
    first = end;
  }
  return runs;
}
