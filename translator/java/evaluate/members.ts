// Finds the classes, fields and methods that instructions name, once for each.
// Whatever the reader would report as missing or left out abandons the run, and so is reported all the same.

import { parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { Access, type JavaField, type JavaMethod, type MemberRef } from '../classfile/model.ts';
import { type Classes, has, type LinkedClass } from '../link/classes.ts';
import { leftOutFeature, leftOutMember } from '../link/unsupported.ts';
import { abandon, shapeOf } from './heap.ts';
import { type Trust, trustIn } from './trust.ts';

export interface FieldSite {
  readonly field: JavaField;
  readonly owner: LinkedClass;
  /** Of an instance field. */
  readonly slot: number;
  /** On the operand stack. */
  readonly size: number;
  readonly trust: Trust;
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
      const slot = isStatic ? -1 : shapeOf(owner).fields.indexOf(field);
      site = { field, owner, slot, size: slotCount(field.descriptor), trust: trustIn(field, owner) };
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
