// The tables that the runtime reads through java.svm.Image, a word for each class. Only those it uses are made.

import { displayType } from '../classfile/descriptors.ts';
import { Access } from '../classfile/model.ts';
import { elementShift, type LinkedClass, simpleName } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import type { ClassIds } from './class-ids.ts';
import type { SharedData } from './shared-data.ts';

interface Tools {
  readonly world: World;
  readonly ids: ClassIds;
  readonly shared: SharedData;
}

/** Beyond the JVM's flags: see java.lang.Class. */
const KIND_FLAGS = { member: 1 << 16, local: 1 << 17, anonymous: 1 << 18, record: 1 << 19, primitive: 1 << 20 };
const ON_CLASS_PATH = 1 << 21;
const ACC_SUPER = 0x20;

/** As `Class.getName` gives it. The dot of a synthetic class becomes a slash, as a hidden class's does in the JVM. */
export function runtimeName(className: string): string {
  return className[0] === '<' ? displayType(className[1]) : className.replace(/[./]/g, (c) => (c === '.' ? '/' : '.'));
}

function simpleNameOf(type: LinkedClass): string {
  if (type.component) return `${simpleNameOf(type.component)}[]`;
  return type.file.nesting?.simpleName ?? runtimeName(simpleName(type.name));
}

const isOnClassPath = ({ component, file }: LinkedClass): boolean =>
  component ? isOnClassPath(component) : file.origin === 'user';

function flagsOf({ file, isPrimitive }: LinkedClass): number {
  const kind = (file.nesting ? KIND_FLAGS[file.nesting.kind] : 0) | (file.recordComponents ? KIND_FLAGS.record : 0);
  return ((file.nesting?.access ?? file.access) & ~ACC_SUPER) | kind | (isPrimitive ? KIND_FLAGS.primitive : 0);
}

export const CLASS_TABLES: Readonly<Record<string, (type: LinkedClass, tools: Tools) => number>> = {
  sizes: (type) => (type.component ? elementShift(type.name[1]) : type.size),
  references: ({ component, referenceOffsets }, { shared }) => {
    if (component) return component.isPrimitive ? 0 : -1;
    return referenceOffsets.length > 0 ? shared.list(referenceOffsets) : 0;
  },
  names: (type, { world, shared }) => {
    // Unless the program can get hold of a Class, or of an array's component, only its objects' classes are named.
    const isNamed =
      world.instantiated.has(type) || ['classObjects', 'components'].some((name) => world.tablesUsed.has(name));
    return isNamed ? shared.text(runtimeName(type.name)) : 0;
  },
  simpleNames: (type, { shared }) => shared.text(simpleNameOf(type)),
  flags: (type) => flagsOf(type) | (isOnClassPath(type) ? ON_CLASS_PATH : 0),
  superclasses: (type, { ids }) => (type.file.access & Access.interface ? 0 : ids.of(type.superclass)),
  components: (type, { ids }) => ids.of(type.component),
  arrayClasses: (type, { ids }) => ids.of(ids.classes.find((other) => other?.component === type)),
  enclosingClasses: ({ file }, { ids, world }) => {
    const name = file.nesting?.enclosingClass;
    return name ? ids.of(world.classes.find(name)) : 0;
  },
  supertypes: (type, { ids, shared }) =>
    shared.list([...type.supertypes].flatMap((name) => (name !== type.name && ids.named(name)) || [])),
  classObjects: (_, { ids, world }) => ids.of(world.classes.get('java/lang/Class')),
};
