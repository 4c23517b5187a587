// A program that is ready to run, from any kind of file. An image loads nothing of the toolchain.

import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../src/errors.ts';
import { decodeImage, encodeImage } from '../../src/image.ts';
import { decodeSymbols, encodeSymbols } from '../../src/symbol-file.ts';
import type { Symbols } from '../../src/symbols.ts';
import { decodeText } from '../../src/text.ts';
import { tell } from '../host/descriptors.ts';
import { readInput, refuseToOverwrite, TO_STDOUT, writeOutput } from '../host/files.ts';
import type { PipelineOptions } from './translation.ts';

export interface LoadedProgram {
  readonly path: string;
  readonly code: Uint8Array;
  /** Read when first asked for. A bare image has none. */
  symbols(): Symbols | undefined;
}

export const isImagePath = (path: string): boolean => extname(path).toLowerCase() === '.svm';
const symbolPathOf = (image: string): string => image.replace(/\.svm$/i, '.sym');

export async function loadProgram(path: string, options: PipelineOptions = {}): Promise<LoadedProgram> {
  if (isImagePath(path)) return loadImage(path);
  const { linkSource, readSource } = await import('./translation.ts');
  const { code, symbols } = linkSource(await readSource(path, options), options);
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

/** Writes an image, and its symbols beside it. */
export function writeImage(
  path: string,
  { code, symbols }: { code: Uint8Array; symbols: Symbols },
  inputs: readonly string[] = [],
): void {
  for (const output of [path, symbolPathOf(path)]) refuseToOverwrite(output, inputs);
  writeOutput(path, encodeImage(code));
  if (path !== TO_STDOUT && isImagePath(path)) writeOutput(symbolPathOf(path), encodeSymbols(symbols, code));
}
