// Finds the classes, fields and methods that instructions name, once for each, and says which fields can be trusted.
// Whatever the reader would report as missing or left out abandons the run, and so is reported all the same.

import { parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { Access, type JavaField, type JavaMethod, type MemberRef } from '../classfile/model.ts';
import { type Classes, has, type LinkedClass } from '../link/classes.ts';
import { leftOutFeature, leftOutMember } from '../link/unsupported.ts';
import { abandon, shapeOf } from './heap.ts';

/** Their instances never change in a way that a program can see. Any number in them that is not final is a cache. */
const VALUES = /^java\/(lang\/(String|Enum)|math\/Big(Integer|Decimal))$/;
/** Nothing writes to their fields, or to the arrays in those, once they are made. */
const FROZEN = /^java\/util\/(ImmutableCollections\$(List|Set|Map)N|regex\/Pattern(\$\w+)?)$/;

/** Math's functions pass half of each result through this, and never read what another call has left there. */
const SCRATCH_CLASS = 'java/svm/Wide';

export interface FieldSite {
  readonly field: JavaField;
  readonly owner: LinkedClass;
  /** Of an instance field. */
  readonly slot: number;
  /** On the operand stack. */
  readonly size: number;
  /** Whether it holds the same value whenever the program looks, or one that is as good. */
  readonly isStable: boolean;
  /** Whether any run may fill it. */
  readonly isCache: boolean;
  /** Whether it is a static field of which each run may have a copy of its own. */
  readonly isScratch: boolean;
  /** Whether it holds an array that nothing writes to. */
  readonly holdsFixedArray: boolean;
}

export interface Callee {
  readonly method: JavaMethod;
  readonly owner: LinkedClass;
  /** The receiver included. */
  readonly argumentSlots: number;
  readonly resultSlots: number;
  /** As `java/lang/Math.abs`. */
  readonly name: string;
  /** What each class of receiver runs in its place. */
  readonly overrides: Map<LinkedClass, Callee>;
  /** The last run that entered it. */
  enteredBy: object | undefined;
}

/** A user's array is his to change, unless the compiler made it: the values of an enum, or the table of a switch. */
function holdsFixedArray(field: JavaField, owner: LinkedClass): boolean {
  if (field.descriptor[0] !== '[') return false;
  if (!has(field, Access.static)) return VALUES.test(owner.name) || FROZEN.test(owner.name);
  return owner.file.origin !== 'user' || (has(field, Access.synthetic) && /\$(VALUES|SwitchMap\$)/.test(field.name));
}

export class Members {
  private readonly fields = new Map<MemberRef, FieldSite>();
  private readonly resolved = new Map<MemberRef, Callee>();
  private readonly callees = new Map<JavaMethod, Callee>();

  constructor(private readonly classes: Classes) {}

  type(name: string, member?: MemberRef): LinkedClass {
    const found = this.classes.find(name) ?? abandon(`${name} is missing`);
    if (found.file.origin === 'jdk' && (leftOutFeature(name) ?? leftOutMember(member))) abandon(`${name} is left out`);
    return found;
  }

  field(reference: MemberRef, isStatic: boolean): FieldSite {
    let site = this.fields.get(reference);
    if (!site) {
      const field = this.type(reference.owner, reference).field(reference);
      if (!field || has(field, Access.static) !== isStatic) abandon(`${reference.name} is missing`);
      const owner = this.classes.get(field.owner);
      const isFinal = has(field, Access.final);
      const isCache = !isFinal && !isStatic && field.descriptor === 'I' && VALUES.test(owner.name);
      site = {
        field,
        owner,
        slot: isStatic ? -1 : shapeOf(owner).fields.indexOf(field),
        size: slotCount(field.descriptor),
        isStable: isFinal || isCache || (!isStatic && FROZEN.test(owner.name)),
        isCache,
        isScratch: isStatic && !isFinal && owner.name === SCRATCH_CLASS,
        holdsFixedArray: holdsFixedArray(field, owner),
      };
      this.fields.set(reference, site);
    }
    return site;
  }

  method(reference: MemberRef): Callee {
    let callee = this.resolved.get(reference);
    if (!callee) {
      const { owner, name, descriptor } = reference;
      const type = this.type(owner, reference);
      const method = name === '<init>' ? type.declared(name, descriptor) : type.resolve(name, descriptor);
      callee = this.callee(method ?? abandon(`${owner}.${name} is missing`));
      this.resolved.set(reference, callee);
    }
    return callee;
  }

  /** What `invokespecial` calls: `super.m()` starts at the direct superclass, whichever superclass it names. */
  special(reference: MemberRef, { superclass }: LinkedClass): Callee {
    const named = this.method(reference);
    const { owner, name, descriptor } = reference;
    if (name === '<init>' || !superclass?.supertypes.has(owner) || this.classes.get(owner).isInterface) return named;
    return this.callee(superclass.resolve(name, descriptor) ?? named.method);
  }

  select(named: Callee, receiver: LinkedClass): Callee {
    let selected = named.overrides.get(receiver);
    if (!selected) {
      selected = has(named.method, Access.private) ? named : this.callee(receiver.select(named.method));
      named.overrides.set(receiver, selected);
    }
    return selected;
  }

  callee(method: JavaMethod): Callee {
    let callee = this.callees.get(method);
    if (!callee) {
      const { parameters, result } = parseMethodDescriptor(method.descriptor);
      let argumentSlots = has(method, Access.static) ? 0 : 1;
      for (const parameter of parameters) argumentSlots += slotCount(parameter);
      callee = {
        method,
        owner: this.classes.get(method.owner),
        argumentSlots,
        resultSlots: slotCount(result),
        name: `${method.owner}.${method.name}`,
        overrides: new Map(),
        enteredBy: undefined,
      };
      this.callees.set(method, callee);
    }
    return callee;
  }
}
