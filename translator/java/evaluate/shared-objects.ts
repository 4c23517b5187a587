// The objects that no run owns, because every part of a program must find the same one: literal strings, Class objects
// and the boxes of small numbers. Identity hashes are given out here too.

import type { JavaField } from '../classfile/model.ts';
import type { Classes, LinkedClass } from '../link/classes.ts';
import { STRING_CLASS } from '../link/classes.ts';
import type { StaticArray, StaticValue } from '../link/values.ts';
import { abandon, HeapArray, HeapInstance, type HeapObject, type Value } from './heap.ts';

/** For each class of boxes, the least value that is shared. The greatest is 127. */
export const LEAST_SHARED: ReadonlyMap<string, number> = new Map([
  ['java/lang/Byte', -128],
  ['java/lang/Character', 0],
  ['java/lang/Short', -128],
  ['java/lang/Integer', -128],
  ['java/lang/Long', -128],
]);
export const GREATEST_SHARED = 127;

/** Heap.identityHash goes through the same cycle from zero. This is half-way round, so the two seldom meet. */
const FIRST_HASH = 0x4000;
const HASH_BITS = 0x7fff;

export class SharedObjects {
  private readonly strings = new Map<string, HeapInstance>();
  private readonly classObjects = new Map<string, HeapInstance>();
  private readonly boxes = new Map<string, HeapInstance[]>();
  /** The runtime knows a class by its id. These ids hold only during evaluation. */
  private readonly ids = new Map<LinkedClass, number>();
  private readonly byId: (LinkedClass | undefined)[] = [undefined];
  private lastHash = FIRST_HASH;

  constructor(private readonly classes: Classes) {}

  valueOf(known: StaticValue): Value {
    if (known.type === 'string') return this.string(known.value);
    if (known.type === 'class') return this.classObject(known.value);
    if (known.type === 'null') return null;
    return known.type === 'instance' || known.type === 'array' ? (known as HeapObject) : known.value;
  }

  string(value: string): HeapInstance {
    let string = this.strings.get(value);
    if (!string) {
      const units: number[] = [];
      for (let index = 0; index < value.length; index++) units.push(value.charCodeAt(index));
      string = new HeapInstance(this.classes.get(STRING_CLASS), undefined);
      string.values[0] = new HeapArray(this.classes.get('[C'), undefined, units);
      string.constant = { type: 'string', value };
      this.strings.set(value, string);
    }
    return string;
  }

  classObject(name: string): HeapInstance {
    let object = this.classObjects.get(name);
    if (!object) {
      if (!this.classes.find(name)) abandon(`${name} is missing`);
      object = new HeapInstance(this.classes.get('java/lang/Class'), undefined);
      object.constant = { type: 'class', value: name };
      this.classObjects.set(name, object);
    }
    return object;
  }

  box(className: string, value: number | bigint): HeapInstance {
    const boxes = this.boxes.get(className) ?? [];
    this.boxes.set(className, boxes);
    const index = Number(value) - (LEAST_SHARED.get(className) as number);
    boxes[index] ??= new HeapInstance(this.classes.get(className), undefined, [value]);
    return boxes[index];
  }

  /** If the field is where `valueOf` keeps its boxes, the table that it must start with for those that are `kept`. */
  boxTable({ owner, name, descriptor }: JavaField, kept: ReadonlySet<StaticValue>): StaticArray | undefined {
    const elements = name === 'boxes' ? this.boxes.get(owner)?.map((box) => (kept.has(box) ? box : undefined)) : [];
    if (!elements?.some(Boolean)) return undefined;
    const length = GREATEST_SHARED + 1 - (LEAST_SHARED.get(owner) as number);
    return { type: 'array', className: descriptor, length, elements, hash: 0 };
  }

  idOf(type: LinkedClass | undefined): number {
    if (type && !this.ids.has(type)) this.ids.set(type, this.byId.push(type) - 1);
    return type ? (this.ids.get(type) as number) : 0;
  }

  withId(id: Value): LinkedClass {
    return this.byId[id as number] ?? abandon('no class has the id');
  }

  identityHash(object: HeapObject): number {
    while (object.hash === 0) {
      this.lastHash = (this.lastHash * 5 + 12345) & HASH_BITS;
      object.hash = this.lastHash;
    }
    return object.hash;
  }

  /** The identity hash that a literal string or a Class was given, or zero. */
  hashOfLiteral(type: 'string' | 'class', value: string): number {
    return (type === 'string' ? this.strings : this.classObjects).get(value)?.hash ?? 0;
  }
}
