// The pipeline: the only way from a PROGRAM, which is what a user names, to an image. It has three steps.
//
//   translate  files to statements, by a *front end*   translation.ts, with the table in front-ends.ts
//   link       statements to an image, with routines   linking.ts, with the library in library.ts
//   write      an image or assembly to a file          image-output.ts and assembly-output.ts
//
// build.ts takes all three, for `svm build`. This file takes the first two, for a command that wants the image in
// memory. Both go through cache/. Given an image, or one that is in the cache, no step is loaded, so that a run starts
// almost as quickly as Node itself.

import { existsSync } from 'node:fs';
import { InputError, UsageError } from '../../src/errors.ts';
import { decodeImage } from '../../src/image.ts';
import { decodeSymbols } from '../../src/symbol-file.ts';
import type { Symbols } from '../../src/symbols.ts';
import { decodeText } from '../../src/text.ts';
import { tell } from '../host/descriptors.ts';
import { readInput } from '../host/files.ts';
import type { PipelineOptions } from './cache/index.ts';
import { isImagePath, symbolPathOf } from './file-kinds.ts';
import { JAVA } from './front-ends.ts';
import { programAt, refuseForeignFlags } from './program-files.ts';

export type { PipelineOptions };

export interface LoadedProgram {
  readonly path: string;
  readonly code: Uint8Array;
  /** Read when first asked for. A bare image has none. */
  symbols(): Symbols | undefined;
  /** Only from `loadToRun`, whose program may have no symbols until this has been called. It may take long. */
  findSymbols?(): Promise<void>;
}

export async function loadProgram(path: string, options: PipelineOptions = {}): Promise<LoadedProgram> {
  if (isImagePath(path)) return loadImage(path, options);
  const { imageWithSymbolsOf } = await import('./cache/index.ts');
  const { code, symbolText } = await imageWithSymbolsOf(...programAt(path, options), options);
  return { path, code, symbols: once(() => decodeSymbols(symbolText, code, path)) };
}

/** For whoever wants symbols only if something goes wrong. */
export async function loadToRun(path: string, options: PipelineOptions = {}): Promise<LoadedProgram> {
  if (isImagePath(path)) return loadImage(path, options);
  const { imageOf } = await import('./cache/index.ts');
  const { code, findSymbolText } = await imageOf(...programAt(path, options), options);
  let symbols: Symbols | undefined;
  const findSymbols = once(async () => {
    const text = await findSymbolText();
    symbols = text === undefined ? undefined : decodeSymbols(text, code, path);
  });
  return { path, code, symbols: () => symbols, findSymbols };
}

export function loadImage(path: string, options: PipelineOptions = {}): LoadedProgram {
  if (options.embed)
    throw new UsageError(`${path} is an image already; give --embed when it is built, or grant a folder with --dir`);
  refuseForeignFlags(path, options, undefined, JAVA);
  const code = decodeImage(readInput(path), path);
  return { path, code, symbols: once(() => readSymbols(symbolPathOf(path), code)) };
}

function once<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => {
    made ??= { result: make() };
    return made.result;
  };
}

/** Symbols are only a help, so a bad file of them does not stop the image from being used. */
function readSymbols(path: string, code: Uint8Array): Symbols | undefined {
  try {
    return path.endsWith('.sym') && existsSync(path)
      ? decodeSymbols(decodeText(readInput(path)), code, path)
      : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell(`svm: warning: ${error.message}, so it is ignored`);
    return undefined;
  }
}
