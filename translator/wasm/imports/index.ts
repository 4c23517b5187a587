// A module's imports: WASI preview 1, and the host's functions. docs/webassembly.md says what they do.
//
// WASI is code in the image, which makes the requests of docs/outside.md. That code is the *runtime*. It is Java that
// uses only numbers and flat memory, and the build translates each of its methods to assembly.
//
//   runtime/           its source; start with Wasi.java
//   runtime.ts         takes from it what a module's imports can reach
//   layout.ts          where it keeps things
//   embedded-files.ts  gives it the files of `--embed`
//   host-functions.ts  every other import

import type { Embedding } from '../../backend/embedded/index.ts';
import { call } from '../../backend/ir/expressions.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import { Builder, newProcedure } from '../../backend/ir/procedures.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Link } from '../lower/linkage.ts';
import type { Module } from '../module/model.ts';
import { placeArena } from './embedded-files.ts';
import { HostFunctions } from './host-functions.ts';
import { type Import, importsOf, refuse } from './imported.ts';
import { State } from './layout.ts';
import { type BuiltRuntime, readRuntime, Selection } from './runtime.ts';

export interface ImportOptions {
  /** The path of the built runtime. */
  readonly runtime: string;
  /** What the program gets as its first argument. */
  readonly programName: string;
  readonly embedding?: Embedding;
}

/** From a message in the code that reads Go's preopens. It survives stripping, as no section's name would. */
const SIGN_OF_GO = 'fd_prestat_dir_name: ';

export function linkImports({ runtime: path, programName, embedding }: ImportOptions): Link {
  return (module, statics, failures) => {
    const runtime = readRuntime(path);
    const imports = importsOf(module);
    const methods = new Map(imports.map((each) => [each, methodFor(each, runtime)]));
    const roots = [...methods.values()].filter((method) => method !== undefined);
    const selection = select(runtime, roots, module, embedding !== undefined);
    allocateState(statics, selection.uses('Arguments') ? programName : undefined);

    const others = imports.filter((each) => !methods.get(each));
    const functions = new HostFunctions(others, selection, statics, failures);
    const procedures = new Map(
      [...methods].map(([each, method]) => [
        each.fn,
        method ? selection.procedure(method) : functions.procedureFor(each),
      ]),
    );

    const start = new Builder({ ...newProcedure('<start of WASI>', [], 'void'), isQuiet: true });
    const embedded = selection.uses('Embedded') ? embedding : undefined;
    if (embedded) placeArena(start, embedded, selection, statics, failures);
    if (selection.uses('Clocks')) start.perform(call(selection.procedure('Clocks.start')));
    start.return();
    const reserve = selection.uses('Store') ? selection.procedure('Store.reserve') : undefined;
    selection.finish(embedded?.layer ?? []);
    return {
      functionFor: (fn) => procedures.get(fn) as Procedure,
      start: embedded || selection.uses('Clocks') ? start.procedure : undefined,
      reserve,
    };
  };
}

/** Gives nothing for one of the host's functions. */
function methodFor(imported: Import, runtime: BuiltRuntime): string | undefined {
  if (!Object.hasOwn(runtime.functions, imported.name)) return undefined;
  const method = runtime.functions[imported.name];
  const { parameters, result } = runtime.methods[method];
  const wanted = describe(parameters, result === 'void' ? [] : [result]);
  const given = describe(imported.fn.signature.params, imported.fn.signature.results);
  return given === wanted ? method : refuse(imported, `with the type ${given}, and its type is ${wanted}`);
}

const describe = (params: readonly string[], results: readonly string[]): string =>
  `(${params.join(', ')}) -> (${results.join(', ')})`;

/** A module has only the console if it then needs no descriptors. */
function select(runtime: BuiltRuntime, roots: readonly string[], { bytes }: Module, embeds: boolean): Selection {
  const selectionWith = (variants: readonly string[]): Selection => {
    const selection = new Selection(runtime, variants);
    for (const root of roots) selection.procedure(root);
    return selection;
  };
  const small = selectionWith(['ConsoleOnly']);
  if (!small.uses('Descriptors')) return small;
  const variants = embeds ? ['Embedded'] : [];
  if (small.uses('ForC')) variants.push('ForC');
  else if (Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(SIGN_OF_GO)) variants.push('ForGo');
  return selectionWith(variants);
}

function allocateState(statics: StaticMemory, programName: string | undefined): void {
  statics.allocate(State.programName - statics.size);
  if (programName === undefined) return;
  const name = new TextEncoder().encode(`${programName}\0`);
  statics.table([name.length], 4);
  statics.table(name, 1);
}
