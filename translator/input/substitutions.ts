// Two things the runtime asks of the loader, so that its classes need no static initialiser.

import type { Instruction, MemberRef } from '../classfile/model.ts';
import type { ClassLoader } from './program.ts';

/** Reading a field marked `@java.svm.Computed` calls the method of its name. What `java.svm.Jdk` gives is constant. */
export function substitute(
  instruction: Instruction,
  loader: ClassLoader,
  javaRelease: () => number,
  javaVersion: () => string,
): Instruction {
  if (instruction.op === 'getstatic' && isComputed(instruction.field, loader)) {
    const { field } = instruction;
    return { op: 'invoke', kind: 'static', method: { ...field, descriptor: `()${field.descriptor}` } };
  }
  const asked = instruction.op === 'invoke' && instruction.method.owner === 'java/svm/Jdk' && instruction.method.name;
  if (asked === 'feature') return { op: 'const', constant: { type: 'int', value: javaRelease() } };
  if (asked === 'version') return { op: 'const', constant: { type: 'string', value: javaVersion() } };
  return instruction;
}

function isComputed({ owner, name }: MemberRef, loader: ClassLoader): boolean {
  const field = owner.startsWith('java/') ? loader.load(owner)?.fields.find((each) => each.name === name) : undefined;
  return field?.annotations.some(({ type }) => type === 'java/svm/Computed') ?? false;
}
