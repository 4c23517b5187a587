// A method as the IR sees it: the procedure that callers name, and the body that read/ makes and lower/ completes.

import type { Block, Procedure, ResultType, Variable } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { newProcedure } from '../../backend/ir/procedures.ts';
import { displayClass, kindOf, parseMethodDescriptor } from '../classfile/descriptors.ts';
import { Access, type JavaMethod, type ValueKind } from '../classfile/model.ts';
import type { Source } from '../flow/flow.ts';
import type { VirtualCall } from '../read/pending.ts';
import { has, simpleName } from './classes.ts';

/** The IR of those blocks of a method that have been reached. */
export interface ReadSoFar {
  readonly parameters: readonly Variable[];
  readonly frame: {
    readonly variables: Variable[];
    /** The variable for a JVM local, by its slot and type, as in `3i32`. */
    readonly named: ReadonlyMap<string, Variable>;
  };
  /** In the order to write them. Some of their expressions are pending. */
  finish(): Block[];
}

/** What the flow analysis has found of a method so far. */
export interface Body {
  readonly method: JavaMethod;
  readonly reader: ReadSoFar;
  /** Those that it calls directly. */
  readonly callees: JavaMethod[];
  readonly virtualCalls: VirtualCall[];
  /** The branches and switches whose way may turn out to be known. */
  readonly choices: { readonly block: Block; readonly choice: Source }[];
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
