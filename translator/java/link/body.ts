// A method as the IR sees it: the procedure that callers name, and the body that read/ makes and lower/ completes.

import type { Block, Procedure, ResultType, Variable } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { newProcedure } from '../../backend/ir/procedures.ts';
import { displayClass, kindOf, parseMethodDescriptor } from '../classfile/descriptors.ts';
import { Access, type JavaMethod, type ValueKind } from '../classfile/model.ts';
import { has, type LinkedClass, simpleName } from './classes.ts';

/** A virtual call: the method it names, and what each instantiated class runs. */
export interface Selector {
  readonly resolved: JavaMethod;
  readonly caller: JavaMethod | undefined;
  readonly targets: Map<LinkedClass, JavaMethod>;
}

export interface Body {
  readonly parameters: readonly Variable[];
  readonly variables: Variable[];
  /** The variable for a JVM local, by its slot and type, as in `3i32`. */
  readonly locals: ReadonlyMap<string, Variable>;
  /** Some of their expressions are pending. */
  readonly blocks: Block[];
  readonly callees: readonly (JavaMethod | Selector)[];
}

export const TYPES: Readonly<Record<ValueKind, Type>> = { I: 'i32', J: 'i64', F: 'f32', D: 'f64', A: 'ref' };

/** The methods of the runtime that never give null. */
const MAKERS = /^java\/svm\/(Heap\.(allocate(Arrays?)?|duplicate)|Encoding\.(utf8|latin1|ascii))$/;

export const typeOf = (descriptor: string): Type => TYPES[kindOf(descriptor)];

export function resultOf(descriptor: string): ResultType {
  const { result } = parseMethodDescriptor(descriptor);
  return result === 'V' ? 'void' : typeOf(result);
}

/** The receiver is the last parameter, so that it is on top of the stack, where a dispatcher can see it. */
export function declare(method: JavaMethod): Procedure {
  const { owner, name, descriptor } = method;
  const types = parseMethodDescriptor(descriptor).parameters.map(typeOf);
  if (!has(method, Access.static)) types.push('ref');
  const procedure = newProcedure(`${displayClass(owner)}.${name}`, types, resultOf(descriptor));
  procedure.label = `${simpleName(owner)}.${name}`;
  procedure.returnsNonZero = MAKERS.test(`${owner}.${name}`);
  procedure.neverReturns = owner === 'java/svm/Fail' && procedure.result === 'void' && name !== '<init>';
  return procedure;
}
