// What a running program can learn about a class through its Class object.

import { displayType } from '../classfile/descriptors.ts';
import { type LinkedClass, simpleName } from './classes.ts';

/** Beyond the JVM's flags: see java.lang.Class. */
const KIND_FLAGS = { member: 1 << 16, local: 1 << 17, anonymous: 1 << 18, record: 1 << 19, primitive: 1 << 20 };
const ON_CLASS_PATH = 1 << 21;
const ACC_SUPER = 0x20;

/** As `Class.getName` gives it. The dot of a synthetic class becomes a slash, as a hidden class's does in the JVM. */
export function runtimeName(className: string): string {
  return className[0] === '<' ? displayType(className[1]) : className.replace(/[./]/g, (c) => (c === '.' ? '/' : '.'));
}

export function simpleNameOf(type: LinkedClass): string {
  if (type.component) return `${simpleNameOf(type.component)}[]`;
  return type.file.nesting?.simpleName ?? runtimeName(simpleName(type.name));
}

const isOnClassPath = ({ component, file }: LinkedClass): boolean =>
  component ? isOnClassPath(component) : file.origin === 'user';

export function flagsOf(type: LinkedClass): number {
  const { file, isPrimitive } = type;
  const kind = (file.nesting ? KIND_FLAGS[file.nesting.kind] : 0) | (file.recordComponents ? KIND_FLAGS.record : 0);
  const place = isOnClassPath(type) ? ON_CLASS_PATH : 0;
  return ((file.nesting?.access ?? file.access) & ~ACC_SUPER) | kind | (isPrimitive ? KIND_FLAGS.primitive : 0) | place;
}
