// One evaluation, of an initialiser or a call: what it may read and write, and how much it may spend.

import { displayClass } from '../classfile/descriptors.ts';
import type { JavaField } from '../classfile/model.ts';
import type { Classes, LinkedClass } from '../link/classes.ts';
import { abandon, HeapArray, HeapInstance, type HeapObject, type Maker, type Value, zeroOf } from './heap.ts';
import type { FieldSite, Members } from './members.ts';
import type { SharedObjects } from './shared-objects.ts';
import { makesOnlyConstants } from './trust.ts';

/** A longer array belongs in the heap, where it can be freed. */
const MAX_LENGTH = 8192;
/** Making or copying this many elements takes as long as an instruction. So the steps bound the memory as well. */
const ELEMENTS_PER_STEP = 8;

/** What all the runs of one translation share. */
export interface Surroundings {
  readonly classes: Classes;
  readonly members: Members;
  readonly shared: SharedObjects;
  /** Whether initialising the class has no effect that is still to come. */
  isReady(type: LinkedClass): boolean;
  /** The static fields that the initialiser of a ready class has set. */
  staticsOf(type: LinkedClass): ReadonlyMap<JavaField, Value> | undefined;
}

export class Run implements Maker {
  readonly makesOnlyConstants: boolean;
  /** Those of `subject` that have been set. */
  readonly statics = new Map<JavaField, Value>();
  /** The operands and locals of all its frames. A long or a double lies in the first of two places. */
  readonly stack: Value[] = [];
  /** The arrays whose addresses it has taken. */
  readonly addressed: HeapArray[] = [];
  /** The literal strings that its code has loaded. */
  readonly literals = new Set<string>();
  /** Roughly what the image would need for its code. */
  codeBytes = 0;
  private readonly scratch = new Map<JavaField, Value>();
  private readonly usable = new Set<LinkedClass>();

  constructor(
    readonly around: Surroundings,
    /** The class that is being initialised. */
    readonly subject: LinkedClass | undefined,
    public steps: number,
    /** Of calls, with those of the runs that wait for this one. */
    public depth: number,
  ) {
    this.makesOnlyConstants = subject !== undefined && makesOnlyConstants(subject);
    if (subject) this.usable.add(subject);
  }

  /** Where the JVM would initialise a class. */
  require(type: LinkedClass): void {
    if (this.usable.has(type)) return;
    if (!this.around.isReady(type)) abandon(`${type.name} is initialised at run time`);
    this.usable.add(type);
  }

  readStatic({ field, owner, trust }: FieldSite): Value {
    const { isStable, isScratch, holdsFixedArray } = trust;
    if (isScratch) return this.scratch.get(field) ?? zeroOf(field.descriptor);
    const isOwn = owner === this.subject;
    this.require(owner);
    if (!isOwn && !isStable) abandon(`${owner.name}.${field.name} may have changed`);
    const value = (isOwn ? this.statics : this.around.staticsOf(owner))?.get(field);
    if (value === undefined) {
      return field.constantValue ? this.around.shared.valueOf(field.constantValue) : zeroOf(field.descriptor);
    }
    if (holdsFixedArray && value && !isOwn) (value as HeapArray).isFixed = true;
    return value;
  }

  writeStatic({ field, owner, trust }: FieldSite, value: Value): void {
    if (trust.isScratch) this.scratch.set(field, value);
    else if (owner === this.subject) this.statics.set(field, value);
    else abandon(`it writes to ${owner.name}.${field.name}`);
  }

  readField(object: HeapObject, site: FieldSite): Value {
    const value = object.values[site.slot];
    if (object.maker === this) return value;
    if (!site.trust.isStable && !object.maker?.makesOnlyConstants)
      abandon(`${site.owner.name}.${site.field.name} may have changed`);
    if (site.trust.holdsFixedArray && value) (value as HeapArray).isFixed = true;
    return value;
  }

  /** The fields or elements, for reading. */
  contentsOf(object: HeapObject): Value[] {
    const isKnown = object.maker === this || (object.type === 'array' && object.isFixed) || object.values.length === 0;
    return isKnown ? object.values : abandon(`another class's ${displayClass(object.className)} may have changed`);
  }

  /** The fields or elements, for writing. */
  ownContentsOf(object: HeapObject): Value[] {
    if (object.maker === this) return object.values;
    abandon(`it writes to another class's ${displayClass(object.className)}`);
  }

  newInstance(type: LinkedClass): HeapInstance {
    this.require(type);
    const made = new HeapInstance(type, this);
    this.spend(made.values.length);
    return made;
  }

  newArray(type: LinkedClass, length: number): HeapArray {
    if (!(length >= 0 && length <= MAX_LENGTH)) abandon(`it makes an array of ${length} elements`);
    this.spend(length);
    return new HeapArray(type, this, new Array(length).fill(zeroOf(type.name.slice(1))));
  }

  spend(elements: number): void {
    this.steps -= Math.ceil(elements / ELEMENTS_PER_STEP);
    if (this.steps < 0) abandon('it takes too long');
  }
}
