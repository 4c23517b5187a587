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
}

/** Translates a .class, .jar or .java file into assembly. */
export function translate(path: string, options: TranslateOptions = {}): { assembly: string; warnings: string[] } {
  const { classPath, mainClass: main, heap, strict, embed } = options;
  demand(isString(path), 'the path', 'a string');
  for (const [name, paths] of Object.entries({ classPath, embed })) allow(paths, name, isStrings, 'an array of paths');
  allow(main, 'mainClass', isString, 'a string');
  allow(heap, 'heap', (value) => typeof value === 'number', 'a number of bytes');
  const { statements, warnings = [] } = translateQuietly(path, {
    classPath,
    main,
    heap,
    strict,
    embed: embed ?? undefined,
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
