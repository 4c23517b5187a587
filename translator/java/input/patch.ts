// Patches: runtime classes that change single members of a JDK class. The patch of a/b/C is a/b/CPatch.
// runtime/java/svm/Patch.java describes them for those who write one.

import { InputError } from '../../../src/errors.ts';
import { type ReadOptions, type Renamer, TRUSTED } from '../classfile/constant-pool.ts';
import { DerivedClass } from '../classfile/derived-class.ts';
import { withCode } from '../classfile/method.ts';
import {
  Access,
  type JavaField,
  type Member,
  type MemberRef,
  type RawClass,
  type RawCode,
  type RawMethod,
} from '../classfile/model.ts';
import { readClass } from '../classfile/read-class.ts';
import { STATIC, syntheticMethod } from '../desugar/code-builder.ts';
import type { ClassFile, ClassSource } from './class-source.ts';

const SUFFIX = 'Patch';
const SUFFIX_BYTES = Buffer.from(SUFFIX);
const REPLACE_INITIALIZER = 1;
const INITIALIZER = '<clinit>';

type Annotated = Pick<Member, 'annotations'>;

const annotation = (on: Annotated, name: string): Readonly<Record<string, string | number>> | undefined =>
  on.annotations.length > 0 ? on.annotations.find(({ type }) => type === `java/svm/${name}`)?.values : undefined;

const isSame = (a: MemberRef, b: MemberRef): boolean => a.name === b.name && a.descriptor === b.descriptor;

/** As a Renamer, it makes the runtime's references to a patch into references to its target. */
export class Patches implements Renamer {
  /** As compiled, without renaming; by their own names. */
  private readonly declared = new Map<string, RawClass | undefined>();

  constructor(private readonly runtime: ClassSource) {}

  /** How to read a class of the runtime. Few of them mention a patch. */
  optionsFor({ bytes }: ClassFile): ReadOptions {
    return Buffer.prototype.includes.call(bytes, SUFFIX_BYTES) ? { isTrusted: true, renamer: this } : TRUSTED;
  }

  className(name: string): string {
    return this.patchNamed(name) ? name.slice(0, -SUFFIX.length) : name;
  }

  descriptor(descriptor: string): string {
    if (!descriptor.includes(SUFFIX)) return descriptor;
    return descriptor.replace(/L([^;]+);/g, (_, name: string) => `L${this.className(name)};`);
  }

  memberName(reference: MemberRef): string {
    const patch = this.patchNamed(reference.owner);
    const { name, descriptor } = reference;
    const member = patch?.method(name, descriptor) ?? patch?.fields.find((each) => isSame(each, reference));
    if (!member) return name;
    // The compiler numbers lambda bodies in each class from 0, so the patch's could clash with the JDK's.
    const generated = member.access & Access.synthetic && !(member.access & Access.bridge);
    return String(annotation(member, 'Named')?.value ?? (generated ? `${member.name}$patch` : member.name));
  }

  /** The JDK's class with its patch applied, if it has one. */
  apply(target: RawClass): RawClass {
    const file = this.patchNamed(target.name + SUFFIX) && this.runtime.find(target.name + SUFFIX);
    return file ? new PatchedClass(target, readClass(file.bytes, file.source, this.optionsFor(file))) : target;
  }

  private patchNamed(name: string): RawClass | undefined {
    if (!name.endsWith(SUFFIX)) return undefined;
    if (!this.declared.has(name)) {
      const file = this.runtime.find(name);
      const patch = file && readClass(file.bytes, file.source, TRUSTED);
      const target = patch && annotation(patch, 'Patch')?.value;
      if (target && target + SUFFIX !== name)
        throw new InputError(`The patch ${name} must be named ${target}${SUFFIX}.`);
      this.declared.set(name, target ? patch : undefined);
    }
    return this.declared.get(name);
  }
}

class PatchedClass extends DerivedClass implements RawClass {
  private readonly replacesInitializer: boolean;
  private allFields: readonly JavaField[] | undefined;
  private allMethods: readonly RawMethod[] | undefined;
  /** The methods that replace the target's or are added to them, by name. */
  private changed: Map<string, RawMethod[]> | undefined;

  constructor(
    target: RawClass,
    private readonly patch: RawClass,
  ) {
    super(target);
    this.replacesInitializer = annotation(patch, 'Patch')?.initializer === REPLACE_INITIALIZER;
  }

  override get interfaces(): readonly string[] {
    return [...new Set([...this.base.interfaces, ...this.patch.interfaces])];
  }

  override get fields(): readonly JavaField[] {
    this.allFields ??= overlay(
      this.replacesInitializer ? withoutInitialized(this.base) : this.base.fields,
      this.patch.fields.filter((field) => !annotation(field, 'Shadow')),
    );
    return this.allFields;
  }

  get methods(): readonly RawMethod[] {
    this.allMethods ??= overlay(
      this.base.methods.filter(({ name }) => name !== INITIALIZER),
      [...this.changes().values()].flat(),
    );
    return this.allMethods;
  }

  method(name: string, descriptor: string): RawMethod | undefined {
    const changes = (this.changed ?? this.changes()).get(name);
    const changed = changes?.findLast((each) => each.descriptor === descriptor);
    return changed ?? (name === INITIALIZER ? undefined : this.base.method(name, descriptor));
  }

  private changes(): Map<string, RawMethod[]> {
    if (this.changed) return this.changed;
    const { base, patch } = this;
    const methods = patch.methods
      .filter((method) => counts(method, base))
      .map((method) => withOriginal(withoutLines(method), base));
    const initializers = (this.replacesInitializer ? [patch] : [base, patch]).flatMap(
      (each) => each.method(INITIALIZER, '()V') ?? [],
    );
    const changed = new Map<string, RawMethod[]>();
    for (const method of methods.concat(chain(initializers))) {
      if (!changed.get(method.name)?.push(method)) changed.set(method.name, [method]);
    }
    this.changed = changed;
    return changed;
  }
}

/** A field whose initialiser is dropped goes too, so that using it is reported instead of reading zero. */
function withoutInitialized(target: RawClass): readonly JavaField[] {
  const assigned = new Set<string>();
  for (const each of target.method(INITIALIZER, '()V')?.code()?.instructions ?? []) {
    if (each.op === 'putstatic' && each.field.owner === target.name) assigned.add(each.field.name);
  }
  return target.fields.filter((field) => !assigned.has(field.name));
}

/** Whether a patch's method goes into the target as it is. */
function counts(method: RawMethod, target: RawClass): boolean {
  const { name, descriptor } = method;
  if (name === INITIALIZER || annotation(method, 'Shadow')) return false;
  // javac writes this constructor unasked, so it counts only when marked.
  if (name === '<init>' && descriptor === '()V' && !annotation(method, 'Named')) return false;
  return !annotation(method, 'IfNative') || ((target.method(name, descriptor)?.access ?? 0) & Access.native) !== 0;
}

/** In a stack trace, a patch's lines would pass for lines of the JDK's file. */
function withoutLines(method: RawMethod): RawMethod {
  return withCode(method, (): RawCode | undefined => {
    const code = method.code();
    return code && { ...code, lines: new Array(code.lines.length).fill(0) };
  });
}

function withOriginal(method: RawMethod, target: RawClass): RawMethod {
  const name = annotation(method, 'Original')?.value;
  const original = typeof name === 'string' && target.method(name, method.descriptor);
  return original ? { ...original, name: method.name, access: method.access & ~Access.native } : method;
}

function overlay<T extends Member>(originals: readonly T[], changes: readonly T[]): T[] {
  const members = new Map<string, T>();
  for (const member of originals.concat(changes)) members.set(`${member.name}:${member.descriptor}`, member);
  return [...members.values()];
}

/** One static initialiser that runs the JDK's and then the patch's. */
function chain(initializers: readonly RawMethod[]): readonly RawMethod[] {
  if (initializers.length < 2) return initializers;
  const parts = initializers.map((method, i) => ({ ...method, name: `initializer$${i}`, access: STATIC }));
  const whole = syntheticMethod({ ...initializers[0], access: Access.static }, (code) => {
    for (const { owner, name, descriptor } of parts) code.invoke('static', owner, name, descriptor);
    code.return('V');
  });
  return [...parts, whole];
}
