// Descriptors (JVMS 4.3), and the names people know types by.

import type { MemberRef, ValueKind } from './model.ts';

export interface MethodType {
  readonly parameters: readonly string[];
  /** `V` for none. */
  readonly result: string;
}

const FIELD_TYPE = String.raw`\[{0,255}(?:[ZBCSIJFD]|L[^;.\[]+;)`;
const EACH_TYPE = new RegExp(FIELD_TYPE, 'g');
const FIELD_DESCRIPTOR = new RegExp(`^${FIELD_TYPE}$`);
const METHOD_DESCRIPTOR = new RegExp(String.raw`^\((?:${FIELD_TYPE})*\)(?:V|${FIELD_TYPE})$`);

const PRIMITIVE_NAMES: Readonly<Record<string, string>> = {
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
  V: 'void',
};

export const isFieldDescriptor = (text: string): boolean => FIELD_DESCRIPTOR.test(text);
export const isMethodDescriptor = (text: string): boolean => METHOD_DESCRIPTOR.test(text);
export const isReference = (descriptor: string): boolean => descriptor.length > 1;

const displayedTypes = new Map(Object.entries(PRIMITIVE_NAMES));
const methodTypes = new Map<string, MethodType>();

/** The reader has already checked every descriptor in the model. */
export function parseMethodDescriptor(descriptor: string): MethodType {
  let type = methodTypes.get(descriptor);
  if (!type) {
    const parameters: string[] = descriptor.match(EACH_TYPE) ?? [];
    const result = descriptor.endsWith(')V') ? 'V' : (parameters.pop() as string);
    type = { parameters, result };
    methodTypes.set(descriptor, type);
  }
  return type;
}

/** How a value of this type is held on the stack. Not for `V`. */
export function kindOf(descriptor: string): ValueKind {
  if (isReference(descriptor)) return 'A';
  return descriptor === 'J' || descriptor === 'F' || descriptor === 'D' ? descriptor : 'I';
}

/** JVM slots taken by a value of this type or kind. */
export function slotCount(descriptor: string): number {
  if (descriptor === 'V') return 0;
  return descriptor === 'J' || descriptor === 'D' ? 2 : 1;
}

/** `Ljava/lang/String;` gives `java/lang/String`; an array's descriptor is its class name already. */
export function classNameOf(descriptor: string): string {
  return descriptor[0] === 'L' ? descriptor.slice(1, -1) : descriptor;
}

export function descriptorOf(className: string): string {
  return className[0] === '[' ? className : `L${className};`;
}

/** `[Ljava/lang/String;` gives `java.lang.String[]`. */
export function displayType(descriptor: string): string {
  if (descriptor[0] === '[') return `${displayType(descriptor.slice(1))}[]`;
  const name = displayedTypes.get(descriptor) ?? classNameOf(descriptor).replaceAll('/', '.');
  displayedTypes.set(descriptor, name);
  return name;
}

export const displayClass = (className: string): string => displayType(descriptorOf(className));

/** `java.lang.Math.max(int, int)`, or `java.lang.System.out`. */
export function displayMember({ owner, name, descriptor }: MemberRef): string {
  const qualified = `${displayClass(owner)}.${name}`;
  if (descriptor[0] !== '(') return qualified;
  return `${qualified}(${parseMethodDescriptor(descriptor).parameters.map(displayType).join(', ')})`;
}
