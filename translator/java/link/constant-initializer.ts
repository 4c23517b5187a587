// Runs a static initialiser at translation, if all it does is give its own fields constants and arrays of numbers.
// Such a class needs no initialisation checks, and its tables become data instead of code.

import type { Constant, Instruction, JavaField } from '../classfile/model.ts';
import type { LinkedClass } from './classes.ts';

export interface ConstantArray {
  readonly type: 'array';
  readonly className: string;
  readonly elements: Constant[];
  readonly length: number;
}

export type StaticValue = Constant | ConstantArray;

/** Longer arrays belong in the heap, where they can be freed. */
const MAX_LENGTH = 4096;
const int = (value: number): Constant => ({ type: 'int', value });

/** The fields' values, or nothing if the initialiser does anything more. */
export function evaluateInitializer(owner: LinkedClass): Map<JavaField, StaticValue> | undefined {
  const values = new Map<JavaField, StaticValue>();
  const code = owner.declared('<clinit>', '()V')?.code();
  if (!code) return values;
  const stack: StaticValue[] = [];

  /** Says whether it could. */
  const execute = (each: Instruction): boolean => {
    const top = stack.at(-1) as StaticValue;
    if (each.op === 'const') return stack.push(each.constant) > 0;
    if (each.op === 'stack') return each.action === 'dup' && stack.push(top) > 0;
    if (each.op === 'newArray') {
      if (each.className.length !== 2 || top?.type !== 'int' || top.value < 0 || top.value > MAX_LENGTH) return false;
      stack[stack.length - 1] = { type: 'array', className: each.className, elements: [], length: top.value };
      return true;
    }
    if (each.op === 'arrayStore') {
      const [array, index, value] = stack.splice(-3);
      if (array?.type !== 'array' || index?.type !== 'int' || !value || value.type === 'array') return false;
      array.elements[index.value] = value;
      return index.value >= 0 && index.value < array.length;
    }
    if (
      each.op === 'invoke' &&
      each.method.owner === 'java/lang/Class' &&
      each.method.name === 'desiredAssertionStatus'
    ) {
      stack[stack.length - 1] = int(0);
      return true;
    }
    const field = each.op === 'putstatic' ? owner.field(each.field) : undefined;
    if (field?.owner !== owner.name || !top || top.type === 'class') return false;
    values.set(field, stack.pop() as StaticValue);
    return true;
  };

  // Jumps go only forwards here, as they do in the initialiser of an assertion flag.
  for (let index = 0; code.handlers.length === 0; ) {
    const each = code.instructions[index++];
    if (each.op === 'return') return values;
    if (each.op === 'goto' && each.target >= index) index = each.target;
    else if (each.op === 'branch' && each.condition === 'ne' && each.withZero && each.target >= index) {
      const tested = stack.pop();
      if (tested?.type !== 'int') break;
      if (tested.value !== 0) index = each.target;
    } else if (!execute(each)) break;
  }
  return undefined;
}
