// The last step, for an image. It never writes over one of the program's inputs.

import { encodeImage } from '../../src/image.ts';
import { refuseToOverwrite, writeOutput } from '../host/files.ts';
import type { ImageWithSymbols } from './cache/index.ts';
import { isImagePath, symbolPathOf } from './file-kinds.ts';

/** The symbols go beside it, if its name ends in .svm. */
export function writeImage(path: string, image: Pick<ImageWithSymbols, 'code' | 'symbolText' | 'inputs'>): void {
  for (const output of [path, symbolPathOf(path)]) refuseToOverwrite(output, image.inputs);
  writeOutput(path, encodeImage(image.code));
  if (isImagePath(path)) writeOutput(symbolPathOf(path), image.symbolText);
}
