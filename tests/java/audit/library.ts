// The class library twice over: as a JDK has it, and as our runtime changes it.

import { RUNTIME } from '../../../tools/host/paths.ts';
import { classNameOf, displayType, parseMethodDescriptor } from '../../../translator/java/classfile/descriptors.ts';
import { Access, type Member, type RawClass } from '../../../translator/java/classfile/model.ts';
import { readClass } from '../../../translator/java/classfile/read-class.ts';
import { namesUnder, openFolder } from '../../../translator/java/input/class-source.ts';
import { type Jdk, modulesOf } from '../../../translator/java/input/jdk.ts';
import { JImage } from '../../../translator/java/input/jimage.ts';
import { Loader } from '../../../translator/java/input/loader.ts';
import { Classes, has } from '../../../translator/java/link/classes.ts';

/** `Ljava/util/Map$Entry;` gives `java.util.Map.Entry`. */
export const sourceName = (descriptor: string): string => displayType(descriptor).replaceAll('$', '.');
/** And `Map.Entry`. */
export const simpleName = (descriptor: string): string => sourceName(descriptor).replace(/^([a-z]\w*\.)+/, '');

export const isField = ({ descriptor }: Member): boolean => descriptor[0] !== '(';
export const isConstructor = ({ name }: Member): boolean => name === '<init>';
export const parametersOf = (member: Member): readonly string[] =>
  isField(member) ? [] : parseMethodDescriptor(member.descriptor).parameters;

/** A member's name in the areas' lists, as a member of `className`, which may inherit it. */
export function labelOf(className: string, member: Member): string {
  const owner = simpleName(`L${className};`);
  if (isField(member)) return `${owner}.${member.name}`;
  const parameters = parametersOf(member).map(simpleName).join(', ');
  return isConstructor(member) ? `new ${owner}(${parameters})` : `${owner}.${member.name}(${parameters})`;
}

const isPreview = ({ annotations }: Pick<Member, 'annotations'>): boolean =>
  annotations.some(({ type }) => type === 'jdk/internal/javac/PreviewFeature');

export class Library {
  /** The JDK's classes that the runtime replaces, and those that it patches. */
  readonly replaced: readonly string[];
  readonly patched: readonly string[];
  /** Every class of the runtime, with a patch under its target's name. */
  readonly runtimeNames: readonly string[];
  private readonly image: JImage;
  private readonly ours: Classes;
  private readonly read = new Map<string, RawClass | undefined>();

  constructor(readonly jdk: Jdk) {
    this.image = new JImage(modulesOf(jdk.home));
    const sources = { runtime: openFolder(RUNTIME), user: { find: () => undefined }, jdk: this.image };
    this.ours = new Classes(new Loader(sources, () => jdk.release));
    // The compiler's numbered classes only share their names with the JDK's.
    const names = namesUnder(RUNTIME, '.class').filter((name) => !/\$\d/.test(name));
    const targets = names.flatMap((name) => /^(.+)Patch$/.exec(name)?.[1] ?? []);
    this.runtimeNames = [...names, ...targets];
    this.replaced = names.filter((name) => this.find(name));
    this.patched = targets.filter((name) => this.find(name));
  }

  /** The JDK's own class. */
  find(name: string): RawClass | undefined {
    if (!this.read.has(name)) {
      const file = this.image.find(name);
      this.read.set(name, file && readClass(file.bytes, file.source));
    }
    return this.read.get(name);
  }

  /** Whether a program can name the class. */
  isPublic(name: string): boolean {
    const type = this.find(name);
    return !!type && name.startsWith('java/') && has(type.nesting ?? type, Access.public) && !isPreview(type);
  }

  /** The class, its superclasses, and then its interfaces. */
  lineage(name: string): RawClass[] {
    const classes: RawClass[] = [];
    for (let each = this.find(name); each; each = each.superName ? this.find(each.superName) : undefined) {
      classes.push(each);
    }
    const interfaces = classes.flatMap((each) => each.interfaces).flatMap((each) => this.lineage(each));
    return [...new Set([...classes, ...interfaces])];
  }

  isAssignable(from: string, to: string): boolean {
    if (from.length === 1 || to.length === 1) return false;
    if (from === to || to === 'Ljava/lang/Object;') return true;
    if (from[0] === '[') return to[0] === '[' && this.isAssignable(from.slice(1), to.slice(1));
    return this.lineage(classNameOf(from)).some(({ name }) => name === classNameOf(to));
  }

  /** The public and protected members that source code finds in the JDK's class, declared or inherited. */
  members(name: string): Member[] {
    const found = new Map<string, Member>();
    for (const type of this.lineage(name)) {
      const declared = [...type.fields, ...type.methods].filter((each) => has(each, Access.public | Access.protected));
      for (const member of declared) {
        const isOwnOnly = isConstructor(member) || (has(type, Access.interface) && has(member, Access.static));
        if (isOwnOnly && type.name !== name) continue;
        // A bridge hides the generic method that it implements, but only republishes one of a hidden superclass.
        const label = labelOf(name, member);
        const earlier = found.get(label);
        const isRevealed =
          earlier && has(earlier, Access.synthetic) && (earlier.owner === type.name || !this.isPublic(type.name));
        if (!earlier || isRevealed) found.set(label, member);
      }
    }
    return [...found.values()].filter((member) => !has(member, Access.synthetic) && !isPreview(member));
  }

  /** Our member that a program's use of the JDK's would reach. */
  counterpart(className: string, member: Member): Member | undefined {
    const type = this.ours.get(className);
    if (isField(member)) return type.field(member);
    const { name, descriptor } = member;
    return isConstructor(member) ? type.declared(name, descriptor) : type.resolve(name, descriptor);
  }

  /** Those that our version of the class declares. */
  ourMethods(className: string): readonly Member[] {
    return this.ours.get(className).file.methods;
  }

  /** Each member and public supertype of a replaced class, and whether ours has it. */
  inventory(className: string): { label: string; isPresent: boolean }[] {
    const supertypes = this.lineage(className).filter(({ name }) => name !== className && this.isPublic(name));
    return [
      ...supertypes.map(({ name }) => ({
        label: `${simpleName(`L${className};`)} is ${simpleName(`L${name};`)}`,
        isPresent: this.ours.get(className).supertypes.has(name),
      })),
      ...this.members(className).map((member) => ({
        label: labelOf(className, member),
        isPresent: this.counterpart(className, member) !== undefined,
      })),
    ];
  }

  close(): void {
    this.image.close();
  }
}
