// Two things the runtime asks of the loader, so that its classes need no static initialiser.

import type { Instruction, MemberRef } from '../classfile/model.ts';
import type { ClassLoader } from './program.ts';

/** Reading a field marked `@java.svm.Computed` calls the method of its name. `java.svm.Jdk.feature()` is a constant. */
export function substitute(instruction: Instruction, loader: ClassLoader, javaRelease: () => number): Instruction {
  if (instruction.op === 'getstatic' && isComputed(instruction.field, loader)) {
    const { field } = instruction;
    return { op: 'invoke', kind: 'static', method: { ...field, descriptor: `()${field.descriptor}` } };
  }
  if (
    instruction.op === 'invoke' &&
    instruction.method.owner === 'java/svm/Jdk' &&
    instruction.method.name === 'feature'
  ) {
    return { op: 'const', constant: { type: 'int', value: javaRelease() } };
  }
  return instruction;
}

function isComputed({ owner, name }: MemberRef, loader: ClassLoader): boolean {
  const field = owner.startsWith('java/') ? loader.load(owner)?.fields.find((each) => each.name === name) : undefined;
  return field?.annotations.some(({ type }) => type === 'java/svm/Computed') ?? false;
}
