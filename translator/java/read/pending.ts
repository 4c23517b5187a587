// What a method's code says that can be settled only when the whole program is known: where a literal or a field lies,
// which checks can fail, and which methods a virtual call reaches. Each is a pending expression until lower/ runs.

import { constant, f32, f64, i32, i64, pending } from '../../backend/ir/expressions.ts';
import { ANY_EFFECT, type Expression, type Procedure, type ResultType } from '../../backend/ir/nodes.ts';
import type { JavaField } from '../classfile/model.ts';
import type { Selector } from '../flow/calls.ts';
import type { Source } from '../flow/flow.ts';
import type { FieldUse } from '../flow/memory.ts';
import type { TypeTest } from '../flow/tests.ts';
import type { LinkedClass } from '../link/classes.ts';
import type { Answer } from '../link/facts.ts';
import type { StaticValue } from '../link/values.ts';

/** A constant that is an object in static memory. */
export type Literal = Extract<StaticValue, { type: 'string' | 'class' | 'array' | 'instance' }>;

export type LinkTimeNumber = Readonly<
  | { type: 'classId'; owner: LinkedClass }
  | { type: 'fieldOffset'; field: JavaField }
  // A native method of java.svm.Image.
  | { type: 'image'; name: string }
>;

/** A small procedure that the translator writes. */
export type Stub = Readonly<{ type: 'initialize'; owner: LinkedClass } | { type: 'enumConstants' }>;

/** The flow analysis sets `operand` to what reaches the last argument. */
interface Followed {
  operand: Source;
  readonly line: number;
}

export type VirtualCall = Followed & Readonly<{ type: 'virtual'; selector: Selector }>;

export type Meaning =
  | Literal
  | LinkTimeNumber
  | VirtualCall
  | (Followed & Readonly<{ type: 'nonNull'; failure: Procedure } | { type: 'cast'; className: string }>)
  | { readonly type: 'instanceOf'; readonly className: string; test: TypeTest | undefined }
  | Readonly<
      // A `getField` takes the object, and a `putField` the value and then the object. A static field has no object.
      | { type: 'getField' | 'putField'; use: FieldUse }
      // An array takes its length.
      | { type: 'new'; owner: LinkedClass; allocator: Procedure; line: number }
      // Its argument, which the runtime promises to be of that type, or to be usable as one.
      | { type: 'assumed'; className: string }
      // A native method of java.svm.Facts.
      | { type: 'fact'; answer: Answer }
      | { type: 'call'; stub: Stub; line: number }
    >;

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

/** For what may become a call. */
export const pendingCall = (meaning: Meaning, result: ResultType, args: Expression[]): Expression =>
  pending(meaning, result, args, ANY_EFFECT);

export const instanceOf = (value: Expression, className: string): Expression =>
  pending({ type: 'instanceOf', className, test: undefined } satisfies Meaning, 'i32', [value]);

export const assumed = (value: Expression, className: string): Expression =>
  pending({ type: 'assumed', className } satisfies Meaning, 'ref', [value]);
