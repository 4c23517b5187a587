// The module's memory as a whole: its size, its growth, and the instructions on ranges of it.

import { call, compute, i32, instruction, load, store } from '../../backend/ir/expressions.ts';
import type { Expression, MemoryAccess, Procedure, Zone } from '../../backend/ir/nodes.ts';
import type { Builder } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import { type Module, PAGE_BYTES } from '../module/model.ts';
import { Fixed } from './layout.ts';
import type { Imports } from './linkage.ts';
import { failUnless, failUnlessWithin, type Support } from './support.ts';
import { CAUSE_END, Cause, type Traps } from './traps.ts';

/** No engine has more flat memory, and with the base added an address is still a positive word. */
export const LARGEST_MEMORY = 2 ** 31 - 2 ** 28;

const PAGE_BITS = Math.log2(PAGE_BYTES);
/** So that what is aligned for the module is aligned for the host. */
const BASE_ALIGNMENT = 64;
/** Writing the first contents may touch a few words beyond them. */
const SLACK_BYTES = 16;
const SIZE: MemoryAccess = { type: 'i32', offset: 0, zone: { isFixed: false } };

export class LinearMemory {
  readonly base: number;
  readonly initialBytes: number;
  readonly zone: Zone = { isFixed: false };
  readonly outside: Procedure;
  private readonly mostPages: number;

  /** It must be the last to allocate static memory. */
  constructor(
    { memory }: Module,
    statics: StaticMemory,
    readonly isChecked: boolean,
    private readonly support: Support,
    private readonly traps: Traps,
    private readonly imports: Imports,
  ) {
    this.base = Math.ceil(Math.max(statics.size, CAUSE_END) / BASE_ALIGNMENT) * BASE_ALIGNMENT;
    statics.allocate(this.base - statics.size);
    this.initialBytes = (memory?.min ?? 0) * PAGE_BYTES;
    this.mostPages = Math.min(memory?.max ?? Number.POSITIVE_INFINITY, LARGEST_MEMORY / PAGE_BYTES);
    this.outside = traps.of(Cause.outsideMemory);
    statics.setWord(Fixed.base, this.base);
    statics.setWord(Fixed.size, this.initialBytes | 0);
  }

  reserveAtStart(builder: Builder): void {
    const { base, initialBytes } = this;
    const granted =
      initialBytes > LARGEST_MEMORY
        ? i32(0)
        : instruction('mem reserve', 'i32', [i32(base + initialBytes + SLACK_BYTES)]);
    failUnless(builder, granted, this.traps.of(`out of memory: the program needs ${initialBytes / 1024} KB to start`));
  }

  /** In bytes. */
  size(): Expression {
    return load(SIZE, i32(Fixed.size));
  }

  pages(): Expression {
    return compute('i32.shr_u', this.size(), i32(PAGE_BITS));
  }

  flatAddress(address: Expression): Expression {
    return compute('i32.add', address, i32(this.base));
  }

  grow(more: Expression, line: number): Expression {
    const grow = this.support.get('memory.grow', ['i32'], 'i32', (builder, [pages]) => {
      const before = builder.keep(this.pages());
      builder.returnIf(compute('i32.gt_u', pages, compute('i32.sub', i32(this.mostPages), before)), i32(-1));
      const size = builder.keep(compute('i32.shl', compute('i32.add', before, pages), i32(PAGE_BITS)));
      const end = [this.flatAddress(size)];
      const { reserve } = this.imports;
      const granted = reserve ? call(reserve, end) : instruction('mem reserve', 'i32', end);
      builder.returnIf(compute('i32.eq', granted, i32(0)), i32(-1));
      builder.perform(store(SIZE, size, i32(Fixed.size)));
      builder.return(before);
    });
    return call(grow, [more], line);
  }

  /** Both take an address, a source or a byte, and a count. */
  onRange(name: 'copy' | 'fill', args: Expression[], line: number): Expression {
    const unchecked = ([to, second, count]: Expression[]): Expression =>
      instruction(`mem ${name}`, 'void', [
        this.flatAddress(to),
        name === 'copy' ? this.flatAddress(second) : second,
        count,
      ]);
    if (!this.isChecked) return unchecked(args);
    const checked = this.support.get(`memory.${name}`, ['i32', 'i32', 'i32'], 'void', (builder, own) => {
      for (const address of own.slice(0, name === 'copy' ? 2 : 1)) this.checkRange(builder, address, own[2]);
      builder.return(unchecked(own));
    });
    return call(checked, args, line);
  }

  checkRange(builder: Builder, address: Expression, count: Expression): void {
    failUnlessWithin(builder, [address, count, builder.keep(this.size())], this.outside);
  }
}
