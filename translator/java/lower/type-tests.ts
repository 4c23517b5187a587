// Tests of an object's class. The linker knows every class that can exist, so a test is a comparison of its id with
// one number or one range, and failing that, one bit of a table. Null has id 0, and fails them all.

import { compute, i32, load } from '../../backend/ir/expressions.ts';
import type { Expression, Zone } from '../../backend/ir/nodes.ts';
import { CLASS_ID_ACCESS } from '../read/accesses.ts';
import type { ImageData } from './image-data.ts';

const TYPES_PER_TABLE = 8;
const TABLES: Zone = { isFixed: true };

type Test = { readonly first: number; readonly count: number } | { readonly table: number; readonly bit: number };

function maskedBit({ table, bit }: Extract<Test, { bit: number }>, id: Expression): Expression {
  return compute('i32.and', load({ type: 'i32', narrow: 'u8', offset: table, zone: TABLES }, id), i32(1 << bit));
}

export class TypeTests {
  private readonly tests = new Map<string, Test>();
  private table = 0;
  private bitsUsed = 0;

  constructor(private readonly data: ImageData) {}

  /** For a branch: zero unless the object is an instance. */
  condition(object: Expression, className: string): Expression {
    const test = this.testFor(className);
    const id = load(CLASS_ID_ACCESS, object);
    if ('table' in test) return maskedBit(test, id);
    if (test.count <= 1) return compute('i32.eq', id, i32(test.first));
    return compute('i32.lt_u', compute('i32.sub', id, i32(test.first)), i32(test.count));
  }

  /** 1 or 0. The machine compares only by jumping, so arithmetic is shorter. */
  value(object: Expression, className: string): Expression {
    const test = this.testFor(className);
    const id = load(CLASS_ID_ACCESS, object);
    if ('table' in test) return compute('i32.shr_u', maskedBit(test, id), i32(test.bit));
    const index = compute('i32.and', compute('i32.sub', id, i32(test.first)), i32(0xffff));
    return compute('i32.shr_u', compute('i32.sub', index, i32(test.count)), i32(31));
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
