// A module's imports: WASI preview 1, and the host's functions. docs/webassembly.md says what they do.
//
// WASI is code in the image, which makes the requests of docs/outside.md. That code is the *runtime*. It is Java that
// uses only numbers and flat memory, and the build translates each of its methods to assembly.
//
//   runtime/           its source
//   runtime.ts         takes from it what a module's imports can reach
//   layout.ts          where it keeps things

import { InputError } from '../../../src/errors.ts';
import type { Embedding } from '../../backend/embedded/index.ts';
import { call } from '../../backend/ir/expressions.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import { Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Link } from '../lower/linkage.ts';
import type { Module, WasmFunction } from '../module/model.ts';
import { Fixed, State } from './layout.ts';
import { type BuiltRuntime, readRuntime, Selection } from './runtime.ts';

export interface ImportOptions {
  /** The path of the built runtime. */
  readonly runtime: string;
  /** What the program gets as its first argument. */
  readonly programName: string;
  readonly embedding?: Embedding;
}

const WASI = 'wasi_snapshot_preview1';

export function linkImports(options: ImportOptions): Link {
  return (module, statics) => {
    const runtime = readRuntime(options.runtime);
    const selection = new Selection(runtime, ['ConsoleOnly']);
    const procedures = new Map<WasmFunction, Procedure>();
    for (const fn of module.functions) {
      if (fn.imported) procedures.set(fn, selection.procedure(methodFor(fn, module, runtime)));
    }
    allocateState(statics, selection, options.programName);
    return {
      functionFor: (fn) => procedures.get(fn) as Procedure,
      start: selection.uses('Clocks') ? startOf(selection) : undefined,
      reserve: selection.uses('Store') ? selection.procedure('Store.reserve') : undefined,
    };
  };
}

function methodFor({ imported, signature }: WasmFunction, { path }: Module, runtime: BuiltRuntime): string {
  const { module = '', name = '' } = imported ?? {};
  if (module !== WASI || !Object.hasOwn(runtime.functions, name))
    throw new InputError(`${path}: it imports ${JSON.stringify(name)}, which is not in WASI preview 1`);
  const { parameters, result } = runtime.methods[runtime.functions[name]];
  const wanted = describe(parameters, result === 'void' ? [] : [result]);
  const given = describe(signature.params, signature.results);
  if (given !== wanted) throw new InputError(`${path}: it imports ${name} as ${given}, but WASI's is ${wanted}`);
  return runtime.functions[name];
}

const describe = (params: readonly string[], results: readonly string[]): string =>
  `(${params.join(', ')}) -> (${results.join(', ')})`;

function allocateState(statics: StaticMemory, selection: Selection, programName: string): void {
  if (statics.size !== Fixed.end) throw new Error('the imports must be the first to allocate static memory');
  const isSmall = !['Clocks', 'Store', 'Random'].some((each) => selection.uses(each));
  statics.allocate((isSmall ? State.consoleEnd : State.programName) - Fixed.end);
  if (!selection.uses('Arguments')) return;
  const name = new TextEncoder().encode(`${programName}\0`);
  statics.table([name.length], 4);
  statics.table(name, 1);
}

function startOf(selection: Selection): Procedure {
  const builder = new Builder({ ...newProcedure('<start of WASI>', [], 'void'), isQuiet: true });
  builder.perform(call(selection.procedure('Clocks.start')));
  builder.return();
  return builder.procedure;
}
