// A function that a module imports, and how messages speak of it.

import { InputError } from '../../../src/errors.ts';
import type { Module, WasmFunction } from '../module/model.ts';

export interface Import {
  /** Of the module. */
  readonly path: string;
  readonly fn: WasmFunction;
  /** As `env.add`. */
  readonly name: string;
}

export const importsOf = ({ path, functions }: Module): Import[] =>
  functions.flatMap((fn) => (fn.imported ? { path, fn, name: `${fn.imported.module}.${fn.imported.name}` } : []));

/** A name may hold anything, and must not steer a terminal. */
export const shown = (name: string): string => name.replace(/\p{Cc}/gu, '?');

export function refuse({ path, name }: Import, how: string): never {
  throw new InputError(`${path} imports ${shown(name)} ${how}`);
}
