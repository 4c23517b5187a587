// The package's public interface. Whatever is exported here has to keep working in every later release.
//
// A failure is an Error whose message is for people, and whose `name` and `status` are one of:
// UsageError (64), InputError or SourceError (65), MachineFault (70).
//
//   types.ts       every option and result; engine.ts is this file's counterpart without Node
//   session.ts     a machine with its grants, which run.ts runs in one call, and start.ts a slice at a time
//   run-async.ts   advances such a machine in its turns (turns.ts), with input from a source (fed-host.ts, sources.ts)

import { parse, printStatements } from '../../src/assembler/index.ts';
import { openDisks } from '../host/disks.ts';
import { createTierHint } from '../host/tiering.ts';
import { libraryText, standardLibrary } from '../pipeline/library.ts';
import { translateQuietly } from '../pipeline/translation.ts';
import { assembleWith } from './assemble.ts';
import { allow, demand, isString, isStrings } from './checks.ts';
import { runOn } from './run.ts';
import { runAsyncOn } from './run-async.ts';
import type { Platform } from './session.ts';
import { startOn } from './start.ts';
import type { AssembleOptions, AsyncOptions, Machine, RunOptions, RunResult } from './types.ts';

export type * from './types.ts';

const NODE: Platform = { openDisks, createTierHint };

export interface TranslateOptions {
  /** Folders and jars. */
  readonly classPath?: readonly string[];
  readonly mainClass?: string;
  /** The most that the program's objects may take, in bytes. */
  readonly heap?: number;
  /** Refuse a program that can reach anything unsupported, instead of warning. */
  readonly strict?: boolean;
  /** Files and folders to put in the image, at the same paths. */
  readonly embed?: readonly string[];
  /** The export of a WebAssembly module to start in. */
  readonly main?: string;
  /** Makes C or a module trap on every access outside its memory. */
  readonly checked?: boolean;
  /** For C: folders of headers, as -I. */
  readonly includeDirs?: readonly string[];
  /** For C: macros, each as `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** For C: what follows -O. It is 2 by default. */
  readonly optimise?: 0 | 1 | 2 | 3 | '0' | '1' | '2' | '3' | 's' | 'z';
  /** For C: the size of the stack, in bytes. */
  readonly stack?: number;
  /** For C: more flags for clang. */
  readonly clangFlags?: readonly string[];
}

/** Translates a .class, .jar, .java, .c or .wasm file into assembly. Several .c or .java files make one program. */
export function translate(
  path: string | readonly string[],
  options: TranslateOptions = {},
): { assembly: string; warnings: string[] } {
  const {
    classPath,
    mainClass,
    main,
    heap,
    strict,
    embed,
    checked,
    includeDirs,
    defines,
    optimise,
    stack,
    clangFlags,
  } = options;
  const [first, ...moreFiles] = Array.isArray(path) ? path : [path];
  demand(isStrings([first, ...moreFiles]), 'the path', 'a string, or an array of some');
  for (const [name, paths] of Object.entries({ classPath, embed, includeDirs }))
    allow(paths, name, isStrings, 'an array of paths');
  for (const [name, texts] of Object.entries({ defines, clangFlags }))
    allow(texts, name, isStrings, 'an array of strings');
  for (const [name, text] of Object.entries({ mainClass, main })) allow(text, name, isString, 'a string');
  for (const [name, size] of Object.entries({ heap, stack }))
    allow(size, name, (value) => typeof value === 'number', 'a number of bytes');
  const { statements, warnings = [] } = translateQuietly(first, {
    moreFiles,
    classPath,
    main: mainClass ?? main ?? undefined,
    heap,
    strict,
    embed: embed ?? undefined,
    checked,
    includeDir: includeDirs ?? undefined,
    define: defines ?? undefined,
    optimise: optimise?.toString(),
    stack: stack ?? undefined,
    clang: clangFlags ?? undefined,
  });
  return { assembly: printStatements(statements), warnings: [...warnings] };
}

/** Gives the contents of a .svm file. */
export function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Uint8Array {
  return assembleWith(standardLibrary, source, options);
}

/** The binding sequence and the routines, as assembly: all of them, or those that some assembly can reach. */
export function generateLibrary(source?: string | Uint8Array): string {
  return libraryText(source === undefined ? undefined : parse(source));
}

/** Runs an image to its end. It reaches only what these options give it, and a clock; its sleeps take no time. */
export function run(image: Uint8Array, options: RunOptions = {}): RunResult {
  return runOn(NODE, image, options);
}

/** As `run`, but it shares the event loop, awaits functions and input, and really sleeps. */
export function runAsync(image: Uint8Array, options: AsyncOptions = {}): Promise<RunResult> {
  return runAsyncOn(NODE, image, options);
}

/** Loads an image into a machine that you advance a slice at a time. Without `input`, that is yours to give later. */
export function start(image: Uint8Array, options: RunOptions = {}): Machine {
  return startOn(NODE, image, options);
}
