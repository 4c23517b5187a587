// From the bytes of a module to assembly: reads it, finds where it starts, and hands it to the back end.

import type { Statement } from '../../src/assembler/statements.ts';
import { InputError } from '../../src/errors.ts';
import type { OnProgress } from '../../src/progress.ts';
import { didYouMean } from '../../src/suggest.ts';
import { compile } from '../backend/index.ts';
import { i32 } from '../backend/ir/expressions.ts';
import { Builder, newProcedure } from '../backend/ir/procedures.ts';
import { Instance, type InstanceOptions } from './lower/instance.ts';
import { readModule } from './module/index.ts';
import type { Module, WasmFunction } from './module/model.ts';

export interface CompileOptions extends InstanceOptions {
  /** For messages. */
  readonly path: string;
  /** The export to call, in place of `_start`. */
  readonly main?: string;
  readonly verify?: boolean;
  readonly onProgress?: OnProgress;
}

export interface Compiled {
  readonly statements: Statement[];
  readonly warnings: readonly string[];
}

const MOST_EXPORTS_SHOWN = 8;

export function compileModule(bytes: Uint8Array, options: CompileOptions): Compiled {
  const module = readModule(bytes, options.path);
  const main = findMain(module, options.main);
  const instance = new Instance(module, options);
  const compiled = compileInstance(instance, main, options);
  // Few modules have more live locals than a frame holds. How many shows only now, when memory has been laid out.
  const overflowWords = instance.mostOverflowWords;
  return overflowWords > 0
    ? compileInstance(new Instance(module, { ...options, overflowWords }), main, options)
    : compiled;
}

function compileInstance(instance: Instance, main: WasmFunction | undefined, options: CompileOptions): Compiled {
  const { verify, onProgress } = options;
  const { module } = instance.parts;
  const builder = new Builder(newProcedure('<instantiate>', [], 'i32'));
  instance.initialise(builder);
  // WASI has a module with no `_start` export this, to run its constructors.
  const setUp = exportedFunction(module, '_initialize');
  if (setUp && setUp !== main && setUp.signature.params.length === 0) instance.call(builder, setUp.index, []);
  const [status] = main
    ? instance.call(
        builder,
        main.index,
        main.signature.params.map(() => i32(0)),
      )
    : [];
  builder.return(status?.type === 'i32' ? status : i32(0));

  const onProcedure = onProgress && ((written: number): void => onProgress(`translating, ${written} functions so far`));
  const statements = compile(instance.programFor(builder.procedure), { verify, onProcedure });
  return { statements, warnings: instance.parts.description.warnings };
}

function exportedFunction({ exports, functions }: Module, name: string): WasmFunction | undefined {
  const found = exports.get(name);
  return found?.kind === 'function' ? functions[found.index] : undefined;
}

/** A module with a start function needs no other. A `main` that was linked with no C library gets no arguments. */
function findMain(module: Module, chosen: string | undefined): WasmFunction | undefined {
  const name = chosen ?? (exportedFunction(module, '_start') ? '_start' : 'main');
  const main = exportedFunction(module, name);
  if (main) {
    const params = main.signature.params.join(', ');
    if (params === '' || (name === 'main' && params === 'i32, i32')) return main;
    throw new InputError(`${module.path} cannot start at ${JSON.stringify(name)}, which takes (${params})`);
  }
  const names = [...module.exports].filter(([, { kind }]) => kind === 'function').map(([each]) => each);
  if (chosen !== undefined)
    throw new InputError(`${module.path} exports no function ${JSON.stringify(chosen)}${didYouMean(chosen, names)}`);
  if (module.start !== undefined) return undefined;
  const shown = names.slice(0, MOST_EXPORTS_SHOWN).map((each) => JSON.stringify(each));
  const advice = shown.length > 0 ? `, or choose one of its exports with --main, such as ${shown.join(', ')}` : '';
  throw new InputError(`${module.path} has no _start, main or start function; link it as a WASI command${advice}`);
}
