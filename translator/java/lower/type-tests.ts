// Tests of an object's class. The linker knows every class that can exist, so a test is a comparison of its id with
// one number or one range, and failing that, one bit of a table. Null has id 0, and fails them all.

import { compute, i32, load } from '../../backend/ir/expressions.ts';
import type { Expression, Zone } from '../../backend/ir/nodes.ts';
import { CLASS_ID_ACCESS } from '../read/accesses.ts';
import type { ImageData } from './image-data.ts';

const TYPES_PER_TABLE = 8;
const TABLES: Zone = { isFixed: true };

/** From a class id to 1 or 0. */
type Test = (id: Expression) => Expression;

export class TypeTests {
  private readonly tests = new Map<string, Test>();
  private table = 0;
  private bitsUsed = 0;

  constructor(private readonly data: ImageData) {}

  isInstance(object: Expression, className: string): Expression {
    const test = this.tests.get(className) ?? this.createTest(className);
    this.tests.set(className, test);
    return test(load(CLASS_ID_ACCESS, object));
  }

  private createTest(className: string): Test {
    const { ids, memory } = this.data;
    const members = ids.instancesOf(className);
    const [first = -1] = members;
    if (members.length <= 1) return (id) => compute('i32.eq', id, i32(first));
    const count = members[members.length - 1] - first + 1;
    if (ids.areConsecutive(members)) return (id) => compute('i32.lt_u', compute('i32.sub', id, i32(first)), i32(count));

    const bit = 1 << (this.bitsUsed++ % TYPES_PER_TABLE);
    if (bit === 1) this.table = memory.allocate(ids.classes.length);
    for (const id of members) memory.setBits(this.table + id, bit, 1);
    const access = { type: 'i32', narrow: 'u8', offset: this.table, zone: TABLES } as const;
    return (id) => compute('i32.ne', compute('i32.and', load(access, id), i32(bit)), i32(0));
  }
}
