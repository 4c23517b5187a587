// The world, as code that is written during linking may see it. Each of these only grows.

import type { JavaMethod } from '../classfile/model.ts';
import type { Classes, LinkedClass } from './classes.ts';

export interface LinkedSoFar {
  readonly classes: Classes;
  readonly bodies: ReadonlyMap<JavaMethod, unknown>;
  readonly evaluator: { readonly usersLiterals: ReadonlySet<string> };
  /** The instantiated classes that can be assigned to a type. */
  instances(typeName: string): readonly LinkedClass[];
}
