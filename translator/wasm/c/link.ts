// Links objects into a module. It runs wasm-ld itself, since clang would then run wasm-opt, which drops the names.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import type { Store } from '../../../src/store.ts';
import { canAdapt, mismatchesIn, prototypeOf, refuseCall, writeAdapter } from './adapters.ts';
import { type Clang, isCpp } from './clang.ts';
import { explainLinkError } from './diagnostics.ts';
import { type FunctionType, namesInArchive, type ObjectFile } from './objects.ts';
import { runTool } from './processes.ts';
import { Support, WRAPPER } from './support.ts';

export interface Part {
  /** The file that it was compiled from. */
  readonly source: string;
  readonly object: ObjectFile;
}

export interface LinkSettings {
  readonly stack: number;
  readonly flags: readonly string[];
  /** The program's globals stay, even if no code uses them, for a debugger to show. */
  readonly keepsGlobals: boolean;
  readonly store: Store | undefined;
}

/** glibc calls a program's own versions of these, and of no others. Names with two underscores are the compiler's. */
const REPLACEABLE = /^(__.*|main|malloc|calloc|realloc|free|aligned_alloc|posix_memalign)$/;
/** Ends the name of a program's own `read`, say, which the C library must not take for its own. */
const OWN = '.own';
/** wasi-libc's usual printf and scanf lack long double, which takes much more code and time. */
const LONG_DOUBLE_FORMAT = /%[-+ #'*$.\d]*L[aefg]/i;
const LONG_DOUBLE_NAME = /^(strtold|wcstold|__\w+tf[23]?|__\w+tf[sd][if]2?)$/;
const STACK_ALIGNMENT = 16;
/** Each takes a word of the linker's command line. */
const MOST_KEPT_GLOBALS = 1000;

export function link(clang: Clang, compiled: readonly Part[], settings: LinkSettings): Uint8Array {
  const support = new Support(clang, settings.store);
  const reserved = new Set([
    ...namesInArchive(readFileSync(join(clang.toolchain.libraries, 'libc.a'))),
    ...support.names,
  ]);
  const parts = keepApart(compiled, reserved);
  const supporting = support.objectsFor(parts.flatMap(({ object }) => object.symbols));
  const first = runLinker(clang, parts, supporting, settings);
  if (first.definitions.size === 0) return first.bytes;
  const { adapted, text } = adapt(parts, first.definitions, first.bytes);
  const [adapters] = clang.compile([{ path: clang.scratchFile('.c', text), flags: ['-O2', '-fno-builtin'] }]);
  return runLinker(clang, adapted, [...supporting, adapters.object], settings).bytes;
}

function keepApart(parts: readonly Part[], reserved: ReadonlySet<string>): Part[] {
  const defined = parts.flatMap(({ object }) => object.symbols).filter(({ isDefined }) => isDefined);
  const own = new Set(defined.map(({ name }) => name).filter((name) => reserved.has(name) && !REPLACEABLE.test(name)));
  return parts.map(({ source, object }) => ({
    source,
    object: object.renamed(({ name }) => (own.has(name) ? name + OWN : undefined)),
  }));
}

/** `definitions` has the true type of each function that some part declares with another. */
function runLinker(
  clang: Clang,
  parts: readonly Part[],
  supporting: readonly ObjectFile[],
  { stack, flags, keepsGlobals }: LinkSettings,
): { bytes: Uint8Array; definitions: Map<string, FunctionType> } {
  const { linker, libraries, builtins } = clang.toolchain;
  const paths = [...parts.map(({ object }) => object), ...supporting].map(({ bytes }) =>
    clang.scratchFile('.o', bytes),
  );
  const wrappers = supporting.flatMap(({ symbols }) => symbols).filter(({ name }) => name.startsWith(WRAPPER));
  const kept = keepsGlobals ? parts.flatMap(({ object }) => object.variables) : [];
  const output = join(clang.scratch, 'program.wasm');
  const { succeeded, report } = runTool(linker, [
    ...[join(libraries, 'noeh'), libraries].filter(existsSync).map((folder) => `-L${folder}`),
    // With the stack lowest, an overflow goes below zero, where it is caught, and not into the program's data.
    ...['--stack-first', '-z', `stack-size=${Math.ceil(stack / STACK_ALIGNMENT) * STACK_ALIGNMENT}`],
    ...wrappers.map(({ name }) => `--wrap=${name.slice(WRAPPER.length)}`),
    ...kept.slice(0, MOST_KEPT_GLOBALS).map((name) => `--export=${name}`),
    ...[join(libraries, 'crt1-command.o'), ...paths, ...flags],
    ...(parts.some(({ source }) => isCpp(source)) ? ['-lc++', '-lc++abi'] : []),
    ...(parts.some(usesLongDouble) ? ['-lc-printscan-long-double'] : []),
    ...['-lwasi-emulated-mman', '-lc', builtins, '-o', output],
  ]);
  if (!succeeded) {
    const named = parts.reduce((text, { source }, index) => text.split(paths[index]).join(source), report);
    throw new InputError(explainLinkError(named.replaceAll(OWN, '')));
  }
  const definitions = new Map<string, FunctionType>();
  const symbols = parts.flatMap(({ object }) => object.symbols);
  for (const [shown, variants] of mismatchesIn(report)) {
    const name = shown.replace(WRAPPER, '');
    const own = symbols.find((symbol) => symbol.isDefined && symbol.name === name);
    const type = own?.type ?? variants.find(({ file }) => !paths.slice(0, parts.length).includes(file))?.type;
    if (type) definitions.set(name, type);
  }
  return { bytes: readFileSync(output), definitions };
}

const usesLongDouble = ({ object }: Part): boolean =>
  object.symbols.some(({ name }) => LONG_DOUBLE_NAME.test(name)) ||
  LONG_DOUBLE_FORMAT.test(Buffer.from(object.bytes).toString('latin1'));

/** Gives the parts with each mismatched call sent to an adapter, and the adapters' C. */
function adapt(
  parts: readonly Part[],
  definitions: ReadonlyMap<string, FunctionType>,
  module: Uint8Array,
): { adapted: Part[]; text: string } {
  const adapters: string[] = [];
  const adapted = parts.map(({ source, object }) => ({
    source,
    object: object.renamed(({ name, type: called }) => {
      const defined = definitions.get(name);
      if (!called || !defined || prototypeOf(name, called) === prototypeOf(name, defined)) return undefined;
      if (!canAdapt(called, defined)) {
        // The linker names the trap that it puts in place of such a call, and drops it if nothing can reach it.
        if (!Buffer.from(module).includes(`signature_mismatch:${name}`)) return undefined;
        refuseCall(source, name.replace(OWN, ''), called, defined);
      }
      const adapter = `${name}.adapter${adapters.length}`;
      adapters.push(writeAdapter(adapters.length, adapter, called, name, defined));
      return adapter;
    }),
  }));
  return { adapted, text: adapters.join('') };
}
