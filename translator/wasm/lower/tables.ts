// Tables. As a rule only `call_indirect` names one. It is then *fixed*, and exists only at translation.
//
// Any other is an array of the machine's, found through its *header* in static memory. An element segment for one lies
// there too, after a word with its length, which is zero once it is dropped.

import { call, compute, i32, instruction, load, store, use, WORD } from '../../backend/ir/expressions.ts';
import type { Expression, MemoryAccess, Procedure, ResultType } from '../../backend/ir/nodes.ts';
import type { Builder } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { ElementSegment, Module } from '../module/model.ts';
import { EMPTY_SEGMENT } from './data.ts';
import type { Globals } from './globals.ts';
import { failUnless, failUnlessWithin, onlyIf, repeatWhile, type Support, type Write } from './support.ts';
import { Cause, type Traps } from './traps.ts';
import { NULL } from './values.ts';

/** As in the specification's interface for JavaScript. */
const LARGEST_TABLE = 10_000_000;

const field = (offset: number): MemoryAccess => ({ type: 'i32', offset });
/** The array's length is the capacity. */
const Header = { array: field(0), size: field(4), capacity: field(8), limit: field(12) };
const HEADER_WORDS = 4;

const sum = (a: Expression, b: Expression): Expression => compute('i32.add', a, b);
const read = (header: Expression, index: Expression): Expression =>
  instruction('stk32 aload', 'i32', [load(Header.array, header), index]);
const write = (array: Expression, index: Expression, value: Expression): Expression =>
  instruction('stk32 astore', 'void', [array, index, value]);

/** Calls `body` for 0 to count - 1, or backwards while `isBackwards` is not zero. */
function forEach(
  builder: Builder,
  count: Expression,
  body: (index: Expression) => void,
  isBackwards?: Expression,
): void {
  const done = builder.variable('i32');
  builder.assign(done, i32(0));
  repeatWhile(
    builder,
    () => compute('i32.ne', use(done), count),
    () => {
      const index = builder.variable('i32');
      builder.assign(index, use(done));
      builder.assign(done, sum(use(done), i32(1)));
      if (isBackwards) onlyIf(builder, isBackwards, () => builder.assign(index, compute('i32.sub', count, use(done))));
      body(use(index));
    },
  );
}

export class Tables {
  /** By table: the address of its header, unless it is fixed. */
  private readonly headers: (number | undefined)[];
  private readonly segments: number[];

  constructor(
    private readonly module: Module,
    statics: StaticMemory,
    private readonly globals: Globals,
    private readonly support: Support,
    private readonly traps: Traps,
  ) {
    this.headers = module.tables.map(({ isAccessed, max = LARGEST_TABLE }) => {
      if (!isAccessed) return undefined;
      const header = statics.allocate(4 * HEADER_WORDS);
      statics.setWord(header + Header.limit.offset, Math.min(max, LARGEST_TABLE));
      return header;
    });
    this.segments = module.elements.map(({ mode, table, items }) => {
      const isRead = mode === 'passive' || (mode === 'active' && !this.isFixed(table));
      return isRead
        ? statics.table([items.length, ...items.map((item) => globals.unsignedOf(item))], 4)
        : EMPTY_SEGMENT;
    });
  }

  isFixed(table: number): boolean {
    return this.headers[table] === undefined;
  }

  /** The references in a fixed table that are not null, by their indexes. */
  contentsOf(table: number): Map<number, number> {
    const contents = new Map<number, number>();
    for (const segment of this.module.elements) {
      if (segment.mode !== 'active' || segment.table !== table || !this.fits(segment)) continue;
      const start = this.startOf(segment);
      for (const [index, item] of segment.items.entries()) {
        const reference = this.globals.unsignedOf(item);
        if (reference === NULL) contents.delete(start + index);
        else contents.set(start + index, reference);
      }
    }
    return contents;
  }

  fillAtStart(builder: Builder): void {
    const { tables, elements } = this.module;
    for (const [table, { min }] of tables.entries()) {
      if (this.isFixed(table)) continue;
      const before = this.grow(table, [i32(NULL), i32(min)], 0);
      failUnless(builder, compute('i32.eq', before, i32(0)), this.traps.of('out of memory: a table is too large'));
    }
    for (const [index, segment] of elements.entries()) {
      if (segment.mode !== 'active') continue;
      if (!this.fits(segment)) builder.perform(call(this.traps.of(Cause.outsideTable)));
      if (this.isFixed(segment.table)) continue;
      builder.perform(
        this.init(segment.table, index, [i32(this.startOf(segment)), i32(0), i32(segment.items.length)], 0),
      );
      builder.perform(this.drop(index));
    }
  }

  size(table: number): Expression {
    return load(Header.size, this.headerOf(table));
  }

  /** A `call_indirect` has another cause for an index that is too large. */
  get(table: number, index: Expression, line: number, cause: string = Cause.outsideTable): Expression {
    return this.call(`table.get, or ${cause}`, [index, this.headerOf(table)], 'i32', line, (builder, [at, header]) => {
      failUnless(builder, compute('i32.lt_u', at, load(Header.size, header)), this.traps.of(cause));
      builder.return(read(header, at));
    });
  }

  fill(table: number, args: readonly Expression[], line: number): Expression {
    return this.fillAt([...args, this.headerOf(table)], line);
  }

  grow(table: number, args: readonly Expression[], line: number): Expression {
    return this.call('table.grow', [...args, this.headerOf(table)], 'i32', line, (builder, [value, more, header]) => {
      const before = builder.keep(load(Header.size, header));
      builder.returnIf(compute('i32.gt_u', more, compute('i32.sub', load(Header.limit, header), before)), i32(-1));
      const size = builder.keep(sum(before, more));
      // Arrays are never freed, so each is at least twice as long as the last.
      onlyIf(builder, compute('i32.gt_u', size, load(Header.capacity, header)), () => {
        const capacity = builder.keep(sum(size, load(Header.capacity, header)));
        const array = builder.keep(instruction('stk32 newarray', 'i32', [capacity]));
        forEach(builder, before, (index) => builder.perform(write(array, index, read(header, index))));
        builder.perform(store(Header.array, array, header));
        builder.perform(store(Header.capacity, capacity, header));
      });
      builder.perform(store(Header.size, size, header));
      onlyIf(builder, value, () => builder.perform(this.fillAt([before, value, more, header], 0)));
      builder.return(before);
    });
  }

  copy(toTable: number, fromTable: number, args: readonly Expression[], line: number): Expression {
    const all = [...args, this.headerOf(toTable), this.headerOf(fromTable)];
    return this.call('table.copy', all, 'void', line, (builder, [to, from, count, target, source]) => {
      this.checkRange(builder, to, count, load(Header.size, target));
      this.checkRange(builder, from, count, load(Header.size, source));
      const move = (index: Expression): void =>
        builder.perform(write(load(Header.array, target), sum(to, index), read(source, sum(from, index))));
      forEach(builder, count, move, builder.keep(compute('i32.gt_u', to, from)));
      builder.return();
    });
  }

  init(table: number, segmentIndex: number, args: readonly Expression[], line: number): Expression {
    const all = [...args, this.headerOf(table), i32(this.segments[segmentIndex])];
    return this.call('table.init', all, 'void', line, (builder, [to, from, count, header, segment]) => {
      this.checkRange(builder, to, count, load(Header.size, header));
      this.checkRange(builder, from, count, load(WORD, segment));
      forEach(builder, count, (index) => {
        const item = load(field(4), sum(segment, compute('i32.shl', sum(from, index), i32(2))));
        builder.perform(write(load(Header.array, header), sum(to, index), item));
      });
      builder.return();
    });
  }

  drop(segmentIndex: number): Expression {
    return store(WORD, i32(0), i32(this.segments[segmentIndex]));
  }

  private fillAt(args: readonly Expression[], line: number): Expression {
    return this.call('table.fill', args, 'void', line, (builder, [start, value, count, header]) => {
      this.checkRange(builder, start, count, load(Header.size, header));
      forEach(builder, count, (index) => builder.perform(write(load(Header.array, header), sum(start, index), value)));
      builder.return();
    });
  }

  private call(name: string, args: readonly Expression[], result: ResultType, line: number, body: Write): Expression {
    const procedure: Procedure = this.support.get(name, new Array(args.length).fill('i32'), result, body);
    return call(procedure, args, line);
  }

  private checkRange(builder: Builder, start: Expression, count: Expression, size: Expression): void {
    failUnlessWithin(builder, [start, count, builder.keep(size)], this.traps.of(Cause.outsideTable));
  }

  private headerOf(table: number): Expression {
    return i32(this.headers[table] as number);
  }

  private startOf({ at }: ElementSegment): number {
    return at ? this.globals.unsignedOf(at) : 0;
  }

  private fits(segment: ElementSegment): boolean {
    return this.startOf(segment) + segment.items.length <= this.module.tables[segment.table].min;
  }
}
