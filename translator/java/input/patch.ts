// Patches: runtime classes that change single members of a JDK class. The patch of a/b/C is a/b/CPatch.
// runtime/java/svm/Patch.java describes them for those who write one.

import { InputError } from '../../../src/errors.ts';
import type { Renamer } from '../classfile/constant-pool.ts';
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
import type { ClassSource } from './class-source.ts';

const SUFFIX = 'Patch';
const REPLACE_INITIALIZER = 1;

type Annotated = Pick<Member, 'annotations'>;

const annotation = (on: Annotated, name: string): Readonly<Record<string, string | number>> | undefined =>
  on.annotations.find(({ type }) => type === `java/svm/${name}`)?.values;

const signature = ({ name, descriptor }: MemberRef): string => `${name}:${descriptor}`;

/** As a Renamer, it makes the runtime's references to a patch into references to its target. */
export class Patches implements Renamer {
  /** As compiled, without renaming; by their own names. */
  private readonly declared = new Map<string, RawClass | undefined>();

  constructor(private readonly runtime: ClassSource) {}

  className(name: string): string {
    return this.patchNamed(name) ? name.slice(0, -SUFFIX.length) : name;
  }

  memberName(reference: MemberRef): string {
    const patch = this.patchNamed(reference.owner);
    const member =
      patch && [...patch.fields, ...patch.methods].find((each) => signature(each) === signature(reference));
    if (!member) return reference.name;
    // The compiler numbers lambda bodies in each class from 0, so the patch's could clash with the JDK's.
    const generated = member.access & Access.synthetic && !(member.access & Access.bridge);
    return String(annotation(member, 'Named')?.value ?? (generated ? `${member.name}$patch` : member.name));
  }

  /** The JDK's class with its patch applied, if it has one. */
  apply(target: RawClass): RawClass {
    const file = this.patchNamed(target.name + SUFFIX) && this.runtime.find(target.name + SUFFIX);
    return file ? merge(target, readClass(file.bytes, file.source, this)) : target;
  }

  private patchNamed(name: string): RawClass | undefined {
    if (!name.endsWith(SUFFIX)) return undefined;
    if (!this.declared.has(name)) {
      const file = this.runtime.find(name);
      const patch = file && readClass(file.bytes, file.source);
      const target = patch && annotation(patch, 'Patch')?.value;
      if (target && target + SUFFIX !== name)
        throw new InputError(`The patch ${name} must be named ${target}${SUFFIX}.`);
      this.declared.set(name, target ? patch : undefined);
    }
    return this.declared.get(name);
  }
}

function merge(target: RawClass, patch: RawClass): RawClass {
  const isInitializer = ({ name }: Member): boolean => name === '<clinit>';
  const replace = annotation(patch, 'Patch')?.initializer === REPLACE_INITIALIZER;
  const initializers = [...(replace ? [] : target.methods), ...patch.methods].filter(isInitializer);
  const methods = patch.methods
    .filter(
      (method) => !isDefaultConstructor(method) && (!annotation(method, 'IfNative') || isNativeIn(target, method)),
    )
    .map((each) => withOriginal(withoutLines(each), target));
  return {
    ...target,
    interfaces: [...new Set([...target.interfaces, ...patch.interfaces])],
    fields: overlay(replace ? withoutInitialized(target) : target.fields, patch.fields),
    methods: [...overlay(target.methods, methods).filter((each) => !isInitializer(each)), ...chain(initializers)],
  };
}

/** A field whose initialiser is dropped goes too, so that using it is reported instead of reading zero. */
function withoutInitialized({ fields, methods, name }: RawClass): readonly JavaField[] {
  const code = methods.find((method) => method.name === '<clinit>')?.code();
  const assigned = code?.instructions.flatMap((each) =>
    each.op === 'putstatic' && each.field.owner === name ? [each.field.name] : [],
  );
  return fields.filter((field) => !assigned?.includes(field.name));
}

/** javac writes one unasked, so it counts only when marked. */
function isDefaultConstructor(method: RawMethod): boolean {
  return signature(method) === '<init>:()V' && !annotation(method, 'Named');
}

function isNativeIn(target: RawClass, method: RawMethod): boolean {
  return target.methods.some((each) => signature(each) === signature(method) && each.access & Access.native);
}

/** In a stack trace, a patch's lines would pass for lines of the JDK's file. */
function withoutLines(method: RawMethod): RawMethod {
  return withCode(method, (): RawCode | undefined => {
    const code = method.code();
    return code && { ...code, lines: code.lines.map(() => 0) };
  });
}

function withOriginal(method: RawMethod, target: RawClass): RawMethod {
  const name = annotation(method, 'Original')?.value;
  const original = target.methods.find((each) => each.name === name && each.descriptor === method.descriptor);
  return original ? { ...original, name: method.name, access: method.access & ~Access.native } : method;
}

function overlay<T extends Member>(originals: readonly T[], changes: readonly T[]): T[] {
  const members = [...originals, ...changes.filter((member) => !annotation(member, 'Shadow'))];
  return [...new Map(members.map((member) => [signature(member), member])).values()];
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
