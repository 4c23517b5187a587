// The class hierarchy: loading with supertypes, field layout, and the JVM's rules for finding members (JVMS 5.4).

import { InputError } from '../../../src/errors.ts';
import { classNameOf, descriptorOf, displayClass, isReference, slotCount } from '../classfile/descriptors.ts';
import { Access, type JavaField, type JavaMethod, type MemberRef } from '../classfile/model.ts';
import { syntheticClass } from '../desugar/code-builder.ts';
import type { ClassLoader, LoadedClass } from '../input/program.ts';

export const OBJECT_CLASS = 'java/lang/Object';
export const STRING_CLASS = 'java/lang/String';
export const HEADER_BYTES = 4;
/** Where an array keeps its length and its first element. */
export const ARRAY_LENGTH = 4;
export const ARRAY_ELEMENTS = 8;
const MAX_OBJECT_BYTES = 0xfffc;

/** An element's size, as a power of two, by the first letter of its descriptor. */
export function elementShift(descriptor: string): number {
  return { Z: 0, B: 0, C: 1, S: 1, J: 3, D: 3 }[descriptor[0]] ?? 2;
}

export const has = (member: { access: number }, flags: number): boolean => (member.access & flags) !== 0;
export const simpleName = (className: string): string => className.slice(className.lastIndexOf('/') + 1);
export const packageOf = (className: string): string => className.slice(0, className.lastIndexOf('/') + 1);

export class LinkedClass {
  readonly name: string;
  /** The names of all that it can be assigned to, its own included. */
  readonly supertypes: Set<string>;
  /** These three are set by `layOut`. The offsets are those of its own fields that have a place. */
  readonly fieldOffsets = new Map<JavaField, number>();
  referenceOffsets: readonly number[] = [];
  size = HEADER_BYTES;
  private ownFields: readonly JavaField[] | undefined;
  private hasLocalNames: boolean | undefined;

  constructor(
    readonly file: LoadedClass,
    readonly superclass: LinkedClass | undefined,
    /** Direct and inherited, each after its own superinterfaces. */
    readonly interfaces: readonly LinkedClass[],
    /** For an array. A primitive type is a class named `<I`. */
    readonly component?: LinkedClass,
  ) {
    this.name = file.name;
    this.supertypes = new Set([file.name, ...(superclass?.supertypes ?? []), ...interfaces.map(({ name }) => name)]);
    if (component && !component.isPrimitive) {
      for (const name of component.supertypes) this.supertypes.add(`[${descriptorOf(name)}`);
    }
  }

  /** Once its superclass is laid out. */
  layOut(kept: ReadonlySet<JavaField>): void {
    const { superclass } = this;
    this.referenceOffsets = superclass?.referenceOffsets ?? [];
    this.size = superclass?.size ?? HEADER_BYTES;
    for (const field of this.instanceFields) {
      if (!kept.has(field)) continue;
      this.fieldOffsets.set(field, this.size);
      if (isReference(field.descriptor)) this.referenceOffsets = [...this.referenceOffsets, this.size];
      this.size += 4 * slotCount(field.descriptor);
    }
    if (this.size > MAX_OBJECT_BYTES) throw new InputError(`${displayClass(this.name)} has more than 64 KB of fields.`);
  }

  /** Those that it declares itself. */
  get instanceFields(): readonly JavaField[] {
    this.ownFields ??= this.file.fields.filter((field) => !has(field, Access.static));
    return this.ownFields;
  }

  /** Whether it was compiled with -g. The constructor shows that, since it always has a `this`. */
  get namesLocals(): boolean {
    this.hasLocalNames ??= this.file.methods.some(
      (method) => (this.isInterface || method.name === '<init>') && method.code()?.localVariables.length,
    );
    return this.hasLocalNames;
  }

  get isInterface(): boolean {
    return has(this.file, Access.interface);
  }

  get isPrimitive(): boolean {
    return this.name[0] === '<';
  }

  /** What follows the bracket in the name of an array of it. */
  get asElement(): string {
    return this.isPrimitive ? this.name[1] : descriptorOf(this.name);
  }

  declared(name: string, descriptor: string): JavaMethod | undefined {
    return this.file.method(name, descriptor);
  }

  field({ name, descriptor }: MemberRef): JavaField | undefined {
    const isIt = (field: JavaField): boolean => field.name === name && field.descriptor === descriptor;
    for (let owner: LinkedClass | undefined = this; owner; owner = owner.superclass) {
      const inherited = owner.superclass?.supertypes;
      const declares = (each: LinkedClass): boolean => !inherited?.has(each.name) && each.file.fields.some(isIt);
      const found = owner.file.fields.find(isIt) ?? owner.interfaces.findLast(declares)?.file.fields.find(isIt);
      if (found) return found;
    }
    return undefined;
  }

  /** The method that a reference through this class means. */
  resolve(name: string, descriptor: string): JavaMethod | undefined {
    for (let owner: LinkedClass | undefined = this; owner; owner = owner.superclass) {
      const found = owner.declared(name, descriptor);
      if (found && this.sees(found, owner)) return found;
    }
    return this.inherited(name, descriptor);
  }

  /** The method that an instance of this class runs when `resolved` is called on it. */
  select(resolved: JavaMethod): JavaMethod {
    const { name, descriptor } = resolved;
    const candidates: JavaMethod[] = [];
    for (let owner: LinkedClass | undefined = this; owner; owner = owner.superclass) {
      const found = owner.declared(name, descriptor);
      const mayOverride = found && !has(found, Access.static | Access.private);
      if (mayOverride && (found === resolved || !has(resolved, Access.public) || this.sees(found, owner))) {
        candidates.unshift(found);
      }
      if (found === resolved) break;
    }
    if (candidates.length === 0) return this.inherited(name, descriptor) ?? resolved;
    // A package-private method is overridden only from its package, or through an override that is more visible.
    let selected = resolved;
    let isVisible = has(resolved, Access.public | Access.protected);
    for (const candidate of candidates) {
      if (!isVisible && packageOf(candidate.owner) !== packageOf(resolved.owner)) continue;
      selected = candidate;
      isVisible ||= has(candidate, Access.public | Access.protected);
    }
    return selected;
  }

  /**
   * A replacement has methods that the JDK's class lacks, which must not stand in for a default method of the user's.
   * Each is static or not visible outside its package, and javac lets no such method implement another.
   */
  private sees(method: JavaMethod, owner: LinkedClass): boolean {
    if (this.file.origin !== 'user' || owner.file.origin === 'user') return true;
    if (has(method, Access.static) && this.inherited(method.name, method.descriptor)) return false;
    return has(method, Access.public | Access.protected);
  }

  /** The most specific method of the superinterfaces, a default one if there is one. */
  private inherited(name: string, descriptor: string): JavaMethod | undefined {
    const declaring = this.interfaces.filter((each) => {
      const found = each.declared(name, descriptor);
      return found && !has(found, Access.static | Access.private);
    });
    const methods = declaring
      .filter((each) => !declaring.some((other) => other !== each && other.supertypes.has(each.name)))
      .map((each) => each.declared(name, descriptor) as JavaMethod);
    return methods.find((method) => !has(method, Access.abstract)) ?? methods[0];
  }
}

/** The supertypes that the JVM initialises before a class. */
export function initializedBefore({ isInterface, superclass, interfaces }: LinkedClass): LinkedClass[] {
  if (isInterface || !superclass) return [];
  const hasDefaults = ({ file }: LinkedClass): boolean =>
    file.methods.some((method) => !has(method, Access.abstract | Access.static));
  return [superclass, ...interfaces.filter(hasDefaults)];
}

export class Classes {
  private readonly linked = new Map<string, LinkedClass | undefined>();
  private readonly loading = new Set<string>();
  /** For each class that could not be linked, the class that is absent: itself or a supertype. */
  readonly absent = new Map<string, string>();

  constructor(private readonly loader: ClassLoader) {}

  find(name: string): LinkedClass | undefined {
    const known = this.linked.get(name);
    if (known || this.linked.has(name)) return known;
    if (this.loading.has(name)) throw new InputError(`The class ${displayClass(name)} inherits from itself.`);
    this.loading.add(name);
    const linked = name[0] === '[' || name[0] === '<' ? this.invent(name) : this.load(name);
    this.loading.delete(name);
    this.linked.set(name, linked);
    return linked;
  }

  /** For a class that is known to be there. */
  get(name: string): LinkedClass {
    const found = this.find(name);
    if (!found)
      throw new InputError(`The runtime has no class ${displayClass(name)}. Rebuild it with "npm run build".`);
    return found;
  }

  /** Gives these fields their places. A class is linked after its superclass, so that comes first. */
  layOut(kept: ReadonlySet<JavaField>): void {
    for (const type of this.linked.values()) type?.layOut(kept);
  }

  private load(name: string): LinkedClass | undefined {
    const file = this.loader.load(name);
    const superclass = file?.superName === undefined ? undefined : this.find(file.superName);
    const direct = file?.interfaces.flatMap((each) => this.find(each) ?? []) ?? [];
    const missing = file && [file.superName ?? [], file.interfaces].flat().find((each) => !this.linked.get(each));
    if (!file || missing) {
      this.absent.set(name, this.absent.get(missing ?? '') ?? name);
      return undefined;
    }
    const all = [...(superclass?.interfaces ?? []), ...direct.flatMap((each) => [...each.interfaces, each])];
    return new LinkedClass(file, superclass, [...new Set(all)]);
  }

  private invent(name: string): LinkedClass | undefined {
    const access = Access.public | Access.final | Access.abstract;
    const file: LoadedClass = { ...syntheticClass(name, { access }), origin: 'runtime' };
    if (name[0] === '<') return new LinkedClass(file, undefined, []);
    const element = name.slice(1);
    const component = this.find(isReference(element) ? classNameOf(element) : `<${element}`);
    if (!component) this.absent.set(name, this.absent.get(classNameOf(element)) ?? name);
    const interfaces = [this.get('java/lang/Cloneable'), this.get('java/io/Serializable')];
    return component && new LinkedClass(file, this.get(OBJECT_CLASS), interfaces, component);
  }
}
