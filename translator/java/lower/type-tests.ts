// Tests of an object's class. The linker knows every class that can exist, so a test is a comparison of its id with
// one number or one range, and failing that, one bit of a table. Null has id 0, and fails them all.

import type { Assembly } from '../../backend/emit/assembly.ts';
import type { ImageData } from './image-data.ts';

const SIGN_BIT = -(2 ** 31);
const TYPES_PER_TABLE = 8;

type Test = { readonly first: number; readonly count: number } | { readonly table: number; readonly bit: number };

export class TypeTests {
  private readonly tests = new Map<string, Test>();
  private table = 0;
  private bitsUsed = 0;

  constructor(
    private readonly assembly: Assembly,
    private readonly data: ImageData,
  ) {}

  /** object →. Jumps if its being an instance is as `wanted`. */
  branch(className: string, wanted: boolean, target: string): void {
    const { assembly } = this;
    const test = this.testFor(className);
    assembly.emit('mem read16u', 0);
    if ('table' in test) {
      this.readBit(test);
      assembly.emit('stk32 const', 0);
      assembly.emit(wanted ? 'stk32 ifne' : 'stk32 ifeq', target);
    } else if (test.count <= 1) {
      assembly.emit('stk32 const', test.first);
      assembly.emit(wanted ? 'stk32 ifeq' : 'stk32 ifne', target);
    } else {
      // With the sign bit added, a signed comparison is an unsigned one.
      this.apply('add', (SIGN_BIT - test.first) | 0);
      assembly.emit('stk32 const', SIGN_BIT + test.count);
      assembly.emit(wanted ? 'stk32 iflt' : 'stk32 ifge', target);
    }
  }

  /** object → 1 or 0 */
  value(className: string): void {
    const test = this.testFor(className);
    this.assembly.emit('mem read16u', 0);
    if ('table' in test) {
      this.readBit(test);
      this.apply('ushr', test.bit);
    } else {
      this.apply('sub', test.first);
      this.apply('and', 0xffff);
      this.apply('sub', test.count);
      this.apply('ushr', 31);
    }
  }

  private readBit({ table, bit }: { table: number; bit: number }): void {
    if (table > 0xffff) this.apply('add', table);
    this.assembly.emit('mem read8u', table > 0xffff ? 0 : table);
    this.apply('and', 1 << bit);
  }

  private apply(operator: string, operand: number): void {
    this.assembly.emit('stk32 const', operand);
    this.assembly.emit(`stk32 ${operator}`);
  }

  private testFor(className: string): Test {
    const test = this.tests.get(className) ?? this.createTest(className);
    this.tests.set(className, test);
    return test;
  }

  private createTest(className: string): Test {
    const { ids, memory } = this.data;
    const members = ids.instancesOf(className);
    if (members.length === 0) return { first: -1, count: 0 };
    if (ids.areConsecutive(members)) return { first: members[0], count: members[members.length - 1] - members[0] + 1 };
    const bit = this.bitsUsed++ % TYPES_PER_TABLE;
    if (bit === 0) this.table = memory.allocate(ids.classes.length);
    for (const id of members) memory.setBits(this.table + id, 1 << bit, 1);
    return { table: this.table, bit };
  }
}
