// The fields and methods of a class file. Each method is made once, when it is looked up or when all are wanted.

import { indexIn, readAnnotations } from './attributes.ts';
import { readCode } from './code.ts';
import type { ConstantPool } from './constant-pool.ts';
import { type Cursor, u16At } from './cursor.ts';
import { displayMember, kindOf } from './descriptors.ts';
import { malformed, placed } from './malformed.ts';
import { withCode } from './method.ts';
import { Access, type JavaField, type Member, type RawCode, type RawMethod } from './model.ts';

/** Where the parts of a member are, after its flags. */
const NAME_AT = 2;
const DESCRIPTOR_AT = 4;
const ATTRIBUTES_AT = 6;
const CONSTANT_TYPES = { I: 'int', J: 'long', F: 'float', D: 'double', A: 'string' } as const;

/** Passes over a table of fields or methods, and gives the offset of each. */
export function locateMembers(file: Cursor): number[] {
  const offsets: number[] = new Array(file.u16());
  for (let i = 0; i < offsets.length; i++) {
    offsets[i] = file.offset;
    file.offset += ATTRIBUTES_AT;
    file.skipAttributes();
  }
  return offsets;
}

export class Members {
  private allFields: readonly JavaField[] | undefined;
  private allMethods: readonly RawMethod[] | undefined;
  private readonly madeMethods: (RawMethod | undefined)[];
  /** The number of the last method of each name; `earlier` leads from each to the one before it of that name. */
  private lastNamed: Map<string, number> | undefined;
  private readonly earlier: (number | undefined)[];

  constructor(
    private readonly pool: ConstantPool,
    private readonly source: string,
    private readonly classIndex: number,
    private readonly fieldOffsets: readonly number[],
    private readonly methodOffsets: readonly number[],
  ) {
    this.madeMethods = new Array(methodOffsets.length);
    this.earlier = new Array(methodOffsets.length);
  }

  fields(): readonly JavaField[] {
    try {
      this.allFields ??= this.fieldOffsets.map((at) => this.readField(at));
      return this.allFields;
    } catch (error) {
      throw placed(error, this.source);
    }
  }

  methods(): readonly RawMethod[] {
    try {
      this.allMethods ??= this.methodOffsets.map((_, number) => this.numbered(number));
      return this.allMethods;
    } catch (error) {
      throw placed(error, this.source);
    }
  }

  method(name: string, descriptor: string): RawMethod | undefined {
    try {
      const { pool } = this;
      const lastNamed = this.lastNamed ?? this.indexNames();
      for (let number = lastNamed.get(name); number !== undefined; number = this.earlier[number]) {
        const found =
          this.madeMethods[number]?.descriptor ??
          pool.descriptor(u16At(pool.bytes, this.methodOffsets[number] + DESCRIPTOR_AT), 'method');
        if (found === descriptor) return this.numbered(number);
      }
      return undefined;
    } catch (error) {
      throw placed(error, this.source);
    }
  }

  private indexNames(): Map<string, number> {
    const { methodOffsets, earlier } = this;
    const lastNamed = new Map<string, number>();
    for (let number = 0; number < methodOffsets.length; number++) {
      const name = this.nameAt(methodOffsets[number]);
      earlier[number] = lastNamed.get(name);
      lastNamed.set(name, number);
    }
    this.lastNamed = lastNamed;
    return lastNamed;
  }

  private nameAt(at: number): string {
    const { pool } = this;
    return pool.memberName(this.classIndex, u16At(pool.bytes, at + NAME_AT), u16At(pool.bytes, at + DESCRIPTOR_AT));
  }

  private readMember(at: number, of: 'field' | 'method'): Member {
    const { pool } = this;
    return {
      owner: pool.className(this.classIndex),
      name: this.nameAt(at),
      descriptor: pool.descriptor(u16At(pool.bytes, at + DESCRIPTOR_AT), of),
      access: u16At(pool.bytes, at),
      annotations: readAnnotations(at + ATTRIBUTES_AT, pool),
    };
  }

  private readField(at: number): JavaField {
    const field = this.readMember(at, 'field');
    const { owner, name, descriptor, access, annotations } = field;
    const index = access & Access.static ? indexIn(at + ATTRIBUTES_AT, this.pool, 'ConstantValue') : undefined;
    if (index === undefined) return field;
    const constantValue = this.pool.loadable(index);
    if (constantValue.type === CONSTANT_TYPES[kindOf(descriptor)]) {
      return { owner, name, descriptor, access, annotations, constantValue };
    }
    return malformed(`the value of ${displayMember(field)} is of the wrong type`);
  }

  private numbered(number: number): RawMethod {
    this.madeMethods[number] ??= this.readMethod(this.methodOffsets[number]);
    return this.madeMethods[number];
  }

  private readMethod(at: number): RawMethod {
    const method = this.readMember(at, 'method');
    return withCode(method, (): RawCode | undefined => {
      if (method.access & (Access.abstract | Access.native)) return undefined;
      try {
        const attribute = this.pool.attributes(at + ATTRIBUTES_AT, 'Code')[0] ?? malformed('the code is missing');
        return readCode(method, attribute, this.pool);
      } catch (error) {
        throw placed(error, this.source, () => displayMember(method));
      }
    });
  }
}
