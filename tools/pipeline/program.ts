// The pipeline: the only way from a PROGRAM, which is what a user names, to an image. It has three steps.
//
//   translate  files to statements, by a *front end*   translation.ts, with the table in front-ends.ts
//   link       statements to an image, with routines   linking.ts, with the library in library.ts
//   write      an image or assembly to a file          output.ts
//
// build.ts takes all three, for `svm build`. This file takes the first two, for a command that wants the image in
// memory. Given an image, it loads none of them, so that a run starts almost as quickly as Node itself.

import { existsSync } from 'node:fs';
import { InputError, UsageError } from '../../src/errors.ts';
import { decodeImage } from '../../src/image.ts';
import { decodeSymbols } from '../../src/symbol-file.ts';
import type { Symbols } from '../../src/symbols.ts';
import { decodeText } from '../../src/text.ts';
import { tell } from '../host/descriptors.ts';
import { readInput } from '../host/files.ts';
import { isImagePath, symbolPathOf } from './file-kinds.ts';
import type { LibraryChoice } from './linking.ts';
import type { TranslationOptions } from './translation.ts';

export type PipelineOptions = TranslationOptions & LibraryChoice;

export interface LoadedProgram {
  readonly path: string;
  readonly code: Uint8Array;
  /** Read when first asked for. A bare image has none. */
  symbols(): Symbols | undefined;
}

export async function loadProgram(path: string, options: PipelineOptions = {}): Promise<LoadedProgram> {
  if (isImagePath(path) && options.embed)
    throw new UsageError(`${path} is an image already; give --embed when it is built, or grant a folder with --dir`);
  if (isImagePath(path)) return loadImage(path);
  const { translateProgram } = await import('./translation.ts');
  const { toImage } = await import('./library.ts');
  const { code, symbols } = toImage(translateProgram(path, options).statements, options);
  return { path, code, symbols: () => symbols };
}

export function loadImage(path: string): LoadedProgram {
  const code = decodeImage(readInput(path), path);
  let read: { symbols: Symbols | undefined } | undefined;
  return {
    path,
    code,
    symbols() {
      read ??= { symbols: readSymbols(symbolPathOf(path), code) };
      return read.symbols;
    },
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
