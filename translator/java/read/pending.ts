// What a method's code says that can be settled only when the whole program is known: where a literal or a field lies,
// which classes pass a test, and which methods a virtual call reaches. Each is a pending expression until lower/ runs.

import { constant, f32, f64, i32, i64, pending } from '../../backend/ir/expressions.ts';
import { ANY_EFFECT, type Expression, type ResultType } from '../../backend/ir/nodes.ts';
import type { JavaField } from '../classfile/model.ts';
import type { Selector } from '../link/body.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { StaticValue } from '../link/values.ts';

/** A constant that is an object in static memory. */
export type Literal = Extract<StaticValue, { type: 'string' | 'class' | 'array' | 'instance' }>;

export type LinkTimeNumber = Readonly<
  | { type: 'classId'; owner: LinkedClass }
  | { type: 'staticField'; field: JavaField }
  // A native method of java.svm.Image.
  | { type: 'image'; name: string }
>;

/** A small procedure that the translator writes. */
export type Stub = Readonly<
  | { type: 'virtual'; selector: Selector }
  | { type: 'initialize'; owner: LinkedClass }
  | { type: 'cast'; className: string }
  | { type: 'enumConstants' }
>;

export type Meaning =
  | Literal
  | LinkTimeNumber
  | Readonly<{ type: 'call'; stub: Stub; line: number } | { type: 'instanceOf' | 'optionalPart'; className: string }>;

export const meaningOf = (value: Expression): Meaning | undefined =>
  value.op === 'pending' ? (value.meaning as Meaning) : undefined;

export function constantOf(value: StaticValue): Expression {
  switch (value.type) {
    case 'int':
      return i32(value.value);
    case 'long':
      return i64(value.value);
    case 'float':
      return f32(value.value);
    case 'double':
      return f64(value.value);
    case 'null':
      return constant('ref', 0);
    default:
      return pending(value satisfies Meaning, 'ref');
  }
}

export function literalOf(value: Expression): Literal | undefined {
  const meaning = meaningOf(value);
  const type = meaning?.type;
  const isLiteral = type === 'string' || type === 'class' || type === 'array' || type === 'instance';
  return isLiteral ? (meaning as Literal) : undefined;
}

export function stringOf(value: Expression): string | undefined {
  const meaning = meaningOf(value);
  return meaning?.type === 'string' ? meaning.value : undefined;
}

export const linkTimeNumber = (meaning: LinkTimeNumber): Expression => pending(meaning, 'i32');

export const pendingCall = (stub: Stub, result: ResultType, args: Expression[], line: number): Expression =>
  pending({ type: 'call', stub, line } satisfies Meaning, result, args, ANY_EFFECT);

export const instanceOf = (value: Expression, className: string): Expression =>
  pending({ type: 'instanceOf', className } satisfies Meaning, 'i32', [value]);

/**
 * The runtime keeps a rarely used part behind a field that is null until the part is wanted, so that it is linked only
 * then. This marks the read of such a field, so that a test of it goes too if nothing makes an object of its class.
 */
export const optionalPart = (read: Expression, className: string): Expression =>
  pending({ type: 'optionalPart', className } satisfies Meaning, 'ref', [read]);
