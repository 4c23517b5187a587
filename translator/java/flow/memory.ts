// How values pass through memory. A field has one flow for all objects. The elements of all arrays share one, the
// *pool*, which each class of array sees through its component type; so copying between arrays moves nothing.
//
// What was made at translation is reached a field at a time: a value counts only once some code reads its field.

import { isReference } from '../classfile/descriptors.ts';
import { Access, type JavaField, type JavaMethod } from '../classfile/model.ts';
import { type Classes, has, type LinkedClass, STRING_CLASS } from '../link/classes.ts';
import type { StaticObject, StaticValue } from '../link/values.ts';
import type { ClassSets } from './class-sets.ts';
import { Constructors } from './constructors.ts';
import { ANYTHING, type Flow, type Graph, NULL, realValue, type Source, type Values } from './flow.ts';

const REFERENCE_ARRAYS = '[Ljava/lang/Object;';

export class FieldUse {
  isRead = false;
  /** What it holds at the start, in objects that are reached, for as long as nothing reads it. */
  readonly waiting: StaticValue[] = [];

  constructor(
    readonly field: JavaField,
    readonly flow: Flow | undefined,
  ) {}

  /** The one value that it ever has, if that is an int or null. */
  get constant(): number | undefined {
    const values = this.field.descriptor === 'F' ? undefined : this.flow?.values;
    return values === NULL ? 0 : typeof values === 'number' ? values : undefined;
  }
}

export interface ProgramFields {
  /** Of a static field, unless that is zero. */
  initialValue(field: JavaField): StaticValue | undefined;
  /** Whether something outside the program may read it and change it. */
  isOpen(field: JavaField): boolean;
}

const zeroOf = ({ descriptor }: JavaField): Values => (isReference(descriptor) ? NULL : 0);

export class Memory {
  readonly fields = new Map<JavaField, FieldUse>();
  readonly strings = new Set<string>();
  /** The classes whose Class object can be reached without an instance. */
  readonly literals = new Set<LinkedClass>();
  readonly staticObjects = new Set<StaticObject>();
  readonly pool: Flow;
  private readonly unexplored: StaticObject[] = [];
  private readonly constructed = new Set<JavaMethod>();
  private readonly constructors: Constructors;
  private readonly elements = new Map<Source | LinkedClass, Flow>();
  private stringBit: bigint | undefined;

  constructor(
    private readonly classes: Classes,
    private readonly sets: ClassSets,
    private readonly graph: Graph,
    private readonly program: ProgramFields,
  ) {
    this.constructors = new Constructors(classes);
    this.pool = graph.newFlow();
    this.pool.add(NULL);
  }

  useOf(field: JavaField): FieldUse {
    let use = this.fields.get(field);
    if (!use) {
      use = new FieldUse(field, this.sets.placeFor(field.descriptor));
      this.fields.set(field, use);
      if (has(field, Access.static)) this.startWith(use, this.program.initialValue(field));
      if (this.program.isOpen(field)) this.expose(use);
    }
    return use;
  }

  read(use: FieldUse): Source {
    if (!use.isRead) {
      use.isRead = true;
      for (const value of use.waiting.splice(0)) this.startWith(use, value);
    }
    return use.flow ?? ANYTHING;
  }

  /** For a field that is read and written by its offset, or by a debugger. */
  expose(use: FieldUse): void {
    this.read(use);
    use.flow?.add(ANYTHING);
  }

  /** For each constructor that is called. Whatever makes an object without one must give all its fields their zeros. */
  construct(method: JavaMethod): void {
    if (this.constructed.has(method)) return;
    this.constructed.add(method);
    for (const field of this.constructors.summaryOf(method).late) this.startWith(this.useOf(field), undefined);
  }

  /** What can be read from these arrays of references. */
  elementsOf(arrays: Source): Flow {
    let flow = this.elements.get(arrays);
    if (flow) return flow;
    const elements = this.graph.newFlow();
    this.elements.set(arrays, elements);
    flow = this.sets.exactPlace(REFERENCE_ARRAYS);
    flow.takeFrom(arrays);
    this.sets.forEachClass(flow, (type) => elements.takeFrom(this.elementsOfClass(type)));
    return elements;
  }

  /** Puts a value in the image. */
  reach(value: StaticValue): Values {
    switch (value.type) {
      case 'int':
        return value.value;
      case 'float':
        return realValue(value.value);
      case 'null':
        return NULL;
      case 'string':
        this.strings.add(value.value);
        this.stringBit ??= this.firstString();
        return this.stringBit;
      case 'class':
        this.literals.add(this.classes.get(value.value));
        return this.sets.instantiate(this.classes.get('java/lang/Class'));
      case 'array':
      case 'instance':
        if (!this.staticObjects.has(value)) this.unexplored.push(value);
        this.staticObjects.add(value);
        return this.sets.instantiate(this.classes.get(value.className));
      default:
        return ANYTHING;
    }
  }

  /** Looks into the objects that have been reached. Not by recursion, since they may form a long chain. */
  explore(): void {
    for (let object = this.unexplored.pop(); object; object = this.unexplored.pop()) {
      const type = this.classes.get(object.className);
      if (object.type === 'instance') {
        for (let owner: LinkedClass | undefined = type; owner; owner = owner.superclass) {
          for (const field of owner.instanceFields) this.startWith(this.useOf(field), object.fields.get(field));
        }
      } else if (!type.component?.isPrimitive) {
        for (const element of object.elements) if (element) this.pool.add(this.reach(element));
      }
    }
  }

  private startWith(use: FieldUse, value: StaticValue | undefined): void {
    if (!value) use.flow?.add(zeroOf(use.field));
    else if (!use.isRead && isReference(use.field.descriptor) && value.type !== 'null') use.waiting.push(value);
    else use.flow?.add(this.reach(value));
  }

  /** A literal has its characters, and zero in every other field. */
  private firstString(): bigint {
    const string = this.classes.get(STRING_CLASS);
    for (const field of string.instanceFields) {
      const use = this.useOf(field);
      const isText = field.descriptor === '[C';
      use.flow?.add(isText ? this.sets.instantiate(this.classes.get('[C')) : zeroOf(field));
      if (isText) this.read(use);
    }
    return this.sets.instantiate(string);
  }

  private elementsOfClass(type: LinkedClass): Flow {
    const flow = this.elements.get(type) ?? this.sets.narrow(this.pool, (type.component as LinkedClass).name);
    this.elements.set(type, flow);
    return flow;
  }
}
