// What the runtime asks of the loader, so that its classes need no static initialiser.

import type { Instruction, MemberRef } from '../classfile/model.ts';
import { LOCALE_CLASS, UNICODE_CLASS } from '../locales/tables.ts';
import type { ClassLoader } from './program.ts';

/**
 * Reading a field marked `@java.svm.Computed` calls the method of its name. What `java.svm.Jdk`,
 * `java.svm.JdkData` and `java.svm.UnicodeData` give is constant.
 */
export function substitute(
  instruction: Instruction,
  loader: ClassLoader,
  javaRelease: () => number,
  javaVersion: () => string,
  jdkTable?: (owner: string, name: string) => string,
): Instruction {
  if (instruction.op === 'getstatic') {
    if (!isComputed(instruction.field, loader)) return instruction;
    const { owner, name, descriptor } = instruction.field;
    return { op: 'invoke', kind: 'static', method: { owner, name, descriptor: `()${descriptor}` } };
  }
  if (instruction.op !== 'invoke') return instruction;
  const { owner, name } = instruction.method;
  const asked = owner === 'java/svm/Jdk' && name;
  if (asked === 'feature') return { op: 'const', constant: { type: 'int', value: javaRelease() } };
  if (asked === 'version') return { op: 'const', constant: { type: 'string', value: javaVersion() } };
  if (jdkTable && (owner === LOCALE_CLASS || owner === UNICODE_CLASS)) {
    return { op: 'const', constant: { type: 'string', value: jdkTable(owner, name) } };
  }
  return instruction;
}

function isComputed({ owner, name }: MemberRef, loader: ClassLoader): boolean {
  const field = /^(java|jdk)\//.test(owner) ? loader.load(owner)?.fields.find((each) => each.name === name) : undefined;
  return field?.annotations.some(({ type }) => type === 'java/svm/Computed') ?? false;
}
