// The conversions between a functional interface's types and those of the method behind it: widening,
// boxing, unboxing and casts, as LambdaMetafactory specifies them.

import { classNameOf, displayType, isReference, kindOf } from '../classfile/descriptors.ts';
import type { NumberKind } from '../classfile/model.ts';
import type { CodeBuilder } from './code-builder.ts';

export const BOXES: Readonly<Record<string, string>> = {
  Z: 'java/lang/Boolean',
  B: 'java/lang/Byte',
  C: 'java/lang/Character',
  S: 'java/lang/Short',
  I: 'java/lang/Integer',
  J: 'java/lang/Long',
  F: 'java/lang/Float',
  D: 'java/lang/Double',
};

const primitiveIn = (type: string): string | undefined =>
  Object.keys(BOXES).find((primitive) => BOXES[primitive] === classNameOf(type));

/** Converts the value on top of the stack. */
export function convert(code: CodeBuilder, from: string, to: string): void {
  if (from === to) return;
  if (isReference(from)) {
    if (isReference(to)) code.cast(to);
    else unbox(code, from, to);
  } else if (isReference(to)) {
    const primitive = primitiveIn(to) ?? from;
    widen(code, from, primitive);
    code.invoke('static', BOXES[primitive], 'valueOf', `(${primitive})L${BOXES[primitive]};`);
  } else {
    widen(code, from, to);
  }
}

function unbox(code: CodeBuilder, from: string, to: string): void {
  const held = primitiveIn(from);
  const primitive = held ?? to;
  const box = held || to === 'Z' || to === 'C' ? BOXES[primitive] : 'java/lang/Number';
  if (!held) code.cast(`L${box};`);
  code.invoke('virtual', box, `${displayType(primitive)}Value`, `()${primitive}`);
  widen(code, primitive, to);
}

function widen(code: CodeBuilder, fromType: string, toType: string): void {
  const [from, to] = [kindOf(fromType), kindOf(toType)] as NumberKind[];
  if (from !== to) code.emit({ op: 'convert', from, to });
}
