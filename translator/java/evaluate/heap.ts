// The objects that evaluation makes. Each is also a StaticValue, which is how the rest of the translator sees it.

import { isReference } from '../classfile/descriptors.ts';
import type { Constant, JavaField } from '../classfile/model.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { StaticArray, StaticInstance, StaticValue } from '../link/values.ts';

/** A long is a bigint, and the other primitives are numbers. */
export type Value = number | bigint | HeapObject | null;
export type HeapObject = HeapInstance | HeapArray;

/** The run that made an object, which alone may change it. */
export interface Maker {
  readonly makesOnlyConstants: boolean;
}

/** Ends a run, whose work is then left for run time. It is no Error, since a stack trace takes long to make. */
export class Abandoned {
  constructor(readonly reason: string) {}
}

export function abandon(reason: string): never {
  throw new Abandoned(reason);
}

export const zeroOf = (descriptor: string): Value => (isReference(descriptor) ? null : descriptor === 'J' ? 0n : 0);

export function staticValueOf(value: Value, descriptor: string): StaticValue {
  if (typeof value === 'bigint') return { type: 'long', value };
  if (typeof value === 'number') {
    return { type: descriptor === 'F' ? 'float' : descriptor === 'D' ? 'double' : 'int', value };
  }
  if (value === null) return { type: 'null' };
  return (value.type === 'instance' && value.constant) || value;
}

/** Negative zero has a bit set. */
export const isZero = (value: Value): boolean => value === null || value === 0n || Object.is(value, 0);

/** An instance's fields, the inherited ones first. The index of a field is its *slot*. */
interface Shape {
  readonly fields: readonly JavaField[];
  readonly zeros: readonly Value[];
}

const shapes = new WeakMap<LinkedClass, Shape>();

export function shapeOf(type: LinkedClass): Shape {
  let shape = shapes.get(type);
  if (!shape) {
    const own = type.instanceFields;
    const fields = type.superclass ? shapeOf(type.superclass).fields.concat(own) : own;
    shape = { fields, zeros: fields.map((field) => zeroOf(field.descriptor)) };
    shapes.set(type, shape);
  }
  return shape;
}

export class HeapInstance implements StaticInstance {
  readonly type = 'instance';
  readonly className: string;
  hash = 0;
  /** For a literal string, and for a Class. */
  constant: Constant | undefined = undefined;
  private seen: Map<JavaField, StaticValue> | undefined = undefined;

  constructor(
    readonly linked: LinkedClass,
    readonly maker: Maker | undefined,
    /** By slot. */
    readonly values: Value[] = shapeOf(linked).zeros.slice(),
  ) {
    this.className = linked.name;
  }

  /** As they are when first asked for. Only a cache can be filled later. */
  get fields(): Map<JavaField, StaticValue> {
    if (!this.seen) {
      this.seen = new Map();
      const { fields } = shapeOf(this.linked);
      for (let slot = 0; slot < fields.length; slot++) {
        const value = this.values[slot];
        if (!isZero(value)) this.seen.set(fields[slot], staticValueOf(value, fields[slot].descriptor));
      }
    }
    return this.seen;
  }
}

export class HeapArray implements StaticArray {
  readonly type = 'array';
  readonly className: string;
  hash = 0;
  /** Whether it is known that nothing writes to it any more, so that any run may read it. */
  isFixed = false;
  private seen: (StaticValue | undefined)[] | undefined = undefined;

  constructor(
    readonly linked: LinkedClass,
    readonly maker: Maker | undefined,
    readonly values: Value[],
  ) {
    this.className = linked.name;
  }

  get length(): number {
    return this.values.length;
  }

  accepts(element: HeapObject): boolean {
    return element.linked.supertypes.has((this.linked.component as LinkedClass).name);
  }

  get elements(): (StaticValue | undefined)[] {
    this.seen ??= this.values.map((value) => (isZero(value) ? undefined : staticValueOf(value, this.className[1])));
    return this.seen;
  }
}
